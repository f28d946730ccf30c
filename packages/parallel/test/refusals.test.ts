// What BullMQ callers and workers refuse without any Redis.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Sum, tensor, Weighted } from '@normkit/core';
import { Jaccard } from '@normkit/distances';
import { nearest, norm, startWorker } from '@normkit/parallel/bullmq';
import { expect, test } from 'vitest';
import { freePort } from '../../../bench/src/cluster/redis-server.js';
import { command } from './cluster.js';
import { DESCRIPTORS, expectRejection, newFolder, runFixture } from './support.js';

const address = `127.0.0.1:${await freePort()}`;
const closed = { redis: `redis://${address}`, redisTimeout: 200 };
const data = newFolder();

test('an unreachable Redis gives an error, and leaves nothing running', async () => {
  await expectRejection(nearest([1], ['a.npy'], { k: 1, ...closed }), 'REDIS_UNAVAILABLE', address, '200 ms');
  await expectRejection(startWorker({ data, ...closed }), 'REDIS_UNAVAILABLE', address);
  const caller = runFixture('unreachable.js', closed.redis);
  expect([await caller.exited, caller.output]).toEqual([0, 'REDIS_UNAVAILABLE\n']);
  const worker = command(['--redis', closed.redis, '--data', data, '--redis-timeout', '200']);
  expect([await worker.exited, worker.output]).toEqual([1, expect.stringContaining(address)]);
});

test('a signal ends the wait for Redis', async () => {
  const controller = new AbortController();
  const run = norm(['a.npy'], Sum, { ...closed, redisTimeout: 1e9, signal: controller.signal });
  controller.abort('enough');
  await expect(run).rejects.toBe('enough');
});

test('the Redis URL is required', async () => {
  await expectRejection(norm(['a.npy']), 'BAD_OPTION', 'redis is required');
  for (const redis of [undefined, '', 'redis://', address, `http://${address}`]) {
    await expectRejection(norm(['a.npy'], Sum, { redis }), 'BAD_OPTION', 'redis is required');
    await expectRejection(startWorker({ redis, data }), 'BAD_OPTION', 'redis is required');
  }
});

test('bad arguments are refused before Redis is tried', async () => {
  await expectRejection(nearest(new Set([1]), ['a.npy'], { k: 1, metric: Jaccard, ...closed }), 'NOT_PORTABLE', 'Sets');
  for (const name of ['../a.npy', 'a/../../b.npy', '..\\a.npy', join(data, 'a.npy'), 'C:\\a.npy']) {
    await expectRejection(norm([name], Sum, closed), 'OUTSIDE_DATA_FOLDER', name);
  }
  for (const shards of ['a.npy', [7], [''], ['a\0']])
    await expectRejection(norm(shards, Sum, closed), 'UNSUPPORTED_VALUE');
  await expectRejection(norm(['a.npy'], Weighted(Sum, 2), closed), 'BAD_DESCRIPTOR', 'Weighted');
  await expectRejection(nearest([1], ['a.npy'], { k: -1, ...closed }), 'BAD_OPTION', 'k');
  await expectRejection(nearest([1, null], ['a.npy'], { k: 1, ...closed }), 'BAD_ELEMENT', '[1]');
  for (const filter of [[true], () => true]) {
    await expectRejection(nearest([1], ['a.npy'], { k: 1, filter, ...closed }), 'NOT_PORTABLE', 'no filter');
  }
  const endless = tensor(Float32Array.of(1), [2 ** 20, 64], { strides: [0, 0] });
  await expectRejection(nearest(endless, ['a.npy'], { k: 1, ...closed }), 'TOO_LARGE', '[1048576, 64]');
  for (const bad of [{ queue: 'a:b' }, { redisTimeout: 0 }, { threads: 2 }]) {
    await expectRejection(norm(['a.npy'], Sum, { ...closed, ...bad }), 'BAD_OPTION', Object.keys(bad)[0]);
  }
});

test('a worker checks its options and modules as it starts', async () => {
  const faults = [
    { data: undefined },
    { data: DESCRIPTORS },
    { threads: 0 },
    { stallTimeout: NaN },
    { descriptors: 'a' },
    { descriptors: new Array(2) },
  ];
  for (const bad of faults)
    await expectRejection(startWorker({ data, ...closed, ...bad }), 'BAD_OPTION', Object.keys(bad)[0]);
  const rival = join(data, 'rival.mjs');
  await expectRejection(startWorker({ data, ...closed, descriptors: [`${rival}x`] }), 'NOT_PORTABLE', 'rival.mjsx');
  writeFileSync(rival, 'export const Gated = () => {};');
  await expectRejection(
    startWorker({ data, ...closed, descriptors: [DESCRIPTORS, rival] }),
    'BAD_OPTION',
    'both export Gated',
  );
});

test('the command explains itself', async () => {
  const [help, bare, unknown] = [['--help'], ['--data', data], ['--colour']].map((args) => command(args));
  expect([await help.exited, help.output]).toEqual([0, expect.stringContaining('--descriptors FILE')]);
  expect([await bare.exited, bare.output]).toEqual([1, expect.stringContaining('--redis and --data are required')]);
  expect([await unknown.exited, unknown.output]).toEqual([1, expect.stringContaining('--colour')]);
});
