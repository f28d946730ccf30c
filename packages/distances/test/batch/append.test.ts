import { distance, Euclidean, norm, toNested } from '@normkit/core';
import { viewOf } from '@normkit/core/toolkit';
import {
  BitHamming,
  Chebyshev,
  Correlation,
  Cosine,
  cdist,
  Dice,
  hausdorff,
  Jaccard,
  NegativeDot,
  nearest,
  pdist,
  prepare,
  StandardizedEuclidean,
  within,
  Yule,
} from '@normkit/distances';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import { fullSort, points, rowsOf, someRows, sparse } from './support.js';

/** Expects the nearest rows to be those of single calls on `rows`. */
function expectRanked(query, prepared, rows, k = 6) {
  const { indices, distances } = nearest(query, prepared, { k });
  const found = [...indices.data].map((row, at) => [row, distances.data[at]]);
  expect(found).toEqual(fullSort(query, rows, prepared.metric).slice(0, k));
}

onEachBackend(() => {
  const variances = Array.from({ length: 48 }, (_, i) => 1 + i);
  const metrics = [Euclidean, Cosine, NegativeDot, Chebyshev, Correlation, StandardizedEuclidean(variances)];
  test.each(metrics)('rows appended in parts are searched and measured as one set: $name', (metric) => {
    // The later rows are unlike the first, to which the codes were fitted.
    const rows = points(Float32Array, 2300, 48, 1, (random, row) => (row < 700 ? random : 50 + 9 * random));
    const list = rowsOf(rows);
    const prepared = prepare([], metric);
    let count = 0;
    for (const end of [1, 2, 520, 521, 700, 1100, 1101, 2300]) {
      prepared.append(end === count + 1 ? list[count] : someRows(rows, count, end));
      count = end;
      expect(prepared.shape).toEqual([count, 48]);
      for (const query of [list[0], list[count - 1]]) expectRanked(query, prepared, list.slice(0, count));
      if (count < 700) continue;
      const queries = someRows(rows, 1, 3);
      expectClose(cdist(queries, prepared).data, cdist(queries, someRows(rows, 0, count), metric).data, 1e-5);
    }
  });

  test('rows keep the precision that they came in, and the copy widens only to lose nothing', () => {
    const list = rowsOf(points(Float32Array, 600, 64, 1));
    const prepared = prepare(list, Cosine);
    const near = (shift) => Array.from(list[0], (value, i) => (i === 3 ? shift : value));
    for (const [row, Type] of [
      [near(0.5), Float32Array],
      [near(0.1), Float64Array],
      [Float32Array.from(near(0.3)), Float64Array],
    ]) {
      prepared.append(row);
      list.push(row);
      expect(viewOf(prepared).data).toBeInstanceOf(Type);
      expectRanked(list[0], prepared, list);
    }
  });

  test.each([Euclidean, BitHamming])('bytes stay bytes while they fit: $name', (metric) => {
    const list = rowsOf(points(Int8Array, 600, 33, 1, (random) => 100 * random));
    const prepared = prepare(list, metric);
    for (const [value, Type] of [
      [-7, Int8Array],
      [200, Float64Array],
    ]) {
      list.push(Array(33).fill(value));
      prepared.append(list.slice(-1));
      expect(viewOf(prepared).data).toBeInstanceOf(Type);
      expectRanked(list.at(-1), prepared, list);
    }
  });
});

test('sparse rows take sparse and dense ones, and dense rows take sparse ones', () => {
  const [first, second] = [sparse([2, 3], [[1, 2, 4]]), sparse([1, 3], [[0, 0, 3]])];
  const expected = [
    [0, 0, 0],
    [0, 0, 4],
    [3, 0, 0],
    [0, 5, 1],
  ];
  for (const [prepared, layout] of [
    [prepare(first), 'sparse'],
    [prepare(expected.slice(0, 2)), 'strided'],
  ]) {
    expectRanked([3, 0, 1], prepared, expected.slice(0, 2), 1);
    prepared.append(second);
    prepared.append([0, 5, 1]);
    expect([toNested(prepared), viewOf(prepared).layout]).toEqual([expected, layout]);
    expectRanked([3, 0, 1], prepared, expected, 1);
  }
});

test('exotic rows join plain ones, on either side, and stay exact', () => {
  const big = 2n ** 70n;
  const rows = [
    [1, 2],
    [big, 1n],
    [big + 3n, 5n],
    [{ re: 3, im: 4 }, 0],
    [7, 7],
  ];
  for (const first of [0, 1, 2]) {
    const prepared = prepare(rows.slice(0, first));
    for (const row of rows.slice(first)) prepared.append([row]);
    expectRanked([big, 1n], prepared, rows);
    expectRanked([0, 0], prepared, rows);
    expect(toNested(prepared)).toEqual(rows);
  }
});

test('an append that fails changes nothing', () => {
  const rows = points(Float32Array, 600, 48, 1);
  const prepared = prepare(rows);
  const good = Array(48).fill(0);
  function* broken() {
    yield good;
    throw new SyntaxError('broken');
  }
  expectCode(() => prepared.append([[1, 2]]), 'SHAPE_MISMATCH', '[600, 48]');
  expectCode(() => prepared.append([good, good.with(47, 'x')]), 'BAD_ELEMENT');
  expectCode(() => prepared.append([good, [1]]), 'RAGGED');
  expect(() => prepared.append(broken())).toThrow('broken');
  prepared.append([]);
  expect(prepared.shape).toEqual([600, 48]);
  expectRanked(good, prepared, rowsOf(rows));
  prepared.append(prepared);
  expectRanked(good, prepared, [...rowsOf(rows), ...rowsOf(rows)]);
  prepared.dispose();
  expectCode(() => prepared.append(good), 'DISPOSED');
});

test('appending copies the rows, and moves the earlier ones only now and then', () => {
  const prepared = prepare([3, 4]);
  const buffers = new Set();
  const row = [0, 0];
  for (let i = 0; i < 2000; i++) {
    prepared.append(row);
    buffers.add(viewOf(prepared).data.buffer);
  }
  row[0] = 99;
  expect([norm(prepared), prepared.shape]).toEqual([5, [2001, 2]]);
  expect(buffers.size).toBeLessThan(40);
});

test('Sets are measured by their members', () => {
  const sets = [new Set([1, 2, 3]), new Set([3, 4]), new Set([4, 5, 6]), new Set()];
  expectClose(cdist(sets[0], sets, Jaccard).data, [0, 0.75, 1, 1]);
  expectClose(pdist(sets.slice(0, 3).values(), Dice), [0.6, 1, 0.6]);
  expect(hausdorff(sets.slice(0, 1), sets.slice(0, 2), Jaccard)).toBe(distance(sets[0], sets[1], Jaccard));
  const prepared = prepare(sets, Jaccard);
  prepared.append(new Set(['a', 4]));
  sets[1].clear();
  expect([...nearest(new Set([4]), prepared, { k: 3 }).indices.data]).toEqual([1, 4, 2]);
  expect([...within(new Set(['a']), prepared, { radius: 0.5 })[0].indices]).toEqual([4]);
  for (const call of [
    () => cdist([[1, 0]], sets, Jaccard),
    () => cdist(sets, [sets[0], [1, 0]], Jaccard),
    () => pdist(sets, Yule),
    () => pdist(prepared, Euclidean),
    () => prepared.append([1]),
  ]) {
    expectCode(call, 'UNSUPPORTED_VALUE', 'Set');
  }
  expectClose(
    pdist(
      new Set([
        [1, 0],
        [1, 1],
      ]),
      Jaccard,
    ),
    [0.5],
  );
});
