import { distance, norm } from '@normkit/core';
import { expect, test } from 'vitest';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import * as distances from '../../dist/index.js';
import { metricNamed, metricsFor } from './support.js';

const { Chebyshev, Haversine, Mahalanobis, Manhattan, Minkowski, StandardizedEuclidean } = distances;

test('every metric can be rebuilt from its module, name and cloned parameters', () => {
  for (const metric of [...metricsFor(2), Haversine(3)]) {
    const { module, name, parameters } = metric;
    expect(module).toBe('@normkit/distances');
    const rebuilt = metricNamed(name, ...structuredClone(parameters ?? []));
    expect(distance([1, 0], [1, 2], rebuilt)).toBe(distance([1, 0], [1, 2], metric));
    expect(String(rebuilt)).toBe(String(metric));
  }
});

test('the induced distances are norms, and the p-norms declare their power', () => {
  expect([Manhattan, Chebyshev, Minkowski(3), Minkowski(Infinity)].map(({ power }) => power)).toEqual([
    1,
    Infinity,
    3,
    Infinity,
  ]);
  const norms = [
    Manhattan,
    Chebyshev,
    StandardizedEuclidean([0.25, 0.25]),
    Mahalanobis([
      [4, 0],
      [0, 4],
    ]),
  ];
  expect(norms.map((each) => norm([3, -4], each))).toEqual([7, 4, 10, 10]);
});

test('parameters are copied', () => {
  const [variances, matrix] = [
    Float64Array.of(1, 1),
    [
      [1, 0],
      [0, 1],
    ],
  ];
  const metrics = [StandardizedEuclidean(variances), Mahalanobis(matrix)];
  variances.fill(9);
  matrix[0][0] = 9;
  expect(metrics.map((metric) => distance([3, 4], [0, 0], metric))).toEqual([5, 5]);
});

test.each([
  [Minkowski, 0, 'p > 0'],
  [Minkowski, NaN, 'NaN'],
  [Minkowski, '2', 'string'],
  [Haversine, undefined, 'radius'],
  [Haversine, -1, '-1'],
  [Haversine, Infinity, 'Infinity'],
  [StandardizedEuclidean, undefined, 'vector'],
  [StandardizedEuclidean, 2, 'shape []'],
  [StandardizedEuclidean, [1, 0], '0 at index [1]'],
  [StandardizedEuclidean, [1, 2, NaN], 'index [2]'],
  [StandardizedEuclidean, [Infinity], 'finite'],
  [StandardizedEuclidean, [{ re: 1, im: 1 }], 'complex'],
  [Mahalanobis, undefined, 'square'],
  [Mahalanobis, [1, 2], 'shape [2]'],
  [Mahalanobis, [[1, 2]], 'shape [1, 2]'],
  [
    Mahalanobis,
    [
      [1, 0],
      [NaN, 1],
    ],
    'NaN at index [1, 0]',
  ],
  [
    Mahalanobis,
    [
      [1, 2],
      [2, 1],
    ],
    'semidefinite',
  ],
  [Mahalanobis, [[-1e-300]], 'semidefinite'],
  [
    Mahalanobis,
    [
      [0, 1],
      [1, 0],
    ],
    'semidefinite',
  ],
  [Mahalanobis, [[{ re: 1, im: 1 }]], 'complex'],
])('a bad parameter is refused when the metric is made: %#', (factory, parameter, fragment) => {
  expectCode(() => factory(parameter), 'BAD_PARAMETER', factory.name, fragment);
});

test('a pseudo-inverse is taken with its rounding noise', () => {
  const metric = Mahalanobis([
    [0.3, 2e-17, 0.1],
    [1e-17, -3e-34, 0],
    [0.1, 0, 0.3],
  ]);
  expectClose(distance([1, 1, 1], [0, 0, 0], metric), Math.sqrt(0.8));
  expect(distance([0, 1, 0], [0, 0, 0], metric)).toBe(0);
});

test('a point of the wrong dimension is refused', () => {
  for (const metric of [
    StandardizedEuclidean([1, 2]),
    Mahalanobis([
      [1, 0],
      [0, 1],
    ]),
    Haversine(1),
  ]) {
    for (const point of [[1, 0, 0], Int8Array.of(1, 0, 0)]) {
      expectCode(() => distance(point, point, metric), 'SHAPE_MISMATCH', metric.name, '[2]', '[3]');
    }
    const square = [
      [1, 0],
      [0, 1],
    ];
    expectCode(() => distance(square, square, metric), 'BAD_RANK', 'Pass one axis');
  }
});

test('Haversine notices degrees', () => {
  expectCode(() => distance([0, 0], [48.86, 2.35], Haversine(6371)), 'BAD_ELEMENT', '48.86', 'radians');
});
