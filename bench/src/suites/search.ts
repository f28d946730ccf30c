// Exact search among wide rows, on one thread.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Distance, Euclidean, tensor } from '@normkit/core';
import { Cosine, nearest, prepare } from '@normkit/distances';
import simsimd from 'simsimd';
import type { Bench, Peer } from '../harness/bench.js';
import { fillRandom, rowsOf } from '../harness/data.js';
import { exactCosine, exactEuclidean } from '../harness/exact.js';
import { loadDigits, type Matrix } from '../search/digits.js';
import { K, PYTHON, searchWithHeap } from '../search/peers.js';

const [COUNT, WIDTH] = [100_000, 384];

function random(count: number, seed: number): Matrix {
  return tensor(fillRandom(new Float32Array(count * WIDTH), seed), [count, WIDTH]);
}

/** One query and a hundred, against flat indexes. `load` gives the rows and the hundred queries. */
async function againstIndexes(
  bench: Bench,
  data: string,
  metric: Distance,
  load: () => [Matrix, Matrix],
): Promise<void> {
  const titles = ['1 query', '100 queries'].map(
    (count) => `nearest ${metric}, k = 10, float32, ${data} prepared, ${count}`,
  );
  if (!titles.some((title) => bench.wants(title))) return;
  const [rows, all] = load();
  const [, width] = rows.shape;
  const [prepared, list] = [prepare(rows, metric), rowsOf(rows.data, width)];
  const [python, exact, loop] =
    metric === Cosine
      ? [PYTHON.Cosine, exactCosine, simsimd.cosine]
      : [PYTHON.Euclidean, exactEuclidean, simsimd.euclidean];
  for (const [i, count] of [1, 100].entries()) {
    const queries = tensor(all.data.subarray(0, count * width), [count, width]);
    const vectors = rowsOf(queries.data, width);
    const target = count === 1 ? { wasm: 3, native: 3 } : { wasm: 1, native: 2 };
    const peer = (name: string, setup: string): Peer => ({
      name,
      python: { inputs: { queries, rows }, setup, expression: 'search()' },
      target,
    });
    const loops =
      count === 1 ? [{ name: 'simsimd loop with a heap', run: () => searchWithHeap(vectors, list, loop) }] : [];
    await bench.contest({
      work: titles[i],
      ours: { run: () => nearest(queries, prepared, { k: K }).distances.data },
      peers: [peer('faiss flat index', python.faiss), peer('NumPy product with argpartition', python.numpy), ...loops],
      exact: Array.from(nearest(vectors[0], prepared, { k: K }).indices.data, (row) => exact(vectors[0], list[row])),
      tolerance: 1e-3,
    });
  }
  prepared.dispose();
}

async function bytes(bench: Bench): Promise<void> {
  const work = 'nearest Cosine, k = 10, int8, 100,000×384 prepared, 1 query';
  if (!bench.wants(work)) return;
  const data = new Int8Array(random(COUNT + 1, 7).data.map((value) => 127 * value));
  const [query, ...list] = Array.from({ length: COUNT + 1 }, (_, i) => data.subarray(i * WIDTH, (i + 1) * WIDTH));
  const prepared = prepare(tensor(data.subarray(WIDTH), [COUNT, WIDTH]), Cosine);
  const run = (): number[] => searchWithHeap([query], list, simsimd.cosine);
  await bench.contest({
    work,
    ours: { run: () => nearest(query, prepared, { k: K }).distances.data },
    peers: [{ name: 'simsimd loop with a heap', run, target: { wasm: 4, native: 4 } }],
    tolerance: 1e-3,
  });
  prepared.dispose();
}

/** A filter and appended rows, against a plain search of the same rows. */
async function choices(bench: Bench): Promise<void> {
  const titles = ['half pass a test', '1% pass flags', 'appended in 100 parts'].map(
    (title) => `nearest Cosine, k = 10, float32, 20,000×384 prepared, ${title}`,
  );
  if (!titles.some((title) => bench.wants(title))) return;
  const [rows, query] = [random(20_000, 5), random(1, 6)];
  const [whole, grown] = [prepare(rows, Cosine), prepare([], Cosine)];
  for (const part of rowsOf(rows.data, 200 * WIDTH)) grown.append(tensor(part, [200, WIDTH]));
  const flags = Uint8Array.from({ length: 20_000 }, (_, row) => +(row % 100 === 0));
  const runs = [
    () => nearest(query, whole, { k: K, filter: (row) => row % 2 === 0 }),
    () => nearest(query, whole, { k: K, filter: flags }),
    () => nearest(query, grown, { k: K }),
  ];
  const plain = { name: 'a plain search', run: () => nearest(query, whole, { k: K }), yardstick: true };
  for (const [i, run] of runs.entries()) {
    await bench.contest({ work: titles[i], ours: { run: () => run().distances.data }, peers: [plain] });
  }
}

/** Each makes an element from a random number, its row and its column. */
const DEFEATING: Record<string, (value: number, row: number, column: number) => number> = {
  'all rows equal': (_value, _row, column) => Math.sin(column),
  'nearly parallel': (value, _row, column) => Math.sin(column) + 1e-4 * value,
  '90% NaN': (value, row) => (row % 10 === 0 ? value : NaN),
};

/** Data that codes cannot thin out. The peer is the release before them, if NORMKIT_BENCH_RELEASE names a built copy. */
async function defeating(bench: Bench): Promise<void> {
  const folder = process.env.NORMKIT_BENCH_RELEASE;
  const released: typeof import('@normkit/distances') | undefined = folder
    ? await import(pathToFileURL(join(folder, 'packages/distances/dist/index.js')).href)
    : undefined;
  for (const [name, element] of Object.entries(DEFEATING)) {
    for (const count of [1, 8]) {
      const work = `nearest Cosine, k = 10, float32, 10,000×384 prepared, ${name}, ${count === 1 ? '1 query' : '8 queries'}`;
      if (!bench.wants(work)) continue;
      const data = random(10_000, 8).data.map((value, at) => element(value, Math.floor(at / WIDTH), at % WIDTH));
      const rows = tensor(data, [10_000, WIDTH]);
      const queries = rowsOf(data, WIDTH).filter((_, row) => row % 10 === 0 && row < 10 * count);
      const [ours, theirs] = [prepare(rows, Cosine), released?.prepare(rows, released.Cosine)];
      const unprepared = () => nearest(queries, rows, { k: K, metric: Cosine });
      const peers: Peer[] = [{ name: 'the rows unprepared', run: unprepared, yardstick: true }];
      if (released && theirs) {
        const run = () => released.nearest(queries, theirs, { k: K });
        peers.push({ name: 'commit 3ce0d9e', run, yardstick: true, target: { wasm: 0.8, native: 0.8 } });
      }
      await bench.contest({ work, ours: { run: () => nearest(queries, ours, { k: K }).distances.data }, peers });
    }
  }
}

function memory(bench: Bench): void {
  const work = 'Memory of prepared float32 rows, 100,000×384, over that of the rows';
  if (!bench.wants(work)) return;
  const rows = random(COUNT, 5);
  const resident = (): number => {
    // The second collection waits for the buffers that the first one freed.
    for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
    return process.memoryUsage().rss;
  };
  // A first search compiles the kernels, which is no part of the rows.
  nearest(random(1, 6), prepare(random(1000, 5), Cosine), { k: K });
  const before = resident();
  const prepared = prepare(rows, Cosine);
  nearest(random(1, 6), prepared, { k: K });
  bench.figure({ work, unit: '×', atMost: 1.35, value: (resident() - before) / rows.data.byteLength });
  prepared.dispose();
}

/** Times searches of prepared rows against flat indexes and loops, on random data, MNIST and data made to be hard. */
export async function run(bench: Bench): Promise<void> {
  memory(bench);
  await againstIndexes(bench, '100,000×384', Cosine, () => [random(COUNT, 5), random(100, 6)]);
  await againstIndexes(bench, 'MNIST 9,900×784', Euclidean, loadDigits);
  await bytes(bench);
  await choices(bench);
  await defeating(bench);
}
