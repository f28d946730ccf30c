import { accumulator, distance, tensor } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import * as metrics from '../../dist/index.js';
import { bytes, fixture, metricNamed } from './support.js';

const { Bhattacharyya, ChiSquared, cdist, Jaccard, NanEuclidean, PeriodicEuclidean, pdist, Soergel, Tanimoto } =
  metrics;

/** The distance as a single call, through a view, and in a batch large enough for the tiles. */
function everyWay(x, y, metric) {
  const asView = (values) => tensor(values, [1, values.length]);
  const batch = cdist(Array(16).fill(x), Array(16).fill(y), metric).data;
  return [distance(x, y, metric), metric.measure(operandOf(asView(x)), operandOf(asView(y))), batch[0], batch[255]];
}

const expectEveryWay = (x, y, metric, expected) => expectClose(everyWay(x, y, metric), Array(4).fill(expected));

onEachBackend(() => {
  test.each(fixture('beyond_scipy'))(
    '$name agrees with its reference: %#',
    ({ name, points, distances, parameter }) => {
      const metric = metricNamed(
        name,
        parameter?.map((period) => period ?? Infinity),
      );
      const rows = points.map((point) => point.map((value) => value ?? NaN));
      const expected = distances.map((value) => value ?? (name === 'Bhattacharyya' ? Infinity : NaN));
      const singly = rows.flatMap((x, i) => rows.slice(i + 1).map((y) => distance(x, y, metric)));
      // scikit-learn expands the squares, which costs it digits.
      expectClose([singly, pdist(rows, metric)], [expected, expected], name === 'NanEuclidean' ? 1e-11 : 4e-15);
    },
  );

  test('NanEuclidean leaves out what either side lacks, and nothing else', () => {
    expectEveryWay([3, NaN, NaN, 6], [1, NaN, 4, 5], NanEuclidean, Math.sqrt(10));
    expectEveryWay([3e200, NaN], [0, Infinity], NanEuclidean, 3e200 * Math.SQRT2);
    expectEveryWay([3e-200, NaN], [0, 1], NanEuclidean, 3e-200 * Math.SQRT2);
    expectEveryWay([1e9 + 1, NaN], [1e9, 1], NanEuclidean, Math.SQRT2);
    expectEveryWay([1, NaN], [1, NaN], NanEuclidean, 0);
    expectEveryWay([1, NaN], [NaN, 1], NanEuclidean, NaN);
    expectEveryWay([Infinity, 1], [Infinity, 2], NanEuclidean, NaN);
    expectEveryWay([Infinity, 1], [1, NaN], NanEuclidean, Infinity);
    expect(accumulator(NanEuclidean).add([NaN, 1, NaN], [1, NaN, 1]).add([4], [1]).value()).toBe(6);
    expect(distance([{ re: 1, im: NaN }, 5n, NaN, 1], [1, 2n, 1n, NaN], NanEuclidean)).toBe(6);
  });

  test('Soergel and Tanimoto are Jaccard on sets, the empty one included', () => {
    const [x, y] = [1, 2].map((seed) => bytes(50, seed).map(Math.sign));
    for (const metric of [Soergel, Tanimoto]) {
      expectEveryWay(x, y, metric, distance(x, y, Jaccard));
      expectEveryWay([0, 0], [0, 0], metric, 0);
      expectEveryWay([0, 0], [0, 3], metric, 1);
    }
    expectEveryWay([1, 2], [-1, -2], Tanimoto, 4 / 3);
  });

  test('a negative gives NaN, even where both sides have it', () => {
    for (const metric of [Soergel, ChiSquared, Bhattacharyya]) {
      expectEveryWay([-1, 5], [-1, 7], metric, NaN);
      expectEveryWay([3, 5], [-1, 7], metric, NaN);
      expect(distance([-1n, 5n], [3n, 7n], metric)).toBeNaN();
    }
  });

  test('Bhattacharyya is infinite without an overlap, and finite with one below any double', () => {
    expectEveryWay([1, 0], [0, 1], Bhattacharyya, Infinity);
    expectEveryWay([2 ** 1000, 2 ** -1000, 0], [0, 2 ** -1000, 2 ** 1000], Bhattacharyya, 2000 * Math.LN2);
    expectEveryWay([1, 2], [2, 4], Bhattacharyya, 0);
  });

  test('PeriodicEuclidean goes the short way round, from anywhere', () => {
    expectEveryWay([1, 359], [358, 3], PeriodicEuclidean(360), 5);
    expectEveryWay([-719, 1], [358, 5], PeriodicEuclidean([360, Infinity]), 5);
    expectEveryWay([2 ** 60], [0], PeriodicEuclidean([3]), 1);
    expectEveryWay([1e-200], [1], PeriodicEuclidean(1), 1e-200);
    expectEveryWay([0.5 - 2 ** -54], [0.5 + 2 ** -53], PeriodicEuclidean(1), 3 * 2 ** -54);
    expectEveryWay([Infinity], [0], PeriodicEuclidean(1), NaN);
    expectEveryWay([Infinity], [0], PeriodicEuclidean(Infinity), Infinity);
  });
});

test('big integers are subtracted before they are rounded', () => {
  const [x, y] = [[2n ** 70n + 8n], [2n ** 70n]];
  expectClose(
    [NanEuclidean, Soergel, ChiSquared, Tanimoto, PeriodicEuclidean(10)].map((metric) => distance(x, y, metric)),
    [8, 2 ** -67, 2 ** -65, 2 ** -134, 2],
  );
});

test('PeriodicEuclidean checks its periods and its points', () => {
  for (const periods of [
    undefined,
    0,
    -1,
    NaN,
    [1, 0],
    [
      [1, 1],
      [1, 1],
    ],
    [{ re: 1, im: 1 }],
  ]) {
    expectCode(() => PeriodicEuclidean(periods), 'BAD_PARAMETER', 'PeriodicEuclidean');
  }
  for (const point of [
    [1, 2, 3],
    [1n, 2n, 3n],
  ]) {
    expectCode(() => distance(point, point, PeriodicEuclidean([1, 2])), 'SHAPE_MISMATCH', '[2]', '[3]');
  }
});
