// Gates hold workers inside chosen shards, so each fault lands at a known point however slow the machine is.
import { Sum } from '@normkit/core';
import * as single from '@normkit/distances';
import { nearest, norm } from '@normkit/parallel/bullmq';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { Cluster, withRedis } from './cluster.js';
import { portOf, startProxy } from './proxy.js';
import {
  expectRejection,
  expectSame,
  Gates,
  integers,
  runFixture,
  sumOfMagnitudes,
  until,
  writeShards,
} from './support.js';

const QUICK_STALL = ['--stall-timeout', '2000'];

withRedis('recovery on BullMQ', () => {
  // Eight shards of five rows, with gate 1 in the middle of the third and gate 2 in the last.
  const rows = integers(40, 2, 1);
  rows.data[24] = Gates.element(1);
  rows.data[74] = Gates.element(2);
  let cluster: Cluster;
  let gates: Gates;
  let shards: string[];
  let counts: number[];
  const watched = () => ({ ...cluster.options, onProgress: ({ done }) => counts.push(done) });

  beforeEach(() => {
    cluster = new Cluster();
    gates = new Gates();
    shards = writeShards(cluster.data, rows, new Array(7).fill(5));
    counts = [];
  });
  afterEach(() => cluster.stop());

  async function expectEachShardOnceAndNoKeys() {
    expect(counts).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
    await until(async () => (await cluster.keysOfRuns()).length === 0);
  }

  test('a worker is killed in the middle of a shard', async () => {
    await (await cluster.start()).addWorkers(3, ...QUICK_STALL);
    gates.open(2);
    const queries = integers(4, 2, 2);
    const run = nearest(queries, shards, { k: 40, metric: gates.descriptor, ...watched() });
    const [victim] = await gates.reached(1);
    await cluster.worker(victim).kill();
    await gates.reached(1, 2);
    gates.open(1);
    expectSame(await run, single.nearest(queries, rows, { k: 40, metric: Sum }));
    await expectEachShardOnceAndNoKeys();
  });

  test('a worker that was given up on comes back, and reports a shard for the second time', async () => {
    await (await cluster.start()).addWorkers(3, ...QUICK_STALL);
    const run = norm(shards, gates.descriptor, watched());
    const sleeper = cluster.worker((await gates.reached(1))[0]);
    sleeper.signal('SIGSTOP');
    await gates.reached(1, 2);
    gates.open(1);
    await until(() => counts.includes(7));
    sleeper.signal('SIGCONT');
    // BullMQ refuses to complete the job, which the worker tries only after it has reported.
    await sleeper.prints(/(Missing key|Missing lock|Lock mismatch) for job/);
    gates.open(2);
    expect(await run).toBe(sumOfMagnitudes(rows));
    await expectEachShardOnceAndNoKeys();
  });

  test('a persistent Redis is killed and restarted in the middle of a run', async () => {
    await (await cluster.start('--appendonly', 'yes', '--appendfsync', 'always')).addWorkers(2, ...QUICK_STALL);
    // With both workers held, shards are done, in hand and still queued.
    const order = [0, 1, 2, 7, 3, 4, 5, 6].map((index) => shards[index]);
    const run = norm(order, gates.descriptor, watched());
    await Promise.all([gates.reached(1), gates.reached(2), until(() => counts.includes(2))]);
    await cluster.server.process.kill();
    gates.open(1);
    await Promise.all(cluster.workers.map((worker) => worker.prints(/ECONNREFUSED/)));
    await cluster.server.launch();
    gates.open(2);
    expect(await run).toBe(sumOfMagnitudes(rows));
    await expectEachShardOnceAndNoKeys();
  });

  test('a worker and a caller follow a failover that leaves them on a replica', async () => {
    const [old, next] = await Promise.all([cluster.start(), new Cluster().start('--repl-diskless-sync-delay', '0')]);
    const proxy = await startProxy(old.server);
    onTestFinished(() => next.stop().then(proxy.stop));
    const redis = `redis://${proxy.host}`;
    await old.client.config('SET', 'repl-diskless-sync-delay', '0');
    await next.client.replicaof('127.0.0.1', portOf(old.server));
    const [worker] = await cluster.addWorkers(1, '--redis', redis, ...QUICK_STALL);
    gates.open(2);
    const run = norm(shards, gates.descriptor, { ...watched(), redis });
    await gates.reached(1);
    await until(async () => counts.includes(2) && (await next.client.llen('bull:normkit:wait')) === 5);
    await next.client.replicaof('NO', 'ONE');
    await old.client.replicaof('127.0.0.1', portOf(next.server));
    gates.open(1);
    // The address leads to the new primary only some time after the old one has stepped down.
    await worker.prints(/READONLY/);
    proxy.target = next.server;
    expect(await run).toBe(sumOfMagnitudes(rows));
    expect(await norm(shards, Sum, { ...cluster.options, redis })).toBe(sumOfMagnitudes(rows));
  });

  test.each([
    ['SIGKILL', 'after'],
    ['SIGKILL', 'before'],
    ['SIGSTOP', 'after'],
  ])('a worker with a shard in hand ends when Redis gets %s %s it is told to', async (signal, when) => {
    const { server, data, options } = await cluster.start();
    const worker = runFixture('embedded-worker.js', server.url, data, '3000');
    cluster.workers.push(worker);
    const controller = new AbortController();
    const run = norm(shards, gates.descriptor, { ...options, redisTimeout: 3000, signal: controller.signal }).catch(
      () => {},
    );
    await gates.reached(1);
    if (when === 'before') await server.process.kill();
    worker.signal('SIGTERM');
    await worker.prints(/stopping/);
    server.process.signal(signal);
    expect([await worker.exited, worker.output]).toEqual([0, expect.stringContaining('closed')]);
    controller.abort();
    await run;
  });

  async function startUnattendedRun(options) {
    await cluster.start();
    const run = norm(shards, Sum, { ...cluster.options, ...options });
    run.catch(() => {});
    await until(async () => (await cluster.client.llen('bull:normkit:wait')) === 8);
    return { run };
  }

  test('a Redis that restarts empty fails the run', async () => {
    const { run } = await startUnattendedRun();
    await cluster.server.process.kill();
    await cluster.server.launch();
    await expectRejection(run, 'RUN_LOST', 'persistence');
  });

  test.each(['SIGKILL', 'SIGSTOP'])('a Redis that stays silent after %s fails the run', async (signal) => {
    const { run } = await startUnattendedRun({ redisTimeout: 2000 });
    cluster.server.process.signal(signal);
    await expectRejection(run, 'REDIS_UNAVAILABLE', 'no answer in 2000 ms');
  });

  test('a wrong password is refused without being shown', async () => {
    await cluster.start('--requirepass', 'right');
    const redis = cluster.server.url.replace('//', '//:mistaken@');
    const { message } = await expectRejection(
      norm(shards, Sum, { ...cluster.options, redis }),
      'REDIS_UNAVAILABLE',
      'WRONGPASS',
    );
    expect(message).not.toContain('mistaken');
  });
});
