import { Sum } from '@normkit/core';
import * as single from '@normkit/distances';
import { distance, nearest } from '@normkit/parallel';
import { expect, test } from 'vitest';
import { expectRejection, expectSame, integers, shardsOf } from './support.js';

// Few distinct rows, so that a query's own row ties with many before and after it.
const rows = integers(900, 3, 1);
const shards = shardsOf(rows, [5, 0, 400]);
const flags = (test) => Array.from({ length: 900 }, (_, row) => test(row));

test.each([
  ['excludeSelf', { k: 3, excludeSelf: true }],
  ['both and every row that passes', { k: Infinity, excludeSelf: true, filter: flags((row) => row % 40 === 0) }],
  ['flags', { k: 5, filter: Float32Array.from(flags((row) => (row % 7 === 3 ? 0.5 : 0))) }],
  ['flags that whole parts fail', { k: 5, filter: flags((row) => row === 2 || row > 897) }],
  ['both', { k: 9, excludeSelf: true, filter: flags((row) => row % 200 === 0) }],
  ['both and one row that passes', { k: 2, excludeSelf: true, filter: flags((row) => row === 8) }],
  ['flags that no row passes', { k: 2, filter: new Uint8Array(900) }],
])('nearest with %s gives the single-threaded answer', async (_, choice) => {
  const expected = single.nearest(rows, rows, { metric: Sum, ...choice });
  expectSame(await nearest(rows, rows, { metric: Sum, threads: 2, ...choice }), expected);
  expectSame(await nearest(shards, shards, { metric: Sum, threads: 2, ...choice }), expected);
});

test('a worked example of both', async () => {
  const line = [[0], [0], [1], [5]];
  const { indices } = await nearest(line, line, { k: 2, excludeSelf: true, filter: [1, 1, 0, 1], threads: 2 });
  expect([...indices.data]).toEqual([1, 3, 0, 3, 0, 1, 0, 1]);
});

test('a function, and flags or queries of the wrong count, are refused', async () => {
  await expectRejection(nearest(rows, rows, { k: 1, filter: () => true }), 'NOT_PORTABLE', 'one flag for each row');
  await expectRejection(nearest(rows, shards, { k: 1, filter: [true] }), 'BAD_OPTION', '900 rows');
  await expectRejection(nearest([1, 2, 3], shards, { k: 1, excludeSelf: true }), 'SHAPE_MISMATCH');
  await expectRejection(nearest(rows, rows, { k: 1, excludeSelf: 1 }), 'BAD_OPTION', 'excludeSelf');
});

test('Sets under a metric of sets are never read by position', async () => {
  const { Jaccard: metric } = single;
  const sets = [new Set([1, 2, 3]), new Set([4, 5, 3])];
  expect(await distance(sets[0], sets[1], metric)).toBe(0.8);
  await expectRejection(distance(sets[0], [1, 1, 1], metric), 'NOT_PORTABLE', 'Jaccard');
  for (const side of [sets, sets.values(), new Set(sets), sets[0]]) {
    await expectRejection(nearest([1, 1, 1], side, { k: 1, metric }), 'NOT_PORTABLE', 'sparse matrix');
  }
  const vectors = new Set([Uint8Array.of(1, 0), Uint8Array.of(1, 1)]).values();
  expect([...(await nearest(vectors, vectors, { k: 2, metric })).distances.data]).toEqual([0, 0.5, 0, 0.5]);
});
