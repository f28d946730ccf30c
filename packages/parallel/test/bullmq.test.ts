import { existsSync, mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as core from '@normkit/core';
import { defineNorm, Euclidean, KNorm, PNorm, Sum, Sup, tensor, Weighted } from '@normkit/core';
import * as single from '@normkit/distances';
import { nearest, norm, startWorker } from '@normkit/parallel/bullmq';
import { Queue } from 'bullmq';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import { Cluster, command, withRedis } from './cluster.js';
import { BackendIndex, Excess, Scaled, Taxicab, Throwing } from './fixtures/descriptors.js';
import {
  compressed,
  expectRejection,
  expectSame,
  Gates,
  integers,
  newFolder,
  random,
  shardsOf,
  sumOfMagnitudes,
  until,
  writeShards,
} from './support.js';

withRedis('jobs on BullMQ', () => {
  const cluster = new Cluster();
  const rows = random(900, 12, 1, Float32Array);
  const whole = integers(60, 3, 2);
  let shards: string[];
  let wholeShards: string[];
  let options: object;
  const noRunsLeft = () => until(async () => (await cluster.keysOfRuns()).length === 0);

  beforeAll(async () => {
    ({ options } = await cluster.start());
    shards = writeShards(cluster.data, rows, [300, 0, 2, 250]);
    wholeShards = writeShards(cluster.data, whole, [7, 20, 20], 'whole');
    await cluster.addWorkers(2);
  });
  afterAll(() => cluster.stop());

  onEachBackend((name) => {
    test('nearest and norm give the single-threaded answers', async () => {
      const queries = random(20, 12, 3, Float32Array);
      for (const metric of [Euclidean, single.Cosine]) {
        expectSame(
          await nearest(queries, shards, { k: 5, metric, ...options }),
          single.nearest(queries, rows, { k: 5, metric }),
        );
      }
      for (const descriptor of [undefined, PNorm(Infinity), KNorm(4)]) {
        expectClose(await norm(shards, descriptor, options), core.norm(rows, descriptor), 2e-6);
      }
    });

    test("workers use the caller's backend", async () => {
      expect(['js', 'wasm', 'native'][await norm(shards, BackendIndex, options)]).toBe(name);
    });
  });

  test('ties, NaN, one vector, a large k and empty lists are as in the single-threaded call', async () => {
    for (const queries of [[1, 0, 1], [[NaN, 0, 0]], [[1n, 2n, 3n]], []]) {
      const expected = single.nearest(queries, whole, { k: Infinity });
      expectSame(await nearest(queries, wholeShards, { k: Infinity, ...options }), expected);
    }
    expectSame(await nearest([[1]], [], { k: 2, ...options }), single.nearest([[1]], [], { k: 2 }));
    expect(await norm([], Sum, options)).toBe(0);
    const extremes = writeShards(cluster.data, tensor(Float64Array.of(5e170, 12e170, NaN), [3, 1]), [1, 1], 'far');
    expectClose(await norm(extremes.slice(0, 2), Euclidean, options), 1.3e171);
    expect(await norm(extremes, Sup, options)).toBeNaN();
  });

  test('excludeSelf and sparse queries are as in the single-threaded call', async () => {
    for (const k of [1, 4, 100]) {
      const search = { k, excludeSelf: true, metric: Sum };
      expectSame(
        await nearest(compressed(whole), wholeShards, { ...search, ...options }),
        single.nearest(whole, whole, search),
      );
    }
    const unlike = nearest([[1, 2, 3]], wholeShards, { k: 1, excludeSelf: true, ...options });
    await expectRejection(unlike, 'SHAPE_MISMATCH', '1 queries and 60 rows');
  });

  test('runs at the same time keep apart, report each shard and clean up', async () => {
    const seen = [];
    const results = await Promise.all([
      norm(wholeShards, Sum, { ...options, onProgress: (progress) => seen.push(progress) }),
      norm(wholeShards, Sup, options),
      norm([...wholeShards, ...wholeShards], Taxicab, options),
    ]);
    expect(results).toEqual([sumOfMagnitudes(whole), 3, 2 * sumOfMagnitudes(whole)]);
    expect(seen).toEqual([0, 1, 2, 3, 4].map((done) => ({ done, total: 4 })));
    await noRunsLeft();
  });

  test('custom descriptors come from start-up options, and never from the module that a caller names', async () => {
    for (const metric of [Excess, Scaled(Weighted(Taxicab, [1, 2, 3]), { by: 2 })]) {
      expectSame(
        await nearest(whole, wholeShards, { k: 3, metric, ...options }),
        single.nearest(whole, whole, { k: 3, metric }),
      );
    }
    const [trap, sprung] = ['trap.mjs', 'sprung'].map((file) => join(cluster.data, file));
    writeFileSync(trap, `(await import('node:fs')).writeFileSync(${JSON.stringify(sprung)}, '');`);
    const steps = { start: () => 0, step: () => 1, merge: Math.max, finish: Number };
    for (const name of ['Trap', 'Euclidean']) {
      const custom = defineNorm({ name, module: pathToFileURL(trap).href, ...steps });
      await expectRejection(norm(shards, custom, options), 'NOT_PORTABLE', name, '--descriptors');
    }
    expect(existsSync(sprung)).toBe(false);
    const notADescriptor = defineNorm({ name: 'setBackend', module: Sum.module, parameters: ['none'], ...steps });
    await expectRejection(norm(shards, notADescriptor, options), 'NOT_PORTABLE', 'setBackend');
  });

  test('a shard that is missing, damaged or unlike the queries fails the run by name', async () => {
    const [cut, noise] = writeShards(cluster.data, rows, [400], 'bad');
    truncateSync(join(cluster.data, cut), 1000);
    writeFileSync(join(cluster.data, noise), 'These are not the bytes of an array.');
    const faults = [
      ['gone.npy', 'FILE_ACCESS'],
      ['.', 'FILE_ACCESS'],
      [cut, 'TRUNCATED'],
      [noise, 'BAD_FORMAT'],
      [wholeShards[0], 'SHAPE_MISMATCH'],
    ];
    for (const [name, code] of faults) {
      const run = nearest(new Array(12).fill(0), [shards[0], name, ...shards], { k: 1, ...options });
      const { message } = await expectRejection(run, code, `${name}: `);
      expect(message).not.toContain(cluster.data);
    }
    await expectRejection(norm([...shards, cut], Sum, options), 'TRUNCATED', cut);
    await expect(norm([shards[0]], Throwing, options)).rejects.toThrow(/^shard-0.npy: .*no step today/);
    await noRunsLeft();
  });

  test('a symbolic link may not lead out of the data folder', async () => {
    const [outside] = shardsOf(whole, []);
    const sibling = `${cluster.data}-sibling`;
    const [beside] = writeShards(sibling, whole, []);
    mkdirSync(join(cluster.data, '..links'));
    symlinkSync(outside, join(cluster.data, 'out.npy'));
    symlinkSync(sibling, join(cluster.data, 'door'));
    symlinkSync(join(cluster.data, wholeShards[0]), join(cluster.data, '..links/in.npy'));
    for (const name of ['out.npy', `door/${beside}`]) {
      await expectRejection(norm([name], Sum, options), 'OUTSIDE_DATA_FOLDER', name);
    }
    expect(await norm(['..links/in.npy'], Sum, options)).toBe(sumOfMagnitudes({ data: whole.data.subarray(0, 21) }));
  });

  /** Starts a run of one shard on a queue without workers, changes its job, and only then starts a worker. */
  async function runChanged(queue, change) {
    const jobs = new Queue(queue, { connection: cluster.client });
    const errors = [];
    const run = norm([wholeShards[0]], Sup, { ...options, queue });
    const settled = Promise.allSettled([run]);
    await change(await until(async () => (await jobs.getWaiting())[0]), jobs);
    const worker = await startWorker({
      ...options,
      queue,
      data: cluster.data,
      threads: 1,
      onError: (error) => errors.push(error),
    });
    await settled;
    await Promise.all([worker.close(), jobs.close()]);
    return { run, errors };
  }

  test('a worker itself refuses a path that leads out, whoever queued the job', async () => {
    const [outside] = shardsOf(whole, []);
    for (const shard of [outside, relative(cluster.data, outside)]) {
      const { run } = await runChanged('paths', (job) => job.updateData({ ...job.data, shard }));
      await expectRejection(run, 'OUTSIDE_DATA_FOLDER', shard);
    }
  });

  test('a worker refuses a job of another release, and outlives one that is not ours', async () => {
    const { run, errors } = await runChanged('strangers', async (job, jobs) => {
      await job.updateData({ ...job.data, protocol: 2 });
      await jobs.add('email', { to: 'someone' }, { lifo: true, removeOnFail: true });
    });
    await expectRejection(run, 'WORKER_FAILED', 'protocol 2');
    expect(errors.map(String)).toEqual([expect.stringContaining('a queue of its own')]);
  });

  test('a shard that has outlived five workers fails the run by name', async () => {
    const { run } = await runChanged('poison', (job) => cluster.client.hset(`bull:poison:${job.id}`, 'stc', 5));
    await expectRejection(run, 'WORKER_FAILED', wholeShards[0], '5 workers');
  });

  test('a job that vanishes is queued again', async () => {
    const { run } = await runChanged('vanishing', (job) => job.remove());
    expect(await run).toBe(core.norm(whole.data.subarray(0, 21), Sup));
  });

  test('a signal stops a run and removes its jobs, and a late report leaves no key', async () => {
    const gates = new Gates();
    const held = writeShards(cluster.data, tensor(Float64Array.of(Gates.element(1)), [1, 1]), [], 'held');
    const controller = new AbortController();
    const run = norm([...held, ...held, ...shards], gates.descriptor, { ...options, signal: controller.signal });
    await gates.reached(1, 2);
    const ownKeys = await cluster.client.keys('normkit:*');
    expect(await Promise.all(ownKeys.map(async (key) => (await cluster.client.pttl(key)) > 0))).toEqual([true, true]);
    controller.abort('enough');
    await expect(run).rejects.toBe('enough');
    expect(await cluster.client.llen('bull:normkit:wait')).toBe(0);
    gates.open(1);
    await noRunsLeft();
  });

  test('the command takes its URL from the environment, and on SIGTERM finishes its shard first', async () => {
    const gates = new Gates();
    const data = newFolder();
    const held = writeShards(data, tensor(Float64Array.of(Gates.element(1), 2), [2, 1]), []);
    const { module } = gates.descriptor;
    const worker = command(['--data', data, '--queue', 'alone', '--descriptors', module], cluster.server.url);
    cluster.workers.push(worker);
    const run = norm(held, gates.descriptor, { ...options, queue: 'alone' });
    await gates.reached(1);
    worker.signal('SIGTERM');
    await worker.prints(/stopping/);
    gates.open(1);
    expect([await run, await worker.exited]).toEqual([Gates.element(1) + 2, 0]);
  });
});
