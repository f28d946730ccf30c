import { Euclidean, PNorm, tensor } from '@normkit/core';
import {
  BitHamming,
  Cosine,
  Manhattan,
  NegativeDot,
  nearest,
  prepare,
  SquaredEuclidean,
  within,
} from '@normkit/distances';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import { fullSort, points, rowsOf, someRows, TYPES, tiledMetrics } from './support.js';

const WIDTH = 19;
const pattern = (row: number, column: number) => Math.sin(row * 100 + column * column);

/** Data on which a screen could go wrong. */
const KINDS = {
  random: (x) => x,
  'far from the origin': (x) => 3000 + x,
  'tight clusters': (x, row, column) => pattern(row % 3, column) + 2e-7 * x,
  duplicates: (_, row, column) => pattern((row * row) % 5, column),
  'small integers': (x) => Math.round(1.4 * x),
  'ever nearer': (x, row) => (150 - row) * (2 + 0.01 * x),
  'wild scales': (x, row) => x * 10 ** (((row * 7) % 61) - 30),
  'special values': (x, row, column) => [x, 0, column === 3 ? NaN : x, column === 4 ? Infinity : x][row % 4],
};

/** Expects nearest and within to give the head of a full sort, to the last bit. */
function expectSearches(queries, rows, metric, k: number, searched = rows) {
  const all = rowsOf(rows);
  const sorted = rowsOf(queries).map((query) => fullSort(query, all, metric));
  const flat = (lists) => lists.flat(2);
  const paired = (indices, distances) => Array.from(indices).flatMap((index, i) => [index, distances[i]]);
  const { indices, distances } = nearest(queries, searched, { k, metric });
  expectClose(
    paired(indices.data, distances.data),
    flat(sorted.map((list) => list.slice(0, k))),
    0,
    `nearest ${metric.name}`,
  );

  // The radius is exactly some row's distance.
  const radius = sorted[0][Math.min(k, all.length) - 1][1] || 0;
  for (const [query, found] of within(queries, searched, { radius, metric }).entries()) {
    const expected = sorted[query].filter(([, value]) => value <= radius);
    expectClose(paired(found.indices, found.distances), expected.flat(), 0, `within ${metric.name}`);
  }
}

onEachBackend(() => {
  test('NaN comes last, and ties go to the lower index', () => {
    const byCosine = nearest(
      [1, 0],
      [
        [0, 1],
        [0, 0],
        [3, 4],
        [2, 0],
      ],
      { k: 4, metric: Cosine },
    );
    expect(byCosine.indices.data).toEqual(Int32Array.of(3, 2, 0, 1));
    expectClose(byCosine.distances.data, [0, 0.4, 1, NaN]);
    expect(
      nearest(
        [0, 0],
        [
          [3, 4],
          [0, 5],
          [1, 0],
          [-5, 0],
        ],
        { k: 3 },
      ).indices.data,
    ).toEqual(Int32Array.of(2, 0, 1));
  });

  describe.each(TYPES)('%o', (Type) => {
    test.each(Object.keys(KINDS))('searches match a full sort: %s', (kind) => {
      const rows = points(Type, 130, WIDTH, 1, KINDS[kind]);
      const queries = points(Type, 5, WIDTH, 2, (x, row, column) => KINDS[kind](x, row + 148, column));
      for (const metric of tiledMetrics(WIDTH)) {
        expectSearches(queries, rows, metric, 3, prepare(rows, metric));
        expectSearches(someRows(queries, 0, 1), rows, metric, 7);
      }
    });

    test('merging the best of any split of the rows gives the very same neighbours', () => {
      const rows = points(Type, 2500, 70, 1, KINDS['tight clusters']);
      const queries = points(Type, 9, 70, 2, KINDS['tight clusters']);
      for (const metric of [Euclidean, Cosine]) {
        const whole = nearest(queries, rows, { k: 4, metric });
        const cuts = [0, 3, 1111, 2500];
        for (const [query, vector] of rowsOf(queries).entries()) {
          const merged = cuts.slice(1).flatMap((end, part) => {
            const { indices, distances } = nearest(vector, someRows(rows, cuts[part], end), { k: 4, metric });
            return Array.from(indices.data, (index, i) => [distances.data[i], index + cuts[part]]);
          });
          const best = merged.sort(([x], [y]) => x - y).slice(0, 4);
          expect(best.map(([value]) => value)).toEqual(Array.from(rowsOf(whole.distances)[query]));
          expect(best.map(([, index]) => index)).toEqual(Array.from(rowsOf(whole.indices)[query]));
        }
      }
    });
  });

  test.each(['far from the origin', 'tight clusters', 'wild scales'])(
    'float64 queries lose nothing against float32 rows: %s',
    (kind) => {
      // A grid this coarse is moved by rounding the queries, as much as by the choice of row.
      const element = (x, row, column) => KINDS[kind](kind.startsWith('far') ? x / 2000 : x, row, column);
      const rows = points(Float32Array, 150, WIDTH, 1, element);
      const queries = points(
        Float64Array,
        5,
        WIDTH,
        2,
        (x, row, column) => element(x, row, column) * (row === 4 ? 1e60 : 1),
      );
      const widened = tensor(Float64Array.from(rows.data), rows.shape);
      for (const metric of tiledMetrics(WIDTH)) expectSearches(queries, widened, metric, 3, rows);
    },
  );

  test('a row that only resembles many duplicates is not taken for one', () => {
    const rows = Array.from({ length: 200 }, (_, row) =>
      row === 70 ? Float32Array.of(0, 1, 0) : Float32Array.of(0, 0, 1),
    );
    const { indices } = nearest(Array(4).fill([0, 1e-9, 0]), rows, { k: 2 });
    expect(indices.data).toEqual(Int32Array.of(70, 0, 70, 0, 70, 0, 70, 0));
  });

  test('rows beyond the range of squares are ranked', () => {
    for (const scale of [1e200, 1e154, 1e-161, 1e-200]) {
      const [queries, rows] = [5, 60].map((count, seed) => points(Float64Array, count, 3, seed, (x) => x * scale));
      for (const metric of [Euclidean, SquaredEuclidean, Cosine, NegativeDot]) expectSearches(queries, rows, metric, 2);
    }
  });

  test('bytes are searched as bits and as numbers', () => {
    const [queries, rows] = [6, 300].map((count, seed) => points(Uint8Array, count, 6, seed, (x) => 128 + 128 * x));
    for (const metric of [BitHamming, Manhattan]) {
      expectSearches(queries, rows, metric, 5);
      expectSearches(queries, rows, metric, 5, prepare(rows, metric));
    }
  });

  test('any counts, width and k match a full sort', () => {
    const sizes = fc.tuple(...[9, 90, 40, 50].map((max) => fc.integer({ min: 1, max })));
    const metrics = fc.constantFrom(Euclidean, Manhattan, Cosine, PNorm(3));
    fc.assert(
      fc.property(sizes, metrics, fc.constantFrom(...TYPES), ([m, n, width, k], metric, Type) => {
        expectSearches(points(Type, m, width, n), points(Type, n, width, m, KINDS['small integers']), metric, k);
      }),
      { numRuns: 40 },
    );
  });

  test('more queries than one chunk holds each find themselves', () => {
    const rows = points(Float32Array, 40, 2, 1);
    const queries = points(Float32Array, 16500, 2, 1, (_, row, column) => rows.data[2 * (row % 40) + column]);
    expect(nearest(queries, rows, { k: 1 }).indices.data.every((index, query) => index === query % 40)).toBe(true);
  });
});

test('one vector gives length k, a matrix m×k, and k is capped at the row count', () => {
  const rows = [[0], [1], [2]];
  expect(nearest([5], rows, { k: 2 }).indices.shape).toEqual([2]);
  expect(nearest([[5]], rows, { k: 9 }).distances.shape).toEqual([1, 3]);
  expect(nearest(rows, rows, { k: Infinity }).indices.shape).toEqual([3, 3]);
  expect(nearest(rows, [], { k: 2 }).indices.shape).toEqual([3, 0]);
  expect(nearest([], rows, { k: 2 }).indices.shape).toEqual([0, 2]);
  expect(within([9], rows, { radius: 1 })).toEqual([{ indices: new Int32Array(0), distances: new Float64Array(0) }]);
});

test('an infinite radius takes all but NaN, and a negative one nothing', () => {
  const rows = Array.from({ length: 20 }, (_, i) => [[NaN, Infinity][i] ?? -i]);
  expect(Array.from(within([0], rows, { radius: Infinity })[0].indices)).toEqual(
    [...Array(18).keys()].map((i) => i + 2).concat(1),
  );
  expect(within([-5], rows, { radius: -1, metric: SquaredEuclidean })[0].indices).toHaveLength(0);
});

test('bad options are named', () => {
  for (const k of [0, -1, 1.5, NaN, '2', undefined])
    expectCode(() => nearest([0], [[1]], { k }), 'BAD_OPTION', 'k ≥ 1');
  for (const radius of [NaN, '2', undefined]) expectCode(() => within([0], [[1]], { radius }), 'BAD_OPTION', 'radius');
  expectCode(() => nearest([0], [[1]]), 'BAD_OPTION', 'k ≥ 1');
  expectCode(() => nearest([0], [[1]], { k: 1, radius: 2 }), 'BAD_OPTION', 'radius');
  expectCode(() => within([0], [[1]], { radius: 1, metric: null }), 'BAD_DESCRIPTOR');
  const many = tensor(new Float64Array(1), [3e6, 1], { strides: [0, 0] });
  expectCode(() => nearest(many, many, { k: Infinity }), 'TOO_LARGE', 'fewer');
});
