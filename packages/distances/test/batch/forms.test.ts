import { runInNewContext } from 'node:vm';
import { defineDistance, distance, Euclidean, PNorm, Sum, Sup, sparse, toNested, Weighted } from '@normkit/core';
import * as distances from '@normkit/distances';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import { metricNamed, metricsFor } from '../metrics/support.js';
import { fullSort, points, rowsOf } from './support.js';

const { cdist, defineForm, Haversine, nearest, pdist, prepare, squareform } = distances;

/** All pairs by the definition alone, which is checked against exact arithmetic elsewhere. */
function byDefinition(a, b, metric) {
  const whole = (row) => toNested(row).map((element) => [[element]]);
  const measure =
    metric.domain === 'entrywise' ? (x, y) => distance(whole(x), whole(y), metric) : (x, y) => distance(x, y, metric);
  return rowsOf(a).flatMap((x) => rowsOf(b).map((y) => measure(x, y)));
}

function expectSame(actual, expected, metric) {
  const isAbsolute = ['Cosine', 'Correlation', 'NegativeDot'].includes(
    (metric.parameters?.[0]?.name && metric.parameters[0].name) || metric.name,
  );
  const shift = (value) => (isAbsolute ? value + 100 * Math.sign(value || 1) : value);
  expectClose(Array.from(actual, shift), expected.map(shift), 6e-15, `${metric}`.slice(0, 30));
}

function compress(matrix) {
  const stored = rowsOf(matrix).map((row) => [...row.keys()].filter((column) => row[column] !== 0));
  const indptr = [0];
  for (const columns of stored) indptr.push(indptr.at(-1) + columns.length);
  return sparse(matrix.shape, {
    format: 'csr',
    indptr,
    indices: stored.flat(),
    data: matrix.data.filter((x) => x !== 0),
  });
}

const WIDTH = 37;
const floatMetrics = metricsFor(WIDTH).filter(({ name }) => name !== 'BitHamming');
const factors = Array.from({ length: WIDTH }, (_, i) => (i % 5) / 3);

const DATA = {
  positive: (x) => Math.abs(x),
  signed: (x) => x,
  'zeros and ones': (x) => +(x > 0.2),
  'mostly zeros': (x, row) => (x > 0.75 && row !== 3 ? x : 0),
  'close points': (x, _, column) => 1 + column + 1e-9 * x,
  'a few special rows': (x, row, column) =>
    (column === row ? [NaN, Infinity, 1e308, 1e-320, -1][row] : undefined) ?? Math.abs(x),
};

onEachBackend(() => {
  test.each(Object.keys(DATA))('every form agrees with its definition, dense and sparse: %s', (kind) => {
    const [a, b] = [17, 18].map((count, seed) => points(Float64Array, count, WIDTH, seed, DATA[kind]));
    for (const metric of floatMetrics) {
      const expected = byDefinition(a, b, metric);
      expectSame(cdist(a, b, metric).data, expected, metric);
      expectSame(cdist(compress(a), compress(b), metric).data, expected, metric);
      expectSame(cdist(a, compress(b), metric).data, expected, metric);
    }
  });

  test.each(['positive', 'close points', 'mostly zeros'])('Weighted follows the form that it weighs: %s', (kind) => {
    const [a, b] = [6, 7].map((count, seed) => points(Float64Array, count, WIDTH, seed, DATA[kind]));
    for (const inner of [Euclidean, Sum, Sup, PNorm(1.5), PNorm(3), Weighted(Sum, factors)]) {
      for (const metric of [Weighted(inner, factors), Weighted(inner, -2.5), Weighted(inner, 1e-200)]) {
        const expected = byDefinition(a, b, { ...metric, domain: 'vector' });
        expectSame(cdist(a, b, metric).data, expected, metric);
        expectSame(cdist(a, compress(b), metric).data, expected, metric);
      }
    }
  });

  test('sparse rows keep symmetry and zero to self to the bit', () => {
    const rows = compress(points(Float64Array, 30, WIDTH, 3, (x) => (x > 0.3 ? x : 0)));
    for (const metric of floatMetrics.filter(({ laws }) => laws.symmetric && laws.zeroToSelf)) {
      expectClose(pdist(rows, metric), squareform(cdist(rows, rows, metric)), 4e-15, metric.name);
    }
  });

  test.each([
    ['the globe', 1.5, 0],
    ['a city', 1e-3, 0.9],
    ['a street on the antimeridian', 1e-7, Math.PI / 2],
  ])('Haversine keeps its digits over %s', (_, spread, shift) => {
    const place = (x, _row, column) =>
      column
        ? 2 * (spread * x + (x > 0 ? shift : -shift * +(shift > 1) + shift * +(shift < 1)))
        : spread * x + shift / 2;
    const [a, b] = [12, 40].map((count, seed) => points(Float64Array, count, 2, seed, place));
    const earth = Haversine(6371);
    expectSame(cdist(a, b, earth).data, byDefinition(a, b, earth), earth);
    const found = nearest(a, prepare(b, earth), { k: 3 });
    const expected = rowsOf(a).flatMap((query) => fullSort(query, rowsOf(b), earth).slice(0, 3));
    expect(Array.from(found.indices.data, (index, at) => [index, found.distances.data[at]])).toEqual(expected);
  });

  test('a form serves vectors longer than one call of the kernels', () => {
    const [a, b] = [1, 2].map((seed) => points(Float64Array, 1, 9001, seed, DATA.positive));
    for (const name of ['BrayCurtis', 'Canberra', 'Hamming', 'Hellinger', 'Jaccard', 'KullbackLeibler']) {
      const metric = metricNamed(name);
      expectSame([distance(a.data, b.data, metric)], byDefinition(a, b, metric), metric);
    }
  });

  test('weights multiply the terms, what is known of a row, and the size', () => {
    const form = defineForm({
      rows: 'members',
      term: 'unequal',
      known: 'magnitudes',
      weights: [1, 10, 100],
      finish: ({ sum, x, y, size }) => sum + 1e3 * x + 1e6 * y + 1e9 * size,
    });
    const Digits = defineDistance({ name: 'Digits', form, measure: () => NaN });
    const [x, y] = [Array(4).fill([5, -1, 0]), Array(4).fill([0, 2, 7])];
    expect([distance(x[0], y[0], Digits), ...new Set(cdist(x, y, Digits).data)]).toEqual([111110011101, 111110011101]);
  });
});

test('sparse rows cost their entries, however wide they are', () => {
  const width = 2 ** 31 - 1;
  const parts = { format: 'csr', indptr: [0, 2, 3, 4], indices: [5, width - 1, width - 1, 7], data: [3, 4, 1, 2] };
  const rows = sparse([3, width], parts);
  expectClose(pdist(rows), [Math.sqrt(18), Math.sqrt(29), Math.sqrt(5)]);
  expectClose(pdist(rows, distances.Jaccard), [0.5, 1, 1]);
  expectClose(nearest(rows, rows, { k: 2, metric: distances.Angular }).indices.data, [0, 1, 1, 0, 2, 0]);
});

test('out may come from another realm, and pdist takes one too', () => {
  const rows = [[0], [3], [7]];
  const out = runInNewContext('new Float64Array(3)');
  expect(pdist(rows, Euclidean, { out })).toBe(out);
  expect(Array.from(out)).toEqual([3, 7, 4]);
  expect(cdist([1], rows, Euclidean, { out }).data).toBe(out);
  expect(Array.from(out)).toEqual([1, 2, 6]);
  expectCode(() => pdist(rows, Euclidean, { out: new Float64Array(4) }), 'BAD_OPTION', 'length 3');
  const places = Array.from({ length: 9 }, (_, i) => [i / 4.9, 0]);
  const kept = new Float64Array(36).fill(7);
  expectCode(() => pdist(places, Haversine(1), { out: kept }), 'BAD_ELEMENT', 'pole');
  expect(new Set(kept)).toEqual(new Set([7]));
});

test.each([
  [{ term: 'gaps' }, 'term to be one of squares'],
  [{ term: 'squares', rows: 'centred' }, 'rows to be one of'],
  [{ term: 'squares', outcome: 'cosine' }, 'outcome to be one of sum, root'],
  [{ term: 'products' }, 'given a finish'],
  [{ term: 'squares', known: 'squares' }, 'a finish'],
  [{ term: 'powers' }, 'power > 0'],
  [{ term: 'wrappedSquares' }, 'periods'],
  [{ term: 'mixtures' }, "'shares'"],
  [{ term: 'squares', weights: [1, -1] }, '-1 at [1]'],
  [{ term: 'squares', outcome: 'root', embedding: {} }, 'around'],
])('defineForm refuses %j', (definition, words) => {
  expectCode(() => defineForm(definition), 'BAD_DEFINITION', words);
});

test('a form must come from defineForm', () => {
  expectCode(
    () => defineDistance({ name: 'Raw', form: { term: 'squares' }, measure: () => 0 }),
    'BAD_DEFINITION',
    'defineForm',
  );
});
