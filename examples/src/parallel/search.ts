// Searches shards of made-up embeddings on every core, with a progress bar. Ctrl-C stops it.
// Usage: node examples/dist/parallel/search.js [shards]
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeNpy } from '@normkit/binary/node';
import { backend, tensor } from '@normkit/core';
import { Cosine } from '@normkit/distances';
import '@normkit/native';
import { nearest } from '@normkit/parallel';
import { Presets, SingleBar } from 'cli-progress';

const SHARDS = Number(process.argv[2] ?? 20);
const [ROWS_PER_SHARD, QUERIES_PER_SHARD, WIDTH] = [10_000, 100, 128];

if (!Number.isInteger(SHARDS) || SHARDS < 1) throw new RangeError('The number of shards must be a positive integer.');

const noise = (): number => Math.random() - 0.5;

/** Writes the shards, and makes each query a blurred copy of a known row. */
async function makeData(
  folder: string,
  signal: AbortSignal,
): Promise<{ paths: string[]; queries: Float32Array[]; origins: number[] }> {
  const paths: string[] = [];
  const queries: Float32Array[] = [];
  const origins: number[] = [];
  for (let shard = 0; shard < SHARDS; shard++) {
    const rows = new Float32Array(ROWS_PER_SHARD * WIDTH).map(noise);
    paths.push(join(folder, `embeddings-${shard}.npy`));
    await writeNpy(paths[shard], tensor(rows, [ROWS_PER_SHARD, WIDTH]), { signal });
    for (let i = 0; i < QUERIES_PER_SHARD; i++) {
      const row = Math.floor(Math.random() * ROWS_PER_SHARD);
      queries.push(rows.subarray(row * WIDTH, (row + 1) * WIDTH).map((x) => x + noise() / 2));
      origins.push(shard * ROWS_PER_SHARD + row);
    }
  }
  return { paths, queries, origins };
}

const interrupt = new AbortController();
process.once('SIGINT', () => interrupt.abort());
const { signal } = interrupt;
const bar = new SingleBar(
  { format: '{bar} {percentage}% | {value}/{total} parts | {eta} s left', noTTYOutput: true, gracefulExit: false },
  Presets.shades_classic,
);
const folder = await mkdtemp(join(tmpdir(), 'normkit-search-'));

try {
  const { paths, queries, origins } = await makeData(folder, signal);
  console.log(`${queries.length} queries against ${SHARDS * ROWS_PER_SHARD} rows of ${WIDTH}, on ${backend()}`);
  const { indices } = await nearest(queries, paths, {
    k: 1,
    metric: Cosine,
    signal,
    onProgress: ({ done, total }) => (done === 0 ? bar.start(total, 0) : bar.update(done)),
  }).finally(() => bar.stop());
  const found = origins.filter((origin, query) => indices.data[query] === origin).length;
  console.log(`${found} of ${queries.length} queries found the row that they were made from.`);
} catch (error) {
  if (!signal.aborted) throw error;
  console.log('Stopped.');
  process.exitCode = 130;
} finally {
  await rm(folder, { recursive: true });
}
