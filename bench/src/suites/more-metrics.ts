// The metrics that SciPy's cdist lacks, the two similarities and hausdorff, against what a user would otherwise write.
import { type Distance, type Floats, tensor } from '@normkit/core';
import {
  Bhattacharyya,
  ChiSquared,
  cdist,
  cosineSimilarity,
  dot,
  hausdorff,
  NanEuclidean,
  PeriodicEuclidean,
  Soergel,
  Tanimoto,
} from '@normkit/distances';
import type { Bench, Peer } from '../harness/bench.js';
import { fillRandom, rowsOf } from '../harness/data.js';
import { byHand, cosineByHand, dotByHand } from '../harness/more-loops.js';

const [COUNT, WIDTH] = [300, 128];
const PERIODS = Float64Array.from({ length: WIDTH }, (_, i) => 2 + (i % 3));

const matrixOf = <Data extends Floats>(data: Data, width: number) => tensor(data, [data.length / width, width]);

/** Each metric, with what makes its data out of numbers between −1 and 1. */
const METRICS: [Distance, (value: number) => number][] = [
  [NanEuclidean, (value) => (value > 0.8 ? NaN : value)],
  [Soergel, Math.abs],
  [Tanimoto, Math.abs],
  [ChiSquared, Math.abs],
  [Bhattacharyya, Math.abs],
  [PeriodicEuclidean(PERIODS), (value) => value + 1],
];

async function allPairs(bench: Bench): Promise<void> {
  for (const [metric, shape] of METRICS) {
    const [a, b] = [1, 2].map((seed) => matrixOf(fillRandom(new Float64Array(COUNT * WIDTH), seed).map(shape), WIDTH));
    const [first, second] = [rowsOf(a.data, WIDTH), rowsOf(b.data, WIDTH)];
    const loop = byHand(metric.name, PERIODS);
    const peers: Peer[] = [
      { name: 'a plain loop', run: () => loop(first, second), target: { wasm: 1.5, native: 1.5 } },
    ];
    if (metric === NanEuclidean) {
      const setup = 'from sklearn.metrics.pairwise import nan_euclidean_distances';
      const python = { inputs: { a, b }, setup, expression: 'nan_euclidean_distances(a, b)' };
      peers.push({ name: 'scikit-learn', python, target: { native: 1 } });
    }
    const work = `cdist ${metric.name}, float64, ${COUNT}×${COUNT}×${WIDTH}`;
    await bench.contest({ work, ours: { run: () => cdist(a, b, metric) }, peers });
  }
}

async function similarities(bench: Bench): Promise<void> {
  const [a, b] = [1, 2].map((seed) => fillRandom(new Float32Array(1536), seed));
  for (const [ours, loop] of [
    [dot, dotByHand],
    [cosineSimilarity, cosineByHand],
  ] as const) {
    await bench.contest({
      work: `${ours.name}, float32, n = 1,536`,
      ours: { run: () => ours(a, b) },
      peers: [{ name: 'a plain loop', run: () => loop(a, b) }],
      tolerance: 1e-4,
    });
  }
}

async function betweenSets(bench: Bench): Promise<void> {
  for (const [count, width] of [
    [10_000, 3],
    [2000, 128],
  ]) {
    const [a, b] = [1, 2].map((seed) => matrixOf(fillRandom(new Float64Array(count * width), seed), width));
    const setup = 'from scipy.spatial.distance import directed_hausdorff';
    const expression = 'max(directed_hausdorff(a, b)[0], directed_hausdorff(b, a)[0])';
    await bench.contest({
      work: `hausdorff, float64, ${count}×${count}×${width}`,
      ours: { run: () => hausdorff(a, b) },
      peers: [{ name: 'SciPy', python: { inputs: { a, b }, setup, expression } }],
    });
  }
}

/** Times them on one thread. */
export async function run(bench: Bench): Promise<void> {
  await allPairs(bench);
  await similarities(bench);
  await betweenSets(bench);
}
