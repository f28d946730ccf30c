import { rowPowerSums } from '@normkit/kernels';
import { divideColumns, divideRows, shortRowLengths, weigh, weighedSquares } from '@normkit/kernels/internal';
import { expect, test } from 'vitest';

const TYPES = [Float64Array, Float32Array];
// Around a vector, the shortest input that leaves JavaScript, and the tiles and panels of each backend.
const SHAPES = [
  [1, 1],
  [1, 131],
  [131, 1],
  [3001, 3],
  [67, 7],
  [45, 130],
  [3, 2049],
  [2, 9001],
];

const waves = (Type, length: number, seed: number) => Type.from({ length }, (_, i) => Math.sin(seed + 1.7 * i) + 1.5);
const firstDifference = (actual, expected) => actual.findIndex((value, i) => !Object.is(value, expected[i]));

/** Declares the tests that the scaling kernels and those for short rows must pass on every backend. */
export function testScalingKernels() {
  test.each(TYPES)('quotients of %o are those of the language, in a copy and in place', (Type) => {
    for (const [height, width] of SHAPES) {
      for (const [kernel, count, lineOf] of [
        [divideRows, height, (i) => Math.floor(i / width)],
        [divideColumns, width, (i) => i % width],
      ]) {
        const [x, divisors] = [waves(Type, height * width, 1), waves(Float64Array, count, 2)];
        x[0] = -0;
        const expected = x.map((value, i) => value / divisors[lineOf(i)]);
        const guarded = new Type(x.length + 1);
        kernel(x, divisors, guarded.subarray(0, -1));
        kernel(x, divisors, x);
        expect([firstDifference(x, expected), firstDifference(expected, guarded), guarded.at(-1)]).toEqual([-1, -1, 0]);
      }
    }
  });

  test.each(TYPES)('products of %o are formed in float64', (Type) => {
    for (const length of [1, 127, 131, 4097, 9001]) {
      const [x, y, weights] = [waves(Type, length, 1), waves(Type, length, 2), waves(Float64Array, length, 3)];
      const out = new Float64Array(length);
      for (const other of [undefined, y]) {
        weigh(x, other, weights, out);
        const expected = weights.map((weight, i) => (x[i] - (other?.[i] ?? 0)) * weight);
        expect(firstDifference(out, expected)).toBe(-1);
      }
    }
  });

  test.each(TYPES)('weighed squares of small halves in %o have exact sums', (Type) => {
    for (const length of [9001, 4096, 131, 127, 1]) {
      const [x, y, weights] = [Type, Type, Float64Array].map((Each, k) =>
        Each.from({ length }, (_, i) => ((i + k * i) % 7) - 2.5),
      );
      for (const other of [y, undefined]) {
        const expected = weights.reduce((sum, weight, i) => sum + ((x[i] - (other?.[i] ?? 0)) * weight) ** 2, 0);
        expect(weighedSquares(x, other, weights)).toBe(expected);
      }
    }
  });

  test.each(TYPES)('short rows of small integers in %o have exact sums and lengths', (Type) => {
    for (let width = 1; width <= 8; width++) {
      for (const height of [1, 37, width < 4 ? 4099 : 515]) {
        const x = Type.from({ length: height * width }, (_, i) => ((7 * i) % 11) - 5.5);
        const out = new Float64Array(height);
        const byRow = (join) => out.map((_, row) => x.subarray(row * width, (row + 1) * width).reduce(join, 0));
        for (const p of [1, 2, 3, 5, Infinity]) {
          rowPowerSums(p, x, out);
          const join = (sum, value) => (p === Infinity ? Math.max(sum, Math.abs(value)) : sum + Math.abs(value) ** p);
          expect(firstDifference(out, byRow(join)), `p = ${p}, width ${width}`).toBe(-1);
        }
        shortRowLengths(x, out);
        expect(firstDifference(out, byRow((sum, value) => sum + value * value).map(Math.sqrt))).toBe(-1);
      }
    }
  });

  test.each([1e-140, 1e160, NaN, Infinity])('a short row of %d is not trusted, wherever it is', (value) => {
    for (const row of [0, 1, 2050, 4098]) {
      const x = new Float64Array(3 * 4099).fill(1).fill(value, 3 * row, 3 * row + 3);
      expect(shortRowLengths(x, new Float64Array(4099))).toBe(false);
    }
  });
}
