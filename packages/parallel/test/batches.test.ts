import { Euclidean, PNorm, Spectral, Sum, tensor, toNested, Weighted } from '@normkit/core';
import * as single from '@normkit/distances';
import { cdist, nearest, pdist, share } from '@normkit/parallel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import { Excess } from './fixtures/descriptors.js';
import { expectRejection, expectSame, integers, random, shardsOf } from './support.js';

const threads = 2;

/** Options that fail the test unless the job was really split. */
const inParts = { threads, onProgress: ({ total }) => expect(total).toBeGreaterThan(2) };

onEachBackend(() => {
  test.each([Float32Array, Float64Array])('nearest gives the single-threaded answer for %o', async (Type) => {
    const [queries, rows] = [random(300, 24, 1, Type), random(1100, 24, 2, Type)];
    for (const metric of [Euclidean, single.Cosine]) {
      const expected = single.nearest(queries, rows, { k: 7, metric });
      expectSame(await nearest(queries, rows, { k: 7, metric, ...inParts }), expected);
      expectSame(await nearest(queries, shardsOf(rows, [3, 0, 500]), { k: 7, metric, ...inParts }), expected);
    }
  });

  test('cdist and pdist put every distance in its place', async () => {
    const [a, b] = [random(801, 9, 3), random(707, 9, 4)];
    const all = await cdist(a, b, Sum, inParts);
    expect(all.shape).toEqual([801, 707]);
    expectClose(all.data, single.cdist(a, b, Sum).data, 4e-15);
    expectClose(await pdist(a, undefined, inParts), single.pdist(a), 4e-15);
  });
});

describe('nearest', () => {
  test('breaks ties by the lower index, across shards', async () => {
    const shards = shardsOf(tensor(Float64Array.of(3, 4, 0, 5, 1, 0, -5, 0), [4, 2]), [1, 1, 1]);
    const { indices, distances } = await nearest([0, 0], shards, { k: 3, threads });
    expect([toNested(indices), toNested(distances)]).toEqual([
      [2, 0, 1],
      [1, 5, 5],
    ]);
  });

  test('puts NaN last, and caps k at the number of rows', async () => {
    const shards = shardsOf(tensor(Float64Array.of(0, 1, 0, 0, 3, 4, 2, 0, 0, 0), [5, 2]), [1, 1, 1, 1]);
    const { indices } = await nearest([[1, 0]], shards, { k: Infinity, metric: single.Cosine, threads });
    expect(toNested(indices)).toEqual([[3, 2, 0, 1, 4]]);
  });

  test('ranks as a plain sort does, wherever the shards are cut', async () => {
    const values = fc.array(fc.constantFrom(0, 1, -1, 2, 3, NaN, Infinity), { minLength: 12, maxLength: 12 });
    const heights = fc.array(fc.nat(4), { maxLength: 3 });
    const property = fc.asyncProperty(values, heights, fc.integer({ min: 1, max: 14 }), async (rows, cuts, k) => {
      const rank = (i) => (Number.isNaN(rows[i]) ? 10 : Math.min(Math.abs(rows[i]), 9));
      const expected = [...rows.keys()].sort((i, j) => rank(i) - rank(j)).slice(0, k);
      const shards = shardsOf(tensor(Float64Array.from(rows), [12, 1]), cuts);
      expect([...(await nearest([0], shards, { k, threads })).indices.data]).toEqual(expected);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  test('splits the queries too, and takes them from shards', async () => {
    const [queries, rows] = [integers(2500, 3, 5), integers(400, 3, 6)];
    const expected = single.nearest(queries, rows, { k: 300 });
    expectSame(await nearest(queries, rows, { k: 300, ...inParts }), expected);
    expectSame(await nearest(shardsOf(queries, [1, 700]), rows, { k: 300, ...inParts }), expected);
  });
});

test('cdist and pdist read shards, and keep the sides of an asymmetric metric', async () => {
  const [a, b] = [integers(41, 5, 7), integers(30, 5, 8)];
  const [aShards, bShards] = [shardsOf(a, [1, 17, 0]), shardsOf(b, [29])];
  expectSame(await cdist(aShards, bShards, Excess, inParts), single.cdist(a, b, Excess));
  expectSame(await cdist(a, aShards, Excess, inParts), single.cdist(a, a, Excess));
  expectSame(await pdist(aShards, Excess, inParts), single.pdist(a, Excess));
});

const floats = random(6, 4, 9, Float32Array);
const flags = toNested(random(6, 4, 10)).map((row) => row.map((x) => x > 0));

test.each([
  ['nested arrays', toNested(floats), Euclidean],
  ['float32 rows', toNested(floats).map((row) => Float32Array.from(row)), Euclidean],
  ['a transposed tensor', tensor(floats.data, [4, 6], { strides: [1, 4] }), PNorm(3)],
  ['a tensor with an offset', tensor(floats.data.subarray(2), [4, 4], { offset: 5 }), single.Cosine],
  ['booleans', flags, single.Jaccard],
  ['packed bits', integers(6, 4, 11, Uint8Array), single.BitHamming],
  ['bigints that doubles cannot tell apart', [[2n ** 70n], [2n ** 70n + 3n], [2n ** 70n - 1n]], Sum],
  ['complex numbers', tensor(floats.data, [6, 2], { complex: true }), Euclidean],
  ['matrices as points', tensor(floats.data, [4, 2, 3]), Spectral],
  ['weights', floats, Weighted(Sum, [1, 2, 3, 4])],
  ['a matrix as a parameter', random(5, 2, 12), single.Mahalanobis(tensor(Float64Array.of(2, 1, 1, 3), [2, 2]))],
  ['prepared rows, with their metric', single.prepare(floats, single.Cosine), undefined],
  ['one row', [[1, 2]], Euclidean],
  ['no rows', tensor(new Float64Array(0), [0, 4]), Euclidean],
  ['an empty list', [], Euclidean],
  ['rows of no width', [[], []], Euclidean],
])('all three take %s', async (_, rows, metric) => {
  expectSame(await cdist(rows, rows, metric, { threads }), single.cdist(rows, rows, metric));
  expectSame(await pdist(rows, metric, { threads }), single.pdist(rows, metric));
  expectSame(await nearest(rows, rows, { k: 2, metric, threads }), single.nearest(rows, rows, { k: 2, metric }));
});

test('share copies a value once, keeping its type', async () => {
  const shared = await share(tensor(floats.data, [4, 6], { strides: [1, 4] }));
  expect(shared.data).toBeInstanceOf(Float32Array);
  expect(shared.data.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect([shared.shape, shared.data[1]]).toEqual([[4, 6], floats.data[4]]);
  expect((await share(shared)).data.buffer).toBe(shared.data.buffer);
  await expectRejection(share([1n]), 'BAD_ELEMENT', 'typed array');
});

test('bad arguments reject, naming the culprit', async () => {
  const [narrow] = shardsOf(random(2, 3, 1), []);
  const [wide] = shardsOf(floats, []);
  await expectRejection(cdist(floats, [[1, 2]]), 'SHAPE_MISMATCH', '[6, 4]', '[1, 2]');
  await expectRejection(cdist(floats, [narrow]), 'SHAPE_MISMATCH', narrow);
  await expectRejection(pdist([wide, narrow]), 'SHAPE_MISMATCH', narrow, wide);
  await expectRejection(pdist([1, 2, 3]), 'BAD_RANK', '[3]');
  await expectRejection(cdist(1, floats), 'BAD_RANK');
  await expectRejection(pdist(wide), 'UNSUPPORTED_VALUE', 'array');
  await expectRejection(pdist([wide, 7]), 'UNSUPPORTED_VALUE', 'Shard 1');
  await expectRejection(pdist([[1], [null]], Sum, { threads }), 'BAD_ELEMENT', '[1, 0]');
  await expectRejection(pdist([[1], [2, 3]], Sum, { threads }), 'RAGGED');
  await expectRejection(pdist(floats, { threads }), 'BAD_DESCRIPTOR');
  await expectRejection(nearest(floats, floats, { k: 0 }), 'BAD_OPTION', 'k');
  await expectRejection(nearest(floats, floats), 'BAD_OPTION', 'k');
  await expectRejection(nearest(floats, floats, { k: 1, thread: 2 }), 'BAD_OPTION', "'thread'");
  for (const bad of [{ threads: 0 }, { threads: 1.5 }, { threads: '2' }, { signal: {} }, { onProgress: 1 }]) {
    await expectRejection(pdist(floats, Sum, bad), 'BAD_OPTION', Object.keys(bad)[0]);
  }
});
