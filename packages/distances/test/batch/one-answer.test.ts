// A search reports, to the bit, what single calls on its rows do.
import { defineNorm, distance, Euclidean, PNorm, sparse, tensor, Weighted } from '@normkit/core';
import { Manhattan, nearest, prepare, within } from '@normkit/distances';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { metricsFor } from '../metrics/support.js';
import { fullSort, randomStream } from './support.js';

const COUNT = 24;

const Huber = defineNorm({
  name: 'Huber',
  ignoresZeros: true,
  start: () => 0,
  step: (sum, size) => sum + (size < 0.5 ? size * size : size - 0.25),
  merge: (a, b) => a + b,
  finish: (sum) => sum,
});

function compress(rows, Type) {
  const stored = rows.map((row) => [...row.keys()].filter((column) => row[column] !== 0));
  const indptr = [0];
  for (const columns of stored) indptr.push(indptr.at(-1) + columns.length);
  const data = Type.from(rows.flat().filter((x) => x !== 0));
  return sparse([rows.length, rows[0].length], { format: 'csr', indptr, indices: stored.flat(), data });
}

/** Each gives the rows as one value, and each row as a user would pass it to `distance`. */
const LAYOUTS = {
  nested: (rows) => [rows, rows],
  'typed rows': (rows, Type) => Array(2).fill(rows.map((row) => Type.from(row))),
  'mixed rows': (rows, Type) => Array(2).fill(rows.map((row, i) => [Type, Float64Array, Array][i % 3].from(row))),
  'row-major': (rows, Type) => [
    tensor(Type.from(rows.flat()), [COUNT, rows[0].length]),
    rows.map((row) => Type.from(row)),
  ],
  'column-major'(rows, Type) {
    const data = Type.from(rows[0].flatMap((_, column) => rows.map((row) => row[column])));
    const width = rows[0].length;
    return [
      tensor(data, [COUNT, width], { strides: [1, COUNT] }),
      rows.map((_, offset) => tensor(data, [width], { strides: [COUNT], offset })),
    ];
  },
  sparse: (rows, Type) => [compress(rows, Type), rows.map((row) => Type.from(row))],
};

function expectOneAnswer(queries, value, rows, metric) {
  const sorted = queries.map((query) => fullSort(query, rows, metric));
  const { indices, distances } = nearest(queries, value, { k: 5, metric });
  expect(Array.from(indices.data, (index, at) => [index, distances.data[at]])).toEqual(
    sorted.flatMap((all) => all.slice(0, 5)),
  );
  const radius = sorted[0][7][1];
  if (Number.isNaN(radius)) return;
  const found = within(queries, value, { radius, metric }).map(({ indices }) => Array.from(indices));
  expect(found).toEqual(sorted.map((all) => all.filter(([, own]) => own <= radius).map(([index]) => index)));
}

onEachBackend(() => {
  test.each(Object.keys(LAYOUTS))('searches agree with single calls on rows that are %s', (layout) => {
    const Types = fc.constantFrom(Float64Array, Float32Array, Float32Array, Uint8Array, Int16Array);
    const cases = [
      fc.integer({ min: 1, max: 70 }),
      Types,
      Types,
      fc.nat(999),
      fc.integer({ min: 1, max: 9999 }),
      fc.constantFrom(1, 9),
      fc.boolean(),
    ];
    const property = fc.property(...cases, (width, Type, QueryType, pick, seed, queryCount, isPrepared) => {
      const next = randomStream(seed);
      // Tenths tie often in exact arithmetic, so that their rounding decides the order.
      const vector = (Of) =>
        Array.from(
          { length: width },
          () => Math.max(0, Math.round(6 * next() + 3)) / (Of.name.startsWith('Float') ? 10 : 1),
        );
      const all = [Euclidean, Euclidean, PNorm(1.5), Huber, Weighted(Euclidean, vector(Type)), ...metricsFor(width)];
      const metric = all.filter(({ name }) => name !== 'BitHamming').at(pick % (all.length - 1));
      const [value, rows] = LAYOUTS[layout](
        Array.from({ length: COUNT }, () => vector(Type)),
        Type,
      );
      const queries = Array.from({ length: queryCount }, () => QueryType.from(vector(QueryType)));
      expectOneAnswer(queries, isPrepared ? prepare(value, metric) : value, rows, metric);
    });
    fc.assert(property, { numRuns: 120 });
  });

  test.each([1025, 9000])('so do sparse rows %d wide', (width) => {
    const next = randomStream(width);
    const vector = () =>
      Array.from({ length: width }, (_, i) => (i % 97 === 0 ? Math.max(0, Math.round(9 * next())) / 10 : 0));
    const rows = Array.from({ length: COUNT }, vector);
    const each = rows.map((row) => compress([row], Float64Array));
    for (const metric of [
      Euclidean,
      Huber,
      ...metricsFor(0).filter((own) => own.domain === 'entrywise' && !own.parameters && own.name !== 'BitHamming'),
    ]) {
      expectOneAnswer([vector()], compress(rows, Float64Array), each, metric);
    }
  });

  test('a radius from a single call finds its row', () => {
    const [query, row] = ['8874741477', '2485387448'].map((digits) => Array.from(digits, (digit) => digit / 10));
    expect(within(query, [row], { radius: distance(query, row) })[0].indices.length).toBe(1);
    const [short, stored] = [[0.8, 0.9, 0.4], compress([[0.2, 0, 0.7]], Float64Array)];
    expect(
      within(short, stored, { radius: distance(short, stored, Manhattan), metric: Manhattan })[0].indices.length,
    ).toBe(1);
  });
});
