import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { writeNpy } from '@normkit/binary/node';
import { type Tensor, tensor } from '@normkit/core';
import * as single from '@normkit/distances';
import * as threaded from '@normkit/parallel';
import * as queued from '@normkit/parallel/bullmq';
import { Child } from '../cluster/child.js';
import { hasRedis, RedisServer } from '../cluster/redis-server.js';
import type { Bench, Peer } from '../harness/bench.js';
import type { Call } from '../harness/contestant.js';
import { fillRandom } from '../harness/data.js';
import type { ContestResult } from '../harness/results.js';

const [QUERIES, ROWS, WIDTH, SHARDS, k] = [1000, 100_000, 384, 10, 10];
const SEARCH = 'nearest, 1,000 queries, 100,000×384 f32, two threads';
const MEMORY = "a BullMQ worker's peak memory";

const COMMAND = join(dirname(createRequire(import.meta.url).resolve('@normkit/parallel/package.json')), 'dist/cli.js');

const matrix = (rows: number, seed: number): Tensor<Float32Array> =>
  tensor(fillRandom(new Float32Array(rows * WIDTH), seed), [rows, WIDTH]);

/** A search whose neighbours must be the same ones, in the same order. */
function search(run: () => single.Neighbors | Promise<single.Neighbors>): Call {
  return { run, answer: (found) => (found as single.Neighbors).indices.data };
}

/** Redis, and the rows as shards in a temporary folder. */
interface Store {
  readonly redis: string;
  readonly data: string;
  readonly shards: readonly string[];
}

async function withStore(rows: Tensor<Float32Array>, use: (store: Store) => Promise<void>): Promise<void> {
  const server = await RedisServer.start();
  const data = mkdtempSync(join(tmpdir(), 'normkit-bench-'));
  try {
    const shards = Array.from({ length: SHARDS }, (_, index) => `rows-${index}.npy`);
    for (const [index, name] of shards.entries()) {
      const height = ROWS / SHARDS;
      await writeNpy(join(data, name), tensor(rows.data, [height, WIDTH], { offset: index * height * WIDTH }));
    }
    await use({ redis: server.url, data, shards });
  } finally {
    await server.stop();
    rmSync(data, { recursive: true });
  }
}

async function withWorkers<Result>(
  store: Store,
  count: number,
  use: (workers: Child[]) => Promise<Result>,
): Promise<Result> {
  const args = [COMMAND, '--redis', store.redis, '--data', store.data, '--threads', '1'];
  const workers = Array.from({ length: count }, () => new Child(process.execPath, args));
  try {
    return await use(await Promise.all(workers.map((worker) => worker.prints(/ready/))));
  } finally {
    await Promise.all(workers.map((worker) => worker.kill()));
  }
}

/** The peak resident megabytes of a new worker that has searched the shards so many times over. */
function peakMemory(store: Store, repeats: number): Promise<number> {
  return withWorkers(store, 1, async ([worker]) => {
    const shards = Array.from({ length: repeats }, () => store.shards).flat();
    await queued.nearest(matrix(20, 3), shards, { k, redis: store.redis });
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${worker.pid}/status`, 'utf8'))?.[1]) * 1024e-6;
  });
}

/** One contest for both targets, so that the slow search on two threads is timed only once. */
async function compare(bench: Bench, rows: Tensor<Float32Array>, store?: Store): Promise<void> {
  const queries = matrix(QUERIES, 1);
  const oneThread = search(() => single.nearest(queries, rows, { k }));
  const peers: Peer[] = [{ name: 'normkit, single-threaded call', ...oneThread, target: { wasm: 1.7, native: 1.7 } }];
  if (store) {
    const twoWorkers = search(() => queued.nearest(queries, store.shards, { k, redis: store.redis }));
    peers.push({ name: 'normkit, two BullMQ workers', ...twoWorkers });
  }
  // The rows are in ordinary memory, so our time includes their one copy to shared memory.
  const ours = search(() => threaded.nearest(queries, rows, { k, threads: 2 }));
  await bench.contest({ work: SEARCH, ours, peers, tolerance: 0 });
  if (!store) return;
  const { ratio } = (bench.results.at(-1) as ContestResult).peers[1];
  bench.figure({
    work: 'the same as ten shards on two BullMQ workers, over two threads',
    value: ratio,
    unit: '×',
    atMost: 1.3,
  });
}

export async function run(bench: Bench): Promise<void> {
  if (!bench.wants(SEARCH) && !bench.wants(MEMORY)) return;
  const rows = matrix(ROWS, 2);
  if (!hasRedis()) {
    console.log('BullMQ: skipped, as redis-server is not installed');
    return compare(bench, rows);
  }
  await withStore(rows, async (store) => {
    if (bench.wants(SEARCH)) await withWorkers(store, 2, () => compare(bench, rows, store));
    if (!bench.wants(MEMORY) || !existsSync('/proc/self/status')) return;
    const [few, many] = [await peakMemory(store, 1), await peakMemory(store, 10)];
    bench.figure({ work: `${MEMORY}, 10 shards of 15 MB`, value: few, unit: 'MB' });
    bench.figure({ work: `${MEMORY}, 100 shards over 10`, value: many / few, unit: '×', atMost: 1.15 });
  });
}
