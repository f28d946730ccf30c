import { Euclidean, tensor } from '@normkit/core';
import {
  Correlation,
  Cosine,
  cdist,
  Mahalanobis,
  Manhattan,
  NegativeDot,
  pdist,
  prepare,
  SquaredEuclidean,
  StandardizedEuclidean,
} from '@normkit/distances';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose } from '../../../../tests/support/expect.js';
import fixtures from './fixtures/batch.json';
import { expectSingleCalls, points, rowsOf, someRows, TYPES, tiledMetrics } from './support.js';

/** One pair, repeated so that it runs alone, in the thin kernels and in register tiles. */
function expectPair(x, y, metric, expected: number, tolerance = 2e-15) {
  for (const [m, n] of [
    [1, 1],
    [1, 16],
    [5, 9],
  ]) {
    const { data } = cdist(Array(m).fill(x), Array(n).fill(y), metric);
    expectClose(data, Array(m * n).fill(expected), tolerance, `${metric.name}, ${m}×${n}`);
  }
}

const UNIT = 2 ** 200;

/** The sum of `term` over two vectors, exactly. Elements are scaled by 2^200 and made BigInt. */
function exactSum(x, y, degree: number, term): number {
  let sum = 0n;
  for (let i = 0; i < x.length; i++) sum += term(BigInt(x[i] * UNIT), BigInt(y[i] * UNIT));
  return Number(sum) / UNIT ** degree;
}

onEachBackend(() => {
  test('no overflow, underflow or subnormal loss', () => {
    expectPair([5e170, 12e170], [0, 0], Euclidean, 1.3e171);
    expectPair([5e-170, 12e-170], [0, 0], Euclidean, 1.3e-169);
    expectPair([5e-161, 12e-161], [0, 0], Euclidean, 1.3e-160);
    expectPair(Float32Array.of(5 * 2 ** -80, 12 * 2 ** -80), new Float32Array(2), Euclidean, 13 * 2 ** -80);
    expectPair(Float32Array.of(2 ** 127), Float32Array.of(-(2 ** 127)), Manhattan, 2 ** 128);
    expectPair(Float32Array.of(1, 2 ** -90, 0), Float32Array.of(0, 2 ** -90, 1), NegativeDot, -(2 ** -180));
  });

  test('close points do not cancel, and integers do not wrap', () => {
    expectPair([3e9, 4e9], [3e9 + 3, 4e9 + 4], Euclidean, 5, 0);
    expectPair(Uint8Array.of(10, 200), Uint8Array.of(13, 196), Euclidean, 5, 0);
    expectPair(Uint8Array.of(10, 200), Uint8Array.of(13, 196), Manhattan, 7, 0);
    expectPair([2n ** 70n, 0n], [2n ** 70n + 3n, 4n], Euclidean, 5, 0);
  });

  test('an infinity gives Infinity', () => {
    expectPair([Infinity, 2, -Infinity], [0, 0, 0], Euclidean, Infinity);
  });

  test('Cosine has no hidden epsilon', () => {
    expectPair([1, 1, 1], [1, 1, 1], Cosine, 0);
    expectPair([3e-10, 4e-10], [4, 3], Cosine, 0.04, 1e-14 / 0.04);
    expectPair([3e-200, 4e-200], [4e200, 3e200], Cosine, 0.04, 1e-14 / 0.04);
    expectPair([0, 0], [4, 3], Cosine, NaN);
  });

  test('Correlation sees a small spread about a large mean, and none in a constant', () => {
    expectPair(
      [1, 2, 4].map((x) => 2 ** 52 + x),
      [1, 4, 2],
      Correlation,
      6 / 7,
      1e-14,
    );
    expectPair(Array(7).fill(0.1), [1, 2, 3, 4, 5, 6, 7], Correlation, NaN);
  });

  test('weighted metrics are right for correlated, close and distant points', () => {
    const { points: rows, inverse, variances, mahalanobis, standardized } = fixtures.weighted;
    expectClose(pdist(rows, StandardizedEuclidean(variances)), standardized);
    expectClose(pdist(rows, Mahalanobis(inverse)), mahalanobis);
    expectClose(cdist(rows[0], prepare(rows, Mahalanobis(inverse))).data, [0, ...mahalanobis.slice(0, 17)]);
  });

  test('a singular Mahalanobis matrix is measured directly', () => {
    const rows = points(Float64Array, 16, 2, 1, (x) => Math.round(9 * x));
    const sums = rowsOf(rows).map(([x, y]) => [x + y]);
    expectClose(
      pdist(
        rows,
        Mahalanobis([
          [1, 1],
          [1, 1],
        ]),
      ),
      pdist(sums),
    );
  });

  describe.each(TYPES)('%o', (Type) => {
    const narrow = Type === Float32Array;
    const [tolerance, roundoff] = narrow ? [1e-6, 2 ** -24] : [2e-15, 2 ** -53];

    test.each([129, 8000])('sums of width %d do not drift', (width) => {
      // After a 1, each term is just small enough for a plain sum to drop it; equal terms all round one way.
      const lopsided = (small) => Type.from({ length: width }, (_, i) => (i === 0 ? 1 : small));
      const zeros = new Type(width);
      for (const x of [lopsided(0.99 * roundoff), lopsided(0.99 * Math.sqrt(roundoff)), new Type(width).fill(0.1)]) {
        const squares = exactSum(x, x, 2, (a, b) => a * b);
        expectPair(
          x,
          zeros,
          Manhattan,
          exactSum(x, x, 1, (a) => a),
          tolerance,
        );
        expectPair(x, zeros, SquaredEuclidean, squares, tolerance);
        expectPair(x, zeros, Euclidean, Math.sqrt(squares), tolerance);
        expectPair(x, x, NegativeDot, -squares, tolerance);
        const y = x.map((value, i) => (i === 1 ? -2 : value));
        const cosine = 1 - exactSum(x, y, 2, (a, b) => a * b) / Math.sqrt(squares * exactSum(y, y, 2, (a, b) => a * b));
        expectPair(x, y, Cosine, cosine, (narrow ? 1e-6 : 1e-14) / cosine);
      }
    });

    test('Cosine is exactly 0 from a row to itself, and stays within [0, 2]', () => {
      const { data } = points(Type, 20, 50, 3);
      const rows = tensor(Type.from([...data, ...data.map((x) => -3 * x), ...data.map((x) => 7 * x)]), [60, 50]);
      const values = cdist(rows, rows, Cosine).data;
      expect(values.filter((_, at) => at % 61 === 0)).toEqual(new Float64Array(60));
      expect(values.every((value) => value >= 0 && value <= 2)).toBe(true);
    });

    test('special and extreme rows among ordinary ones give what single calls give', () => {
      const [huge, tiny] = narrow ? [1e38, 1e-30] : [1e307, 1e-200];
      const changes = [
        (x, at) => (at === 0 ? NaN : x),
        (x, at) => (at === 18 ? NaN : x),
        (x, at) => (at === 5 ? Infinity : x),
        (x, at) => (at === 5 ? -Infinity : x),
        () => 0,
        (x) => x * huge,
        (x) => x * tiny,
        (x) => x * Math.sqrt(huge),
        (x) => 1000 + x / 1000,
      ];
      const rows = points(Type, 27, 19, 4, (x, row, at) => (changes[row % 13] ?? Number)(x, at));
      for (const metric of tiledMetrics(19)) {
        expectSingleCalls(cdist(rows, rows, metric).data, rowsOf(rows), rowsOf(rows), metric);
        for (const few of [someRows(rows, 1, 4), someRows(rows, 9, 10)]) {
          expectSingleCalls(cdist(few, rows, metric).data, rowsOf(few), rowsOf(rows), metric);
        }
      }
    });
  });
});
