// SciPy's calls with weights, against SciPy itself, on one thread.
import { cdist, type MetricName } from '@normkit/compat/scipy';
import { type Tensor, tensor } from '@normkit/core';
import type { Bench } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';

const WIDTH = 128;
const COUNT = 300;
// With weights, SciPy calls a Python function for each pair of these.
const FEW = 60;

function points(count: number, seed: number, element: (uniform: number) => number): Tensor<Float64Array> {
  return tensor(fillRandom(new Float64Array(count * WIDTH), seed).map(element), [count, WIDTH]);
}

const reals = (uniform: number): number => uniform;
const labels = (uniform: number): number => Math.round(2 * uniform);
const flags = (uniform: number): number => Number(uniform > 0.4);

const ROWS: readonly { name: MetricName; element: typeof reals; count?: number; p?: number }[] = [
  ...['euclidean', 'sqeuclidean', 'cityblock', 'chebyshev', 'braycurtis', 'canberra'].map((name) => ({
    name,
    element: reals,
  })),
  ...[3, 1.7].map((p) => ({ name: 'minkowski', element: reals, p })),
  ...['cosine', 'correlation'].map((name) => ({ name, element: reals, count: FEW })),
  { name: 'hamming', element: labels },
  ...['jaccard', 'dice', 'russellrao', 'yule'].map((name) => ({ name, element: flags })),
];

/** Times weighted `cdist` for each kind of metric. */
export async function run(bench: Bench): Promise<void> {
  const w = tensor(fillRandom(new Float64Array(WIDTH), 3).map(Math.abs), [WIDTH]);
  for (const { name, element, count = COUNT, p } of ROWS) {
    const [a, b] = [1, 2].map((seed) => points(count, seed, element));
    const order = p === undefined ? '' : `, p=${p}`;
    const options = p === undefined ? { w } : { w, p };
    await bench.contest({
      work: `Weighted cdist '${name}'${order}, float64, ${count}×${count}×${WIDTH}`,
      ours: { run: () => cdist(a, b, name, options) },
      peers: [
        {
          name: 'SciPy',
          python: {
            inputs: { a, b, w },
            setup: 'from scipy.spatial.distance import cdist',
            expression: `cdist(a, b, '${name}', w=w${order})`,
          },
          target: { wasm: 1, native: 1 },
        },
      ],
    });
  }
}
