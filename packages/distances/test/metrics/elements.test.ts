import { accumulator, distance, tensor } from '@normkit/core';
import { expect, test } from 'vitest';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import * as metrics from '../../dist/index.js';
import { metricsFor } from './support.js';

const { BitHamming, BrayCurtis, Canberra, Correlation, Hamming, Mahalanobis, Manhattan, SquaredEuclidean } = metrics;

// Each of these rounds to 2^62.
const BIG = 2n ** 62n;
const [x, y] = [BigInt64Array.of(BIG, BIG + 1n, BIG + 9n), BigInt64Array.of(BIG + 3n, BIG + 5n, BIG + 9n)];

test.each([
  [Manhattan, 7],
  [SquaredEuclidean, 25],
  [Hamming, 2 / 3],
  [BrayCurtis, 7 / 6 / 2 ** 62],
  [Canberra, 7 / 2 ** 63],
  [metrics.StandardizedEuclidean([4, 4, 1]), 2.5],
  [
    Mahalanobis([
      [2, 1, 0],
      [1, 2, 0],
      [0, 0, 1],
    ]),
    Math.sqrt(74),
  ],
  [Correlation, 1 - 264 / Math.sqrt(438 * 168)],
])('big integers are subtracted before they are rounded: %#', (metric, expected) => {
  const tolerance = metric === Correlation ? 1e-13 : 2e-15;
  expectClose(distance(x, y, metric), expected, tolerance);
  const columns = Array.from(x, (value) => [value, value]);
  expectClose(distance(columns, y, metric, { axis: 0 }), [expected, expected], tolerance);
  if (metric.reduction) expectClose(accumulator(metric).add(x, y).value(), expected);
});

test('big integers of opposite signs are added exactly in BrayCurtis', () => {
  expectClose(distance([BIG + 1n], [-BIG], BrayCurtis), 2 ** 63);
});

const complex = (...parts) => tensor(Float64Array.from(parts), [parts.length / 2], { complex: true });

test('metrics of differences measure complex numbers, and the others say that they cannot', () => {
  const [a, b] = [complex(3, 4, 1, 0), complex(0, 0, 1, 0)];
  const expected = {
    BrayCurtis: 5 / 7,
    Canberra: 1,
    Chebyshev: 5,
    Hamming: 0.5,
    Mahalanobis: 5,
    Manhattan: 5,
    Minkowski: 5,
    NanEuclidean: 5,
    SquaredEuclidean: 25,
    StandardizedEuclidean: 5,
  };
  for (const metric of metricsFor(2)) {
    if (metric.name in expected) expectClose(distance(a, b, metric), expected[metric.name], 2e-15, metric.name);
    else {
      // A reduction that takes elements one at a time knows their value, but not their place.
      const which = metric.reduction?.stepElements ? 're: 3, im: 4' : 'index [0]';
      expectCode(() => distance(a, b, metric), 'BAD_ELEMENT', which, 'only real numbers');
    }
  }
});

test('complex numbers near the top of the range keep their ratios', () => {
  const [a, b] = [complex(1.2e308, 1.6e308), complex(-0.6e308, -0.8e308)];
  expectClose(
    [BrayCurtis, Canberra].map((metric) => distance(a, b, metric)),
    [3, 1],
  );
});

test('a NaN in a complex number gives NaN, even beside an infinity', () => {
  for (const metric of [BrayCurtis, Canberra, Hamming, SquaredEuclidean, Mahalanobis([[1]])]) {
    expect(distance(complex(Infinity, NaN), complex(1, 1), metric), metric.name).toBeNaN();
  }
});

test('what is not a number is refused, with its index', () => {
  for (const metric of metricsFor(3)) {
    expectCode(() => distance([1, 2, 3], [1, '2', 3], metric), 'BAD_ELEMENT', 'index [1]');
    expectCode(() => distance([true, false, null], [1, 2, 3], metric), 'BAD_ELEMENT', 'index [2]');
    expectCode(() => distance([1, 2, 3], [1, 2], metric), 'SHAPE_MISMATCH', '[3]', '[2]');
  }
});

test('BitHamming counts the bits of signed and unsigned bytes, and of nothing else', () => {
  expect(distance(Uint8Array.of(0b1011, 0xff), Uint8Array.of(0b0001, 0), BitHamming)).toBe(10);
  expect(distance(Int8Array.of(-1, -128), Uint8Array.of(0xff, 0), BitHamming)).toBe(1);
  expect(distance(Array(5000).fill(7), new Uint8Array(5000), BitHamming)).toBe(15_000);
  for (const bad of [256, -129, 0.5, Infinity]) {
    expectCode(() => distance([1, bad], [1, 1], BitHamming), 'BAD_ELEMENT', String(bad), 'index [1]', 'Uint8Array');
  }
});
