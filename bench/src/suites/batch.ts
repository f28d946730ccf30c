// All pairs, and how batches scale, on one thread.
import { type Distance, Euclidean, type Floats, type Tensor, tensor } from '@normkit/core';
import { Cosine, cdist, Manhattan, nearest, pdist } from '@normkit/distances';
import { distance as mlDistance } from 'ml-distance';
import simsimd from 'simsimd';
import type { Bench, Peer } from '../harness/bench.js';
import { fillRandom, rowsOf } from '../harness/data.js';
import { exactCosine, exactEuclidean, exactManhattan } from '../harness/exact.js';

const { euclidean } = simsimd;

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
}

const K = 10;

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

/** Times all pairs against SciPy, NumPy and loops over other libraries, and how they and searches scale. */
export async function run(bench: Bench): Promise<void> {
  await allPairs(bench);
  scaling(bench);
}
