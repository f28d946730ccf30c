// Every descriptor that normkit exports must be rebuilt by a worker from its name and parameters.
import { join } from 'node:path';
import { writeNpy } from '@normkit/binary/node';
import * as core from '@normkit/core';
import { CorrectlyRounded, Euclidean, PNorm, Sum, Sup } from '@normkit/core';
import * as single from '@normkit/distances';
import * as threads from '@normkit/parallel';
import * as queue from '@normkit/parallel/bullmq';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { expectClose } from '../../../tests/support/expect.js';
import { Cluster, withRedis } from './cluster.js';
import { expectSame, writeShards } from './support.js';

/** The arguments to try each factory with. */
const ARGUMENTS = {
  CorrectlyRounded: [[Euclidean], [Sum]],
  Haversine: [[6371]],
  KNorm: [[1]],
  KyFan: [[1]],
  Mahalanobis: [
    [
      [
        [2, 1],
        [1, 3],
      ],
    ],
  ],
  Minkowski: [[3]],
  Mixed: [[Sum, Sup]],
  PeriodicEuclidean: [[[2, Infinity]], [3]],
  PNorm: [[1.5]],
  Schatten: [[3]],
  StandardizedEuclidean: [[Float32Array.of(2, 5)]],
  Weighted: [
    [PNorm(3), [2, 5]],
    [single.Cosine, [2, 5]],
    [single.Hamming, [2, 5]],
    [single.Canberra, [2, 5]],
  ],
};

const descriptors = Object.entries({ ...core, ...single })
  .filter(([name]) => /^[A-Z]/.test(name) && name !== 'NormkitError')
  .flatMap(([name, value]) => (typeof value === 'function' ? ARGUMENTS[name].map((each) => value(...each)) : [value]))
  // Neither engine measures a lone scalar.
  .filter(({ domain }) => domain !== 'scalar');

/** Rows in the descriptor's domain: bytes for BitHamming, and small enough to be angles. */
function rowsFor({ name, domain }) {
  if (name === 'BitHamming') return core.tensor(Uint8Array.of(1, 2, 7, 0, 255, 3), [3, 2]);
  const data = Float64Array.of(1, 0.5, 0, 1.25, 0.75, 0.5);
  return core.tensor(data, domain === 'matrix' ? [3, 2, 1] : [3, 2]);
}

test('each built-in descriptor gives on threads what it gives here', async () => {
  for (const metric of descriptors) {
    const rows = rowsFor(metric);
    expectSame(await threads.cdist(rows, rows, metric, { threads: 1 }), single.cdist(rows, rows, metric));
    if (metric.domain !== 'entrywise' && metric.domain !== 'vector') continue;
    const [a, b] = [rows.data.subarray(0, 2), rows.data.subarray(2, 4)];
    expectClose(
      await threads.distance(a, b, metric, { threads: 1 }),
      core.distance(a, b, metric),
      1e-15,
      String(metric),
    );
  }
});

test('a correctly rounded norm is still so when it is split', async () => {
  // 2^53 + 1 is a tie, which the last element breaks from another part.
  const x = new Float64Array(2 ** 21 + 2);
  x.set([2 ** 53, 1]);
  x[x.length - 1] = 2 ** -200;
  expect(await threads.norm(x, CorrectlyRounded(Sum), { threads: 2 })).toBe(2 ** 53 + 2);
});

withRedis('built-in descriptors on BullMQ', () => {
  const cluster = new Cluster();
  beforeAll(async () => (await cluster.start()).addWorkers(1));
  afterAll(() => cluster.stop());

  test('each finds the neighbours that it finds here', async () => {
    for (const [index, metric] of descriptors.entries()) {
      const rows = rowsFor(metric);
      await writeNpy(join(cluster.data, `${index}.npy`), rows);
      const found = await queue.nearest(rows, [`${index}.npy`], { k: 2, metric, ...cluster.options });
      expectSame(found, single.nearest(rows, rows, { k: 2, metric }));
    }
  });

  test('a correctly rounded norm is still so over shards', async () => {
    const shards = writeShards(cluster.data, core.tensor(Float64Array.of(2 ** 53, 1, 2 ** -200), [3, 1]), [1, 1]);
    expect(await queue.norm(shards, CorrectlyRounded(Sum), cluster.options)).toBe(2 ** 53 + 2);
  });
});
