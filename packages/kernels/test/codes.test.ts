import { describeRows, encodeRows, LEAST_ERROR, queryStride, SPARE, scanCodes } from '@normkit/kernels/internal';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';

function randomStream(seed: number) {
  let state = 16807 * seed + 5;
  return () => {
    state = (state * 16807) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

const lengthOf = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));

/** Expects the facts of a row `z` to be what the contract promises. */
function expectFacts(z: number[], codes, [scale, size, error]) {
  const coded = Array.from(codes, (code: number) => scale * code);
  const length = lengthOf(coded);
  const least = (1 + 2 ** -8) * lengthOf(z.map((value, i) => value - coded[i])) + SPARE * length + LEAST_ERROR;
  expect(Math.abs(size - length ** 2)).toBeLessThanOrEqual(2 ** -23 * length ** 2);
  expect(error).toBeGreaterThanOrEqual(least);
  expect(error).toBeLessThan(1.02 * least);
}

onEachBackend(() => {
  test.each([1, 7, 33, 100, 1001])('the facts of coded rows of width %i bound what was lost', (width) => {
    const next = randomStream(width);
    for (const Type of [Float32Array, Float64Array]) {
      for (const unit of [false, true]) {
        const scales = [1, 1e-3, 1e9, 1e-11, 1, NaN];
        const rows = Type.from({ length: 6 * width }, (_, at) => next() ** 3 * scales[Math.floor(at / width)]);
        const frame = { unit, origin: Float64Array.from({ length: width }, () => next() / 99), gain: unit ? 1 : 8 };
        const out = { codes: new Int8Array(6 * width), facts: new Float32Array(18) };
        encodeRows(rows, frame, out);
        for (let row = 0; row < 5; row++) {
          const x = [...rows.subarray(row * width, (row + 1) * width)];
          const length = unit ? lengthOf(x) : 1;
          const z = x.map((value, i) => (value / length - frame.origin[i]) * frame.gain);
          expectFacts(z, out.codes.subarray(row * width, (row + 1) * width), out.facts.subarray(3 * row));
        }
        expect(out.facts[15]).toBeNaN();
      }
    }
  });

  test('a row that is too large, or has no direction, is doubtful', () => {
    const scalesOf = (unit, ...rows) => {
      const out = { codes: new Int8Array(rows.length), facts: new Float32Array(3 * rows.length) };
      encodeRows(Float64Array.from(rows), { unit, origin: new Float64Array(1), gain: 1 }, out);
      return rows.map((_, row) => Number.isNaN(out.facts[3 * row]));
    };
    expect(scalesOf(false, 0, 1e13, -Infinity, 1e300, 1)).toEqual([false, true, true, true, false]);
    expect(scalesOf(true, 0, 1e13, 1e-200, 1e200, 1)).toEqual([true, false, true, true, false]);
  });

  test.each([Int8Array, Uint8Array])('the widest bytes serve as their own codes: $name', (Type) => {
    const rows = {
      codes: new Type(2 * 16384).fill(Type === Int8Array ? -128 : 255, 16384),
      facts: new Float32Array(6),
    };
    describeRows(rows, false);
    expectFacts([...rows.codes.subarray(16384)], rows.codes.subarray(16384), rows.facts.subarray(3));
    describeRows(rows, true);
    expect(rows.facts[0]).toBeNaN();
    expect(rows.facts[4]).toBeCloseTo(1, 6);
  });

  test.each([
    [1, 1, 1],
    [5, 3, 2],
    [70, 31, 1],
    [67, 33, 5],
    [130, 96, 4],
    [9, 200, 3],
    [64, 65, 256],
  ])('a scan of %i rows of width %i for %i queries finds exactly the hits', (count, width, queryCount) => {
    const next = randomStream(count);
    const stride = queryStride(width);
    for (const Type of [Int8Array, Uint8Array]) {
      const codes = Type.from({ length: count * width }, () => Math.floor(128 * next()));
      const rows = { codes, facts: new Float32Array(3 * count) };
      describeRows(rows, false);
      rows.facts[3 * (count >> 1)] = NaN;
      const queries = Int16Array.from({ length: queryCount * stride }, (_, at) =>
        at % stride < width ? (32767 * next()) >> (Math.floor(at / stride) % 14) : 0,
      );
      const tests = new Float32Array(4 * queryCount);
      const expected = [];
      for (let query = 0; query < queryCount; query++) {
        const products = Array.from({ length: count }, (_, row) =>
          codes
            .subarray(row * width, (row + 1) * width)
            .reduce((sum, code, i) => sum + code * queries[query * stride + i], 0),
        );
        // The limit is the third best value itself, so that a hit is lost to any bound that is a little too tight.
        const least = Math.fround(products.toSorted((x, y) => y - x)[Math.min(2, count - 1)] - 0.5);
        tests.set([0, 1, 0, -least + 2 ** -23 * Math.abs(least)], 4 * query);
        for (const [row, product] of products.entries()) {
          if (-product <= tests[4 * query + 3] || row === count >> 1) expected.push([row, query, product]);
        }
      }
      const flat = scanCodes(rows, queries, tests);
      const hits = Array.from({ length: flat.length / 3 }, (_, i) => [...flat.subarray(3 * i, 3 * i + 3)]);
      expect(hits.sort((x, y) => x[1] - y[1])).toEqual(expected);
    }
  });
});

test('codes that do not match are refused', () => {
  const rows = { codes: new Int8Array(10), facts: new Float32Array(6) };
  const frame = { unit: false, origin: new Float64Array(4), gain: 1 };
  expect(() => encodeRows(new Float32Array(10), frame, rows)).toThrow(RangeError);
  expect(() => scanCodes(rows, new Int16Array(5), new Float32Array(4))).toThrow(RangeError);
  expect(() => scanCodes({ ...rows, codes: new Int8Array(9) }, new Int16Array(32), new Float32Array(4))).toThrow(
    RangeError,
  );
});
