import { Euclidean, PNorm } from '@normkit/core';
import { Cosine, Manhattan, nearest, prepare, within } from '@normkit/distances';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectCode } from '../../../../tests/support/expect.js';
import { fullSort, points, rowsOf, someRows } from './support.js';

const FILTERS = [(row) => row % 3 !== 0, (row) => row % 37 === 5, (row) => row > 1190, () => false];

onEachBackend(() => {
  test.each([Euclidean, Cosine, Manhattan, PNorm(3)])('a filter gives the sorted rows that pass: $name', (metric) => {
    const rows = points(Float32Array, 1200, 64, 1);
    const queries = someRows(rows, 3, 9);
    const sorted = rowsOf(queries).map((query) => fullSort(query, rowsOf(rows), metric));
    for (const searched of [rows, prepare(rows, metric)]) {
      for (const passes of FILTERS) {
        const expected = sorted.map((all) => all.filter(([row]) => passes(row)));
        const flags = Array.from({ length: 1200 }, (_, row) => passes(row));
        const radius = sorted[0][300][1];
        for (const filter of [passes, flags, Uint8Array.from(flags)]) {
          const { indices, distances } = nearest(queries, searched, { k: 12, metric, filter });
          const best = expected.flatMap((all) => all.slice(0, 12));
          expect([...indices.data].map((row, at) => [row, distances.data[at]])).toEqual(best);
          expect(within(queries, searched, { radius, metric, filter }).map((found) => [...found.indices])).toEqual(
            expected.map((all) => all.filter(([, value]) => value <= radius).map(([row]) => row)),
          );
        }
      }
    }
  });

  test('excludeSelf leaves out a query’s own row, but not its duplicates', () => {
    const rows = points(Float32Array, 90, 20, 1, (_, row, column) => Math.sin((row % 30) * (column + 1)));
    for (const filter of [undefined, (row) => row % 4 > 0]) {
      const expected = rowsOf(rows).map((query, own) =>
        fullSort(query, rowsOf(rows), Euclidean).filter(([row]) => row !== own && (filter?.(row) ?? true)),
      );
      const options = { filter, excludeSelf: true };
      expect([...nearest(rows, prepare(rows), { k: 3, ...options }).indices.data]).toEqual(
        expected.flatMap((all) => all.slice(0, 3).map(([row]) => row)),
      );
      expect(within(rows, rows, { radius: 0, ...options }).map((found) => [...found.indices])).toEqual(
        expected.map((all) => all.filter(([, value]) => value === 0).map(([row]) => row)),
      );
      expect(nearest(rows, rows, { k: Infinity, ...options }).indices.shape).toEqual([90, filter ? 66 : 89]);
    }
    expect(nearest([[1]], [[1]], { k: 1, excludeSelf: true }).indices.shape).toEqual([1, 0]);
  });
});

test('a test is called at most once for a row', () => {
  const rows = points(Float64Array, 300, 8, 1);
  const asked = [];
  nearest(rows, rows, { k: 4, filter: (row) => asked.push(row) > 0 });
  expect(new Set(asked).size).toBe(asked.length);
});

test('bad choices are refused', () => {
  const search = (options) => () => nearest([0], [[1], [2]], { k: 1, ...options });
  expectCode(search({ filter: [true] }), 'BAD_OPTION', '1 flags for 2 rows');
  expectCode(search({ filter: [true, 'no'] }), 'BAD_OPTION', 'index 1');
  for (const filter of ['ab', null, new Set([0])]) expectCode(search({ filter }), 'BAD_OPTION', 'list of flags');
  expectCode(search({ filter: async () => true }), 'BAD_OPTION', 'promise');
  expectCode(search({ excludeSelf: 1 }), 'BAD_OPTION', 'true or false');
  expectCode(search({ excludeSelf: true }), 'SHAPE_MISMATCH', '1 queries and 2 rows');
});
