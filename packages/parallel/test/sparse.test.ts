import { join } from 'node:path';
import { writeNpy } from '@normkit/binary/node';
import * as core from '@normkit/core';
import { Euclidean, Sum, sparse, tensor, Weighted } from '@normkit/core';
import * as single from '@normkit/distances';
import { cdist, distance, nearest, pdist, share } from '@normkit/parallel';
import { expect, test } from 'vitest';
import { compressed, expectSame, integers, newFolder, shardsOf } from './support.js';

const options = { threads: 2 };
const dense = integers(800, 12, 1);
dense.data.forEach((x, i) => {
  if (Math.abs(x) < 2) dense.data[i] = 0;
});

test.each(['csr', 'csc'])('batches of %s rows equal those of the dense ones, in parts', async (format) => {
  const rows = compressed(dense, format);
  const inParts = { ...options, onProgress: ({ total }) => expect(total).toBeGreaterThan(1) };
  const all = single.cdist(dense, dense, Sum);
  expectSame(await cdist(rows, rows, Sum, inParts), all);
  expectSame(await cdist(shardsOf(dense, [300]), rows, Sum, inParts), all);
  expectSame(await pdist(rows, Sum, inParts), single.pdist(dense, Sum));
  expectSame(
    await nearest(rows, dense, { k: 4, metric: Sum, ...inParts }),
    single.nearest(dense, dense, { k: 4, metric: Sum }),
  );
});

test('rows that would take 800 GB dense are searched, shared or not', async () => {
  // Unsorted, repeated and 64-bit: the rows are 3 e₀ + 4 eₙ, then 4 eₙ, and then nothing.
  const [height, last] = [100_000, 999_999];
  const parts = { format: 'csr', indices: BigInt64Array.from([last, 0, last, last], BigInt), data: [1, 3, 3, 4] };
  const rows = sparse([height, last + 1], { ...parts, indptr: [0, 3, ...new Array(height - 1).fill(4)] });
  const queries = sparse([2, last + 1], { ...parts, indptr: [0, 3, 4] });
  const shared = await share(rows);
  expect([shared.format, shared.data.buffer instanceof SharedArrayBuffer]).toEqual(['csr', true]);
  for (const x of [rows, shared]) {
    const { indices, distances } = await nearest(queries, x, { k: 3, metric: Euclidean, ...options });
    expect([...indices.data, ...distances.data]).toEqual([0, 1, 2, 1, 0, 2, 0, 3, 5, 0, 3, 4]);
    expect(await distance(x, rows, Sum, options)).toBe(0);
  }
});

test('a pattern matrix and entries that are objects are measured', async () => {
  const pattern = {
    layout: 'sparse',
    shape: [2, 2],
    values: undefined,
    rowIndices: [1, 0, 1],
    columnStarts: [0, 1, 3],
  };
  const host = {};
  core.registerAdapter({ name: 'pattern', is: (value) => value === host, view: () => pattern });
  expect([...(await cdist(host, [[0, 0]], Sum, options)).data]).toEqual([1, 2]);
  const complex = sparse([2, 2], { format: 'csr', indptr: [0, 1, 1], indices: [1], data: [{ re: 3, im: 4 }] });
  expect([...(await pdist(complex, Sum, options))]).toEqual([5]);
});

test('a sparse matrix is at the right distance from dense data and from shards', async () => {
  const other = integers(800, 12, 2);
  const gaps = other.data.reduce((sum, y, i) => sum + Math.abs(y - dense.data[i]), 0);
  const rows = compressed(dense, 'csc');
  expect(await distance(other, rows, Sum, options)).toBe(gaps);
  expect(await distance(rows, shardsOf(other, [7, 500]), Sum, options)).toBe(gaps);
  expect(await distance(rows, other, Weighted(Sum, 2), options)).toBe(2 * gaps);
  // A single row and a single column each match a vector.
  const vector = join(newFolder(), 'vector.npy');
  await writeNpy(vector, [1, 5, 0]);
  for (const shape of [
    [1, 3],
    [3, 1],
  ]) {
    const x = compressed(tensor([1, 0, 2], shape));
    for (const y of [[1, 5, 0], [vector]]) expect(await distance(x, y, Sum, options)).toBe(7);
  }
});
