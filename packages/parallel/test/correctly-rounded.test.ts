import * as core from '@normkit/core';
import { CorrectlyRounded, Euclidean, Sum, tensor, Weighted } from '@normkit/core';
import * as single from '@normkit/distances';
import * as threads from '@normkit/parallel';
import * as queue from '@normkit/parallel/bullmq';
import { afterAll, expect, test } from 'vitest';
import { Cluster, withRedis } from './cluster.js';
import { expectSame, random, shardsOf, writeShards } from './support.js';

const options = { threads: 2 };
const [a, b] = [random(300, 7, 1), random(300, 7, 2)];
// Any two of these round to the first, and only all three to the next double.
const onBoundary = tensor(Float64Array.of(1, 2 ** -53, 2 ** -200), [3, 1]);

test('threads give the bits of a single call, however the data is cut', async () => {
  expect(await threads.norm(shardsOf(onBoundary, [1, 1]), CorrectlyRounded(Sum), options)).toBe(1 + 2 ** -52);
  for (const inner of [Euclidean, Sum, single.SquaredEuclidean, single.NegativeDot]) {
    const metric = CorrectlyRounded(inner);
    expect(await threads.distance(shardsOf(a, [10, 200]), shardsOf(b, [99]), metric, options)).toBe(
      core.distance(a, b, metric),
    );
    expectSame(await threads.cdist(a, b, metric, options), single.cdist(a, b, metric));
  }
});

test('threads take a weighted distance', async () => {
  const metric = Weighted(single.BrayCurtis, [1, 2, 3, 4, 5, 6, 7]);
  expectSame(await threads.nearest(a, b, { k: 3, metric, ...options }), single.nearest(a, b, { k: 3, metric }));
});

withRedis('correct rounding on BullMQ', () => {
  const cluster = new Cluster();
  afterAll(() => cluster.stop());

  test('gives the bits of a single call', async () => {
    const { options: connection } = await cluster.start();
    await cluster.addWorkers(1);
    const parts = writeShards(cluster.data, onBoundary, [1, 1], 'boundary');
    expect(await queue.norm(parts, CorrectlyRounded(Sum), connection)).toBe(1 + 2 ** -52);
    const search = { k: 3, metric: CorrectlyRounded(single.NegativeDot) };
    const shards = writeShards(cluster.data, b, [99]);
    expectSame(await queue.nearest(a, shards, { ...search, ...connection }), single.nearest(a, b, search));
  });
});
