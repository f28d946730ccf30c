// All pairs and nearest rows, on one thread.
import { type Distance, Euclidean, type Floats, type Tensor, tensor } from '@normkit/core';
import { Cosine, cdist, Manhattan, nearest, pdist, prepare } from '@normkit/distances';
import { distance as mlDistance } from 'ml-distance';
import simsimd from 'simsimd';
import type { Bench, Peer } from '../harness/bench.js';
import { fillRandom, rowsOf } from '../harness/data.js';
import { exactCosine, exactEuclidean, exactManhattan } from '../harness/exact.js';

const { cosine, euclidean } = simsimd;

type Matrix<Data extends Floats> = Tensor<Data, readonly [number, number]>;

function random<Data extends Floats>(
  Type: new (length: number) => Data,
  count: number,
  width: number,
  seed: number,
): Matrix<Data> {
  return tensor(fillRandom(new Type(count * width), seed), [count, width]);
}

const listOf = <Data extends Floats>({ data, shape }: Matrix<Data>): Data[] => rowsOf(data, shape[1]);

function loopOver<Row>(a: readonly Row[], b: readonly Row[], measure: (x: Row, y: Row) => number): Float64Array {
  const out = new Float64Array(a.length * b.length);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) out[i * b.length + j] = measure(a[i], b[j]);
  return out;
}

// In its best form: one product, and every later step in place.
const NUMPY_SHORTCUT = `
def shortcut():
    out = (-2 * a) @ b.T
    out += np.einsum('ij,ij->i', a, a)[:, None]
    out += np.einsum('ij,ij->i', b, b)
    return np.sqrt(np.maximum(out, 0, out=out), out=out)
`;

async function allPairs(bench: Bench): Promise<void> {
  const [a, b] = [1, 2].map((seed) => random(Float64Array, 1000, 128, seed));
  const [first, second] = [listOf(a), listOf(b)];
  // ml-distance takes plain arrays, so it is given them ready-made.
  const [plainFirst, plainSecond] = [first, second].map((rows) => rows.map((row) => Array.from(row)));
  const setup = 'from scipy.spatial.distance import cdist, pdist';
  const scipy = (expression: string, target: Peer['target']): Peer => ({
    name: 'SciPy',
    python: { inputs: { a, b }, setup, expression },
    target,
  });
  const contest = async (
    metric: Distance,
    operations: number,
    exact: typeof exactCosine,
    peers: Peer[],
  ): Promise<void> => {
    const work = `cdist ${metric.name}, float64, 1000×1000×128`;
    if (!bench.wants(work)) return;
    const flops = { count: operations * 128e6, type: 'float64' } as const;
    await bench.contest({
      work,
      ours: { run: () => cdist(a, b, metric) },
      peers,
      exact: loopOver(first.slice(0, 1), second, exact),
      flops,
      tolerance: 1e-6,
    });
  };

  await contest(Euclidean, 3, exactEuclidean, [
    scipy("cdist(a, b, 'euclidean')", { wasm: 1.3, native: 7 }),
    {
      name: 'NumPy matrix-product shortcut',
      python: { inputs: { a, b }, setup: NUMPY_SHORTCUT, expression: 'shortcut()' },
      target: { native: 1 },
    },
    { name: 'simsimd loop', run: () => loopOver(first, second, euclidean), target: { wasm: 5 } },
    {
      name: 'ml-distance loop',
      run: () => loopOver(plainFirst, plainSecond, mlDistance.euclidean),
      target: { wasm: 12 },
    },
  ]);
  await contest(Cosine, 2, exactCosine, [scipy("cdist(a, b, 'cosine')", { wasm: 1.3 })]);
  await contest(Manhattan, 2, exactManhattan, [scipy("cdist(a, b, 'cityblock')", { wasm: 1.3 })]);
  await bench.contest({
    work: 'pdist Euclidean, float64, 1000×128',
    ours: { run: () => pdist(a) },
    peers: [scipy('pdist(a)', {})],
  });

  const [c, d] = [3, 4].map((seed) => random(Float64Array, 1000, 3, seed));
  await bench.contest({
    work: 'cdist Euclidean, float64, 1000×1000×3',
    ours: { run: () => cdist(c, d) },
    peers: [{ name: 'SciPy', python: { inputs: { c, d }, setup, expression: 'cdist(c, d)' } }],
  });
}

const K = 10;

/** The K smallest cosine distances for each query, kept in a heap with the largest on top. */
function searchWithHeap(queries: readonly Float32Array[], rows: readonly Float32Array[]): number[] {
  return queries.flatMap((query) => {
    const heap = new Float64Array(K).fill(Infinity);
    const indices = new Int32Array(K);
    for (let row = 0; row < rows.length; row++) {
      const value = cosine(query, rows[row]);
      if (value >= heap[0]) continue;
      let slot = 0;
      for (let child = 1; child < K; slot = child, child = 2 * slot + 1) {
        if (child + 1 < K && heap[child + 1] > heap[child]) child++;
        if (heap[child] <= value) break;
        heap[slot] = heap[child];
        indices[slot] = indices[child];
      }
      heap[slot] = value;
      indices[slot] = row;
    }
    return Array.from(heap.sort());
  });
}

// NumPy's rows are prepared too: scaled to unit length beforehand.
const NUMPY_SEARCH = `
unit = rows / np.linalg.norm(rows, axis=1, keepdims=True)
def search():
    scores = (queries / np.linalg.norm(queries, axis=1, keepdims=True)) @ unit.T
    best = np.argpartition(scores, -${K}, axis=1)[:, -${K}:]
    return np.sort(1 - np.take_along_axis(scores, best, axis=1), axis=1)
`;

async function search(bench: Bench): Promise<void> {
  const titles = ['1 query', '100 queries'].map(
    (count) => `nearest Cosine, k = 10, float32, 100,000×384 prepared, ${count}`,
  );
  if (!titles.some((title) => bench.wants(title))) return;
  const rows = random(Float32Array, 100_000, 384, 5);
  const [prepared, list] = [prepare(rows, Cosine), listOf(rows)];
  for (const [i, count] of [1, 100].entries()) {
    const queries = random(Float32Array, count, 384, 6);
    const vectors = listOf(queries);
    const run = (): Float64Array => nearest(queries, prepared, { k: K }).distances.data;
    const found = nearest(vectors[0], prepared, { k: K }).indices.data;
    await bench.contest({
      work: titles[i],
      ours: { run },
      peers: [
        {
          name: 'simsimd loop with a heap',
          run: () => searchWithHeap(vectors, list),
          target: { wasm: count === 1 ? 1.2 : 3 },
        },
        {
          name: 'NumPy product with argpartition',
          python: { inputs: { queries, rows }, setup: NUMPY_SEARCH, expression: 'search()' },
          target: count === 1 ? {} : { native: 1.3 },
        },
      ],
      exact: Array.from(found, (row) => exactCosine(vectors[0], list[row])),
      tolerance: 1e-3,
      ...(count === 1
        ? { bytes: rows.data.byteLength }
        : { flops: { count: 2 * count * rows.data.length, type: 'float32' } }),
    });
  }
  prepared.dispose();
}

/** The best time of the second call over that of the first, taking turns. */
function growth(small: () => unknown, large: () => unknown): number {
  const best = [Infinity, Infinity];
  for (let round = 0; round < 7; round++) {
    for (const [i, run] of [small, large].entries()) {
      const start = performance.now();
      run();
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  return best[1] / best[0];
}

/** The kilobytes of typed arrays that a call allocates, which is where a search keeps all that it needs. */
function extraMemory(run: () => unknown): number {
  const samples = Array.from({ length: 5 }, () => {
    // The second collection waits for the buffers that the first one freed.
    for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
    const before = process.memoryUsage().arrayBuffers;
    run();
    return process.memoryUsage().arrayBuffers - before;
  });
  // The first call also allocates the kernels' own workspace, and a collection may cut any other short.
  return Math.max(...samples.slice(1)) / 1e3;
}

// Ten times the pairs, and a tenth more for the noise of two timings.
const LINEAR = 11;

function scaling(bench: Bench): void {
  const prefix = 'Ten times the rows';
  const figure = (title: string, unit: string, atMost: number, value: () => number): void => {
    const work = `${prefix}: ${title}`;
    if (bench.wants(work)) bench.figure({ work, unit, atMost, value: value() });
  };
  const queries = random(Float32Array, 100, 64, 7);
  const [few, many] = [10_000, 100_000].map((count) => random(Float32Array, count, 64, 8));
  const find = (rows: Matrix<Float32Array>) => (): unknown => nearest(queries, rows, { k: K });
  const [a, b, longer] = [200, 1000, 2000].map((count) => random(Float64Array, count, 128, count));
  figure('time of cdist, 200 to 2,000 rows against 1,000', '×', LINEAR, () =>
    growth(
      () => cdist(a, b),
      () => cdist(longer, b),
    ),
  );
  figure('time of nearest, 10,000 to 100,000 rows', '×', LINEAR, () => growth(find(few), find(many)));
  // The rows take 26 MB, and all their distances would take 80 MB.
  figure('extra memory of nearest, 100 queries, 10,000 rows', 'kB', 500, () => extraMemory(find(few)));
  figure('extra memory of nearest, 100 queries, 100,000 rows', 'kB', 500, () => extraMemory(find(many)));
}

/** Times all pairs and searches against SciPy, NumPy and loops over other libraries, and how both scale. */
export async function run(bench: Bench): Promise<void> {
  await allPairs(bench);
  await search(bench);
  scaling(bench);
}
