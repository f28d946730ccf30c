// Searches that are large and narrow enough for a tree give what single calls give.
import { defineDistance, distance, Euclidean, PNorm, tensor, Weighted } from '@normkit/core';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import {
  Chebyshev,
  defineForm,
  Haversine,
  Mahalanobis,
  Manhattan,
  nearest,
  prepare,
  SquaredEuclidean,
  StandardizedEuclidean,
  within,
} from '../../dist/index.js';

const COUNT = 1500;

function generator(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Rows whose coordinates come from `value(random, row, axis)`. */
function cloud(value, { count = COUNT, width = 3, seed = 1, Type = Float64Array } = {}) {
  const random = generator(seed);
  const data = Type.from({ length: count * width }, (_, at) => value(random, Math.floor(at / width), at % width));
  return tensor(data, [count, width]);
}

const rowOf = ({ data, shape: [, width] }, row) => data.subarray(row * width, (row + 1) * width);
const byRank = ([a, i], [b, j]) => Number.isNaN(a) - Number.isNaN(b) || (a < b ? -1 : a > b ? 1 : i - j);

function ranked(queries, query, rows, { metric, filter, excludeSelf }) {
  const point = rowOf(queries, query);
  const all = Array.from({ length: rows.shape[0] }, (_, row) => [distance(point, rowOf(rows, row), metric), row]);
  return all.filter(([, row]) => (filter?.(row) ?? true) && !(excludeSelf && row === query)).sort(byRank);
}

const pairsOf = (distances, indices) => Array.from(distances, (each, i) => [each, indices[i]]);

/** Checks a spread of the queries, for both searches. The radius is a distance that occurs, to try the very edge. */
function expectExact(queries, rows, options = {}, { k = 6, searched = rows } = {}) {
  const { distances, indices } = nearest(queries, searched, { k, ...options });
  const radius = distances.data.findLast((each, at) => at % k === k - 1 && !Number.isNaN(each)) ?? 1;
  const few = tensor(queries.data, [Math.min(queries.shape[0], 500), queries.shape[1]]);
  const matches = within(options.excludeSelf ? queries : few, searched, { radius, ...options });
  for (let query = 0; query < few.shape[0]; query += 74) {
    const expected = ranked(queries, query, rows, options);
    expect(pairsOf(rowOf(distances, query), rowOf(indices, query))).toEqual(expected.slice(0, k));
    const found = pairsOf(matches[query].distances, matches[query].indices);
    expect(String(found)).toBe(String(expected.filter(([each]) => each <= radius)));
  }
}

const uniform = (random) => random();
const DATA = {
  uniform,
  'a lattice, full of ties': (random) => Math.floor(12 * random()) / 10,
  'many copies of few points': (random) => Math.floor(3 * random()),
  'a common offset': (random) => 1e15 + 40 * random(),
  'sorted along a line': (_, row) => row,
  'every magnitude': (random, row) => (random() - 0.5) * 10 ** (20 * (row % 16) - 150),
  'gaps that overflow': (random, row) => (2 * random() - 1) * (row % 8 ? 1e150 : 1.7e308),
  'squares that overflow': (random) => 1e155 * random(),
  'squares that underflow': (random) => 1e-161 * random(),
  'some subnormal': (random, row) => (row % 8 ? 1e-290 : 1e-321) * random(),
  'one far outlier': (random, row) => (row === 74 ? 1e200 : random()),
  'some NaN and Infinity': (random, row, axis) =>
    row % 37 === 0 && axis === 1 ? [NaN, Infinity, -Infinity][row % 3] : random(),
  'mostly NaN': (random, row) => (row % 10 ? NaN : random()),
  'fewer finite rows than k': (random, row) => (row % 370 ? [NaN, Infinity][row % 2] : random()),
};

describe.each([Euclidean, SquaredEuclidean, PNorm(3)].map((metric) => [String(metric), metric]))('%s', (_, metric) => {
  test.each(Object.keys(DATA))('%s', (name) => {
    const rows = cloud(DATA[name], { count: 520 });
    expectExact(rows, rows, { metric });
  });
});

test.each(
  [
    Manhattan,
    Chebyshev,
    PNorm(0.5),
    PNorm(1.5),
    PNorm(40),
    Weighted(Manhattan, [3, 0, 1e-3]),
    Weighted(Chebyshev, [3, -2, 1]),
    StandardizedEuclidean([1, 9, 1e-4]),
    Mahalanobis([
      [2, 1, 0],
      [1, 2, 0],
      [0, 0, 9],
    ]),
  ].map((metric) => [metric.name, metric]),
)('%s, on other queries', (_, metric) => {
  for (const value of [uniform, DATA['a lattice, full of ties'], DATA['a common offset']]) {
    expectExact(cloud(value, { seed: 2, count: 600 }), cloud(value), { metric });
  }
});

test.each([1, 2, 4, 6])('rows of width %i, in each type', (width) => {
  for (const Type of [Float64Array, Float32Array, Uint8Array]) {
    const rows = cloud((random) => 255 * random(), { width, Type, count: width > 4 ? 4500 : COUNT });
    expectExact(rows, rows, {}, { k: width === 2 ? 40 : 1 });
  }
});

test.each([
  ['the globe', (random, _, axis) => (axis ? 2 * Math.PI * random() - Math.PI : Math.asin(2 * random() - 1))],
  ['a few millimetres', (random) => 0.8 + 1e-9 * random()],
  [
    'the antimeridian',
    (random, row, axis) => (axis ? (row % 2 ? 1 : -1) * (Math.PI - 1e-6 * random()) : 1e-6 * random()),
  ],
  ['a pole', (random, row, axis) => (axis ? 7 * random() : Math.PI / 2 - (row % 9) * 1e-8 * random())],
  ['some places missing', (random, row) => (row % 370 ? random() : NaN)],
])('Haversine over %s', (_, value) => {
  const rows = cloud(value, { width: 2 });
  expectExact(rows, rows, { metric: Haversine(6371) });
});

test('a latitude past a pole is refused, however far its row lies', () => {
  const rows = cloud((random, row) => (row === 700 ? 45 : random()), { width: 2 });
  const queries = cloud(uniform, { width: 2, seed: 2 });
  expect(() => nearest(queries, rows, { k: 1, metric: Haversine(1) })).toThrow('past a pole');
});

test.each(['uniform', 'many copies of few points', 'some NaN and Infinity'])(
  'filter and excludeSelf, on %s',
  (name) => {
    const rows = cloud(DATA[name]);
    expectExact(rows, rows, { excludeSelf: true });
    expectExact(rows, rows, { excludeSelf: true, filter: (row) => row % 3 > 0 });
    expectExact(rows, rows, { filter: (row) => row > 1490 });
  },
);

/** The Euclidean distance under another name, with a count of the pairs that it measures. */
function counting() {
  const count = { pairs: 0 };
  const measure = (x, y) => {
    count.pairs++;
    return distance(x, y);
  };
  const form = defineForm({ term: 'squares', outcome: 'root' });
  return [defineDistance({ name: 'Counting', form, measure, measureFloats: measure }), count];
}

test('equal rows are measured only k at a time, which shows that a tree is used', () => {
  const [metric, count] = counting();
  const rows = cloud(() => 7);
  expect(nearest(rows, rows, { k: 2, metric }).indices.data.subarray(-2)).toEqual(Int32Array.of(0, 1));
  expect(count.pairs).toBeLessThan(3 * COUNT);
});

test('prepared rows keep their tree for single queries, through appends and under other metrics', () => {
  const all = cloud(DATA['many copies of few points'], { count: 4000 });
  const part = (start, end) => tensor(all.data.subarray(3 * start, 3 * end), [end - start, 3]);
  const [metric, count] = counting();
  const prepared = prepare(part(0, 2000), metric);
  for (let i = 0; i < 100; i++) nearest([1, 1, 1], prepared, { k: 2 });
  count.pairs = 0;
  nearest([1, 1, 1], prepared, { k: 2 });
  expect(count.pairs).toBeLessThan(10);

  const queries = cloud(uniform, { count: 500, seed: 3 });
  for (const [start, end] of [
    [2000, 2001],
    [2001, 2005],
    [2005, 4000],
  ]) {
    all.data.set(rowOf(queries, 0), 3 * (end - 1));
    prepared.append(part(start, end));
    for (const each of [metric, Manhattan])
      expectExact(queries, part(0, end), { metric: each }, { searched: prepared });
  }
  expectExact(queries, all, { metric: StandardizedEuclidean([1, 2, 3]) }, { searched: prepared });
});

onEachBackend(() => {
  test.each([3, 200])('the %i nearest rows', (k) => {
    const rows = cloud(uniform, { count: 3000 });
    expectExact(cloud(uniform, { count: 600, seed: 2 }), rows, {}, { k });
  });
});
