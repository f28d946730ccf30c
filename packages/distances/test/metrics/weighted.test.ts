// Weighted(d, w) is d between the exact products, for extreme ones and for close points.
import { distance, norm, sparse, toNested, Weighted } from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import { abs, minus, plus, real, times } from '../../../../tests/support/real.js';
import * as distances from '../../dist/index.js';
import { OF_ANY, OF_REALS, OF_WEIGHTS } from './exact/definitions.js';

const all = { ...distances };
const EXACT = { ...OF_ANY, ...OF_REALS, ...OF_WEIGHTS };
const OF_DIFFERENCES = [
  'SquaredEuclidean',
  'NanEuclidean',
  'BrayCurtis',
  'Canberra',
  'Hamming',
  'Soergel',
  'Tanimoto',
  'ChiSquared',
  'Jaccard',
  'Yule',
];
const OF_DIRECTIONS = [
  'Cosine',
  'Correlation',
  'Angular',
  'NegativeDot',
  'Hellinger',
  'JensenShannon',
  'KullbackLeibler',
  'Bhattacharyya',
];

function exactly(name, a, b, weights) {
  const runs = weights.map((weight, i) => {
    const [x, y] = [a, b].map((side) => times(real(side[i]), real(weight)));
    return { x, y, count: real(1), gap: abs(minus(x, y)), sum: abs(plus(x, y)), size: plus(abs(x), abs(y)) };
  });
  const result = EXACT[name](runs);
  return result.value ?? result;
}

const scales = fc.constantFrom(1, 1, 1e-100, 1e100, 1e-200, 1e200, 1e-300, 1e300);
const vectors = scales.chain((scale) =>
  fc.array(
    fc.integer({ min: 1, max: 1000 }).map((whole) => (scale * whole) / 7),
    { minLength: 5, maxLength: 5 },
  ),
);

function expectRight(name, a, b, weights, floor = 2.3e-308) {
  const metric = Weighted(all[name], weights);
  const expected = exactly(name, a, b, weights);
  const compressed = (data) => sparse([1, 5], { format: 'csr', indptr: [0, 5], indices: [0, 1, 2, 3, 4], data });
  const results = [
    distance(a, b, metric),
    distance([a, a], [b, b], Weighted(all[name], [weights, weights.map(() => 0)]), {
      axis: [0, 1],
      keepDims: true,
    })[0][0],
    distance(compressed(a), compressed(b), metric),
    distance([a], b, metric, { axis: 1 })[0],
    all.cdist([a], [b], metric).data[0],
  ];
  // A row of zeros would change the metrics that count positions.
  if (['Hamming', 'NanEuclidean', 'Correlation'].includes(name)) results.splice(1, 1);
  for (const result of results) {
    if (!(Math.abs(result - expected) <= floor)) expectClose(result, expected, 1e-13, name);
  }
}

describe.each([...OF_DIFFERENCES, ...OF_DIRECTIONS])('Weighted(%s)', (name) => {
  test('is right where the products leave the range', () => {
    const floor = OF_DIRECTIONS.includes(name) && name !== 'NegativeDot' ? 1e-14 : undefined;
    fc.assert(
      fc.property(vectors, vectors, vectors, (a, b, weights) => expectRight(name, a, b, weights, floor)),
      { numRuns: 40 },
    );
  });

  test.runIf(OF_DIFFERENCES.includes(name))('keeps close points apart', () => {
    fc.assert(
      fc.property(vectors, vectors, fc.constantFrom(2e-16, 1e-12, 1e-6), (a, weights, gap) => {
        expectRight(
          name,
          a,
          a.map((value, i) => value * (1 + i * gap)),
          weights,
        );
        expect(distance(a, a, Weighted(all[name], weights))).toBe(0);
      }),
      { numRuns: 20 },
    );
  });
});

test('weights may be zero, negative, one scalar or nested', () => {
  expect(distance([1, 2, 3], [0, 0, 0], Weighted(all.Hamming, [0, -2, 5]))).toBe(2 / 3);
  expect(distance([1, 2], [3, 4], Weighted(all.NegativeDot, -2))).toBe(-44);
  expectClose(distance([1e300], [0], Weighted(Weighted(all.SquaredEuclidean, 1e-300), 1e100)), 1e200);
  expect(distance([2n ** 70n + 3n], [2n ** 70n], Weighted(all.SquaredEuclidean, [2]))).toBe(36);
  expect(
    toNested(
      all.cdist(
        [[1, 1]],
        [
          [0, 0],
          [1, 4],
        ],
        Weighted(all.SquaredEuclidean, [3, 1]),
      ),
    ),
  ).toEqual([[10, 9]]);
});

test('it stays a distance, with its laws and its refusals', () => {
  const metric = Weighted(all.Cosine, [1, 2]);
  expect([metric.kind, metric.laws]).toEqual(['distance', all.Cosine.laws]);
  expectCode(() => norm([1, 2], metric), 'BAD_DESCRIPTOR');
  expectCode(() => distance([1, 2, 3], [1, 2, 3], metric), 'SHAPE_MISMATCH');
  expectCode(() => distance(new Set([1, 2]), new Set([2, 3]), Weighted(all.Jaccard, [1, 2])), 'UNSUPPORTED_VALUE');
});
