import { defineDistance, distance, Euclidean, tensor } from '@normkit/core';
import { expect, test } from 'vitest';
import { expectCode } from '../../../../tests/support/expect.js';
import { Cosine, hausdorff, KullbackLeibler, Manhattan, NegativeDot, prepare } from '../../dist/index.js';

const DIRECTED = { directed: true };
const rows = (width, ...values) => tensor(values, [values.length / width, width]);

/** Repeatable points, a few of them far out. */
function cloud(count, width, seed, Type = Float64Array) {
  const coordinate = (i, j) => Math.abs(Math.sin(seed + (i * width + j) ** 2)) * (i % 97 === 50 ? 1 + j : 1);
  return Array.from({ length: count }, (_, i) => Type.from({ length: width }, (_, j) => coordinate(i, j)));
}

const byDefinition = (a, b, metric) => Math.max(...a.map((x) => Math.min(...b.map((y) => distance(x, y, metric)))));

test('it gives the values of SciPy for the example of directed_hausdorff', () => {
  const [u, v] = [rows(2, 1, 0, 0, 1, -1, 0, 0, -1), rows(2, 2, 0, 0, 2, -2, 0, 0, -4)];
  expect([hausdorff(u, v, Euclidean, DIRECTED), hausdorff(v, u, undefined, DIRECTED)]).toEqual([2.23606797749979, 3]);
  expect([hausdorff(u, v), hausdorff(v, u), hausdorff(u, u)]).toEqual([3, 3, 0]);
});

test.each([
  [Euclidean, 2100, 3, Float64Array],
  [Manhattan, 300, 20, Float32Array],
  [Cosine, 300, 20, Float32Array],
  [NegativeDot, 300, 5, Float64Array],
  [KullbackLeibler, 260, 4, Float64Array],
])('it is the largest of the least single distances: %#', (metric, count, width, Type) => {
  const [a, b] = [cloud(metric === KullbackLeibler ? 40 : 260, width, 1, Type), cloud(count, width, 2, Type)];
  const [there, back] = [byDefinition(a, b, metric), byDefinition(b, a, metric)];
  expect(hausdorff(a, b, metric, DIRECTED)).toBe(there);
  expect(hausdorff(b, a, metric, DIRECTED)).toBe(back);
  expect(hausdorff(a.values(), prepare(b, metric))).toBe(Math.max(there, back));
});

test('a few far points spare it most of the pairs', () => {
  let pairs = 0;
  const gap = (x, y) => Math.abs(x.get(0) - y.get(0));
  const Counted = defineDistance({ name: 'Counted', measure: (x, y) => gap(x, y) + 0 * pairs++ });
  const [a, b] = [
    [...cloud(1000, 1, 1), [7]],
    [...cloud(1000, 1, 2), [2]],
  ];
  expect(hausdorff(a, b, Counted, DIRECTED)).toBe(5);
  expect(pairs).toBeLessThan(50_000);
});

test('a NaN in either set gives NaN', () => {
  for (const count of [3, 300]) {
    const [clean, spoilt] = [cloud(count, 2, 1), cloud(count, 2, 2).with(1, [0, NaN])];
    for (const options of [DIRECTED, undefined]) {
      expect([hausdorff(clean, spoilt, Euclidean, options), hausdorff(spoilt, clean, Euclidean, options)]).toEqual([
        NaN,
        NaN,
      ]);
    }
  }
});

test('an empty set is at 0 from itself, and no point is near it', () => {
  const point = [[1, 2]];
  expect([hausdorff([], []), hausdorff([], point), hausdorff(point, [])]).toEqual([0, Infinity, Infinity]);
  expect([hausdorff([], point, Euclidean, DIRECTED), hausdorff(point, [], Euclidean, DIRECTED)]).toEqual([0, Infinity]);
});

test('big integers are subtracted exactly', () => {
  expect(hausdorff([[2n ** 70n]], [[2n ** 70n + 1n], [2n ** 70n - 3n]])).toBe(3);
});

test('bad arguments are refused', () => {
  expectCode(() => hausdorff([[1, 2]], [[1]]), 'SHAPE_MISMATCH');
  expectCode(() => hausdorff([[1]], [[1]], DIRECTED), 'BAD_DESCRIPTOR');
  expectCode(() => hausdorff([[1]], [[1]], Euclidean, { directed: 1 }), 'BAD_OPTION', 'true or false');
  expectCode(() => hausdorff([[1]], [[1]], Euclidean, { seed: 1 }), 'BAD_OPTION');
});
