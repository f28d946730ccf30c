import { sparse, tensor } from '@normkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import { cosineSimilarity, dot } from '../dist/index.js';
import { exactRuns, similaritiesOf } from './metrics/exact/definitions.js';
import { COUNTS, runsOf, spelt } from './metrics/exact/runs.js';

const matrix = tensor([3, 4, 0, 2, -5, 12], [3, 2]);

/** A vector in each kind of holder that has a path of its own. */
const HOLDERS = [
  (values, Type) => Type.from(values),
  (values) => values,
  (values) => values.values(),
  (values, Type) => tensor(Type.from(values), [1, 1, values.length]),
];

onEachBackend(() => {
  test.each([
    [Float64Array, 2e-15],
    [Float32Array, 1e-6],
  ])('both agree with exact arithmetic at extreme scales, in a %o', (Type, tolerance) => {
    const cases = [
      ...fc.sample(runsOf('real', Type, COUNTS.short), 100),
      ...fc.sample(runsOf('real', Type, COUNTS.long), 3),
    ];
    for (const runs of cases) {
      const [x, y] = [spelt(runs, 'x'), spelt(runs, 'y')];
      const { product, terms, cosine } = similaritiesOf(exactRuns(runs));
      for (const hold of HOLDERS) {
        const [ourProduct, ourCosine] = [dot, cosineSimilarity].map((f) => f(hold(x, Type), hold(y, Type)));
        const where = JSON.stringify(runs);
        if (terms < Infinity)
          expect(Math.abs(ourProduct - product), where).toBeLessThanOrEqual(tolerance * terms + 1e-319);
        if (Number.isNaN(cosine)) expect(ourCosine, where).toBeNaN();
        else {
          const bound = Math.abs(cosine) < 9e-5 ? 2e-15 * Math.abs(cosine) + 1e-28 : tolerance;
          expect(Math.abs(ourCosine - cosine), where).toBeLessThanOrEqual(bound);
        }
      }
    }
  });

  test('a similarity near 0 keeps its digits, even where products cancel', () => {
    const padded = (...values) => [...values, ...Array(40).fill(0)];
    for (const hold of HOLDERS) {
      const measure = (x, y, Type = Float64Array) => cosineSimilarity(hold(x, Type), hold(y, Type));
      expectClose(measure(padded(1, 0), padded(1e-200, 1)), 1e-200);
      // (1 + e)(1 − e) − 1 = −e², and both squared lengths are 2 to within 2e.
      expectClose(measure(padded(1 + 2 ** -30, 1), padded(1 - 2 ** -30, -1)), -(2 ** -61));
      expectClose(measure(padded(1 + 2 ** -20, 1), padded(1 - 2 ** -20, -1), Float32Array), -(2 ** -41), 1e-12);
    }
  });

  test('a similarity is exactly 1 to itself and −1 to its opposite, and never beyond', () => {
    for (let length = 1; length < 100; length++) {
      const x = Float32Array.from({ length }, (_, i) => Math.sin(length + i));
      const to = (factor) =>
        cosineSimilarity(
          x,
          x.map((value) => factor * value),
        );
      expect([to(1), to(-1)]).toEqual([1, -1]);
      expect(Math.max(to(1.7), -to(-0.3))).toBeLessThanOrEqual(1);
    }
  });
});

test('a similarity is NaN for a vector that is zero, empty or not finite', () => {
  const results = [
    [0, 0],
    [NaN, 1],
    [Infinity, 1],
  ].map((x) => cosineSimilarity(x, [0, 2]));
  expect([...results, cosineSimilarity([], [])]).toEqual([NaN, NaN, NaN, NaN]);
  expect(dot([], [])).toBe(0);
});

test('both work along axes, and on sparse values', () => {
  expect([...dot(matrix, [1, 1], { axis: 1 }).data]).toEqual([7, 2, 7]);
  expect(dot(matrix, matrix, { axis: 0, keepDims: true })).toMatchObject({
    shape: [1, 2],
    data: Float64Array.of(34, 164),
  });
  expectClose([...cosineSimilarity(matrix, [0, 1], { axis: 1 }).data], [0.8, 1, 12 / 13]);
  const wide = (indices, data) => sparse([1, 1e9], { format: 'csr', indptr: [0, 2], indices, data });
  const [x, y] = [wide([5, 9e8], [3, 4]), wide([7, 9e8], [5, 12])];
  expectClose([dot(x, y), cosineSimilarity(x, y)], [48, 48 / 65]);
});

test.each([dot, cosineSimilarity])('%o refuses what distance refuses', (f) => {
  expectCode(() => f([1, 2], [1, 2, 3]), 'SHAPE_MISMATCH');
  expectCode(() => f([1, { re: 1, im: 1 }], [1, 2]), 'BAD_ELEMENT', 'real');
  expectCode(() => f([1], [1], { axes: 0 }), 'BAD_OPTION');
});
