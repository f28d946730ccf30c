import { MAX_ACROSS, measureBlocks, screenBlocks } from '@normkit/kernels/batch';
import { expect, test } from 'vitest';
import { expectClose } from '../../../tests/support/expect.js';

export const BASE = { run: 5, thin: false, root: false, offset: 0, floor: 0, ceiling: Number.MAX_VALUE };

/** The value of two rows, for integers so small that every type holds it exactly. */
const EXPECTED = {
  squares: (x, y) => x.reduce((sum, value, i) => sum + (value - y[i]) ** 2, 0),
  magnitudes: (x, y) => x.reduce((sum, value, i) => sum + Math.abs(value - y[i]), 0),
  largest: (x, y) => x.reduce((most, value, i) => Math.max(most, Math.abs(value - y[i])), 0),
  products: (x, y) => x.reduce((sum, value, i) => sum - value * y[i], 0),
  bits: (x, y) => x.reduce((sum, value, i) => sum + ((value ^ y[i]) >>> 0).toString(2).split('1').length - 1, 0),
};

const KINDS = Object.keys(EXPECTED).flatMap((term) =>
  (term === 'bits' ? [Int32Array] : [Float64Array, Float32Array]).map((Type) => ({ term, Type })),
);

/** A block that fills its buffer exactly, so that a sanitizer sees any read past it. */
export function blockOf(Type, count: number, width: number, seed: number) {
  const data = Type.from({ length: count * width }, (_, at) => (((at + seed) * (at + 3 * seed)) % 41) - 20);
  return { data, scales: Float64Array.from({ length: count }, (_, row) => 1 + ((row + seed) % 3)) };
}

function expectedValues(term, down, across, width: number): number[] {
  const row = ({ data }, i) => data.subarray(i * width, (i + 1) * width);
  return Array.from(down.scales).flatMap((first, i) =>
    Array.from(across.scales, (second, j) => first * second * EXPECTED[term](row(down, i), row(across, j))),
  );
}

/** Declares the tests of every term at ragged edges, on the selected backend. */
export function testEdges() {
  test.each(KINDS)('$term of $Type.name is exact at every edge', ({ term, Type }) => {
    for (let count = 1; count <= 70; count += count < 18 ? 1 : 13) {
      const [height, width] = [1 + ((3 * count) % 13), 1 + ((11 * count) % 83)];
      const [down, across] = [blockOf(Type, height, width, 1), blockOf(Type, count, width, 2)];
      const expected = expectedValues(term, down, across, width);
      const limits = Float64Array.from(across.scales, (_, j) => expected[j]);
      const hits = [...expected.keys()].filter((at) => expected[at] <= limits[at % count]);
      for (const thin of [false, true]) {
        const recipe = { ...BASE, term, width, thin };
        const stride = count + 1;
        const out = new Float64Array(height * stride - 1).fill(0.5);
        expect(measureBlocks(recipe, down, across, out, stride)).toBe(false);
        expectClose(
          out.filter((value) => value !== 0.5),
          expected,
          0,
        );
        expect(out.every((value, at) => (value === 0.5) === (at % stride === count))).toBe(true);

        const { positions, values } = screenBlocks(recipe, down, across, limits);
        expectClose(
          positions,
          hits.map((at) => Math.floor(at / count) * MAX_ACROSS + (at % count)),
          0,
        );
        expectClose(
          values,
          hits.map((at) => expected[at]),
          0,
        );
      }
    }
  });
}
