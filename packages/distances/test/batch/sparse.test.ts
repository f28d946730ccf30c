import { defineNorm, distance, Euclidean, tensor } from '@normkit/core';
import { Cosine, cdist, Manhattan, NegativeDot, nearest, prepare, SquaredEuclidean, within } from '@normkit/distances';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose } from '../../../../tests/support/expect.js';
import { expectSingleCalls, fullSort, points, rowsOf, sparse } from './support.js';

const METRICS = [Euclidean, SquaredEuclidean, Manhattan, Cosine, NegativeDot];

/** Dense rows as a sparse matrix. The odd rows also store some of their zeros. */
const compress = (rows) =>
  sparse(
    [rows.length, rows[0].length],
    rows.flatMap((row, i) => Array.from(row, (x, j) => [i, j, x]).filter(([, j, x]) => x !== 0 || (i % 2 && j % 3))),
  );

const thinned = (count, width, seed, keep, element = (x) => x) =>
  rowsOf(points(Float64Array, count, width, seed, (x) => (Math.abs(x) < keep ? element(x / keep) : 0)));

onEachBackend(() => {
  test.each([1, 1e-320, 1e-170, 1e-140, 1e-80, 1e80, 1e140, 1e300])(
    'dense queries match single calls at %d',
    (scale) => {
      const queries = [1, 0.5, 0.02, 0].flatMap((keep) => thinned(2, 200, 3, keep, (x) => x * scale));
      for (const size of [1, scale]) {
        const rows = [...thinned(12, 200, 4, 0.05, (x) => x * size), new Float64Array(200), ...queries];
        for (const metric of METRICS)
          expectSingleCalls(cdist(queries, compress(rows), metric).data, queries, rows, metric);
      }
    },
  );

  test('NaN and infinities count in stored and empty columns alike', () => {
    const all = [NaN, Infinity, -Infinity, 0, 2].flatMap((x) => [Float64Array.of(x, 1, 0), Float64Array.of(0, 0, x)]);
    for (const metric of METRICS) expectSingleCalls(cdist(all, compress(all), metric).data, all, all, metric);
  });

  test('what is left of the query survives the cancellation of its large terms', () => {
    const [large] = thinned(1, 50, 5, 1);
    for (let exponent = 0; exponent < 200; exponent++) {
      const small = 1.1 * 2 ** -exponent;
      const [query, rows] = [[3 * small, ...large, 4 * small], compress([[0, ...large, 0]])];
      expectClose(cdist(query, rows).data, [5 * small], 1e-15);
      expectClose(cdist(query, rows, Manhattan).data, [7 * small], 1e-15);
    }
  });

  test('equal points are at exactly 0, and equal rows tie whichever zeros they store', () => {
    const distinct = thinned(20, 300, 6, 0.3);
    const rows = compress(distinct.flatMap((row) => [row, row]));
    for (const metric of METRICS) {
      const { data } = cdist(distinct, rows, metric);
      expect(data.filter((_, at) => at % 2)).toEqual(data.filter((_, at) => at % 2 === 0));
      if (metric !== NegativeDot) for (const i of distinct.keys()) expect(data[40 * i + 2 * i]).toBe(0);
    }
  });

  test('counts give exact sums, so different rows tie and a radius is inclusive', () => {
    const count = (x) => Math.ceil(3 * Math.abs(x));
    const [[query], rows] = [thinned(1, 60, 7, 0.8, count), thinned(200, 60, 8, 0.05, count)];
    for (const metric of [Euclidean, SquaredEuclidean, Manhattan, NegativeDot]) {
      const sorted = fullSort(query, rows, metric);
      const { indices, distances } = nearest(query, compress(rows), { k: 200, metric });
      expect(Array.from(indices.data, (index, at) => [index, distances.data[at]])).toEqual(sorted);
      const radius = sorted[100][1];
      const [found] = within(query, compress(rows), { radius, metric });
      expect(found.indices.length).toBe(sorted.filter(([, value]) => value <= radius).length);
    }
  });
});

test('only a row that all but equals the query is merged with it', () => {
  let merges = 0;
  const Counted = defineNorm({
    name: 'Counted',
    power: 2,
    measure(x) {
      merges++;
      return Math.hypot(...x.toTensor().data);
    },
  });
  const [query] = thinned(1, 500, 9, 1);
  const rows = [...thinned(50, 500, 10, 0.02), query];
  expectClose(
    cdist(query, compress(rows), Counted).data,
    rows.map((row) => distance(query, row)),
    2e-15,
  );
  expect(merges).toBe(1);
});

test('wide dense queries cost the stored entries', () => {
  // Merged with every row, these would take 4e10 steps for each metric.
  const [count, width] = [20000, 1e6];
  const entries = Array.from({ length: count }, (_, i) => [i, 50 * i, i === 77 ? 1 : -1]);
  const rows = prepare(sparse([count, width], entries));
  const queries = tensor(new Float32Array(2 * width).fill(1), [2, width]);
  for (const [metric, best, next] of [
    [Euclidean, Math.sqrt(width - 1), Math.sqrt(width + 3)],
    [Manhattan, width - 1, width + 1],
    [Cosine, 0.999, 1.001],
  ]) {
    const { indices, distances } = nearest(queries, rows, { k: 2, metric });
    expect(indices.data).toEqual(Int32Array.of(77, 0, 77, 0));
    expectClose(distances.data, [best, next, best, next]);
  }
});
