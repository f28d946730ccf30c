// Norms along an axis of a batch of embeddings.
import { Euclidean, norm, tensor } from '@normkit/core';
import '@tensorflow/tfjs-backend-wasm';
import * as tf from '@tensorflow/tfjs-core';
import type { Bench } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';
import { exactEuclidean } from '../harness/exact.js';

const [HEIGHT, WIDTH] = [10_000, 768];

/** Times row and column norms. tfjs's copy of the data is in its own memory beforehand. */
export async function run(bench: Bench): Promise<void> {
  await tf.setBackend('wasm');
  const data = fillRandom(new Float32Array(HEIGHT * WIDTH), 1);
  const ours = tensor(data, [HEIGHT, WIDTH]);
  const theirs = tf.tensor2d(data, [HEIGHT, WIDTH]);
  const column = (j: number): Float32Array => Float32Array.from({ length: HEIGHT }, (_, i) => data[i * WIDTH + j]);
  const row = (i: number): Float32Array => data.subarray(i * WIDTH, (i + 1) * WIDTH);
  for (const axis of [1, 0]) {
    await bench.contest({
      work: `${axis ? 'Row' : 'Column'} norms, float32, 10,000×768`,
      ours: { run: () => norm(ours, Euclidean, { axis }) },
      peers: [
        { name: 'our flat norm', run: () => norm(data), yardstick: true, target: { wasm: 0.5, native: 0.5 } },
        {
          name: 'tfjs (wasm)',
          run: () => tf.tidy(() => tf.norm(theirs, 'euclidean', axis).dataSync()),
          target: { wasm: 5, native: 5 },
        },
        {
          name: 'NumPy',
          python: { inputs: { x: { data, shape: [HEIGHT, WIDTH] } }, expression: `np.linalg.norm(x, axis=${axis})` },
          target: axis ? { native: 4 } : {},
        },
      ],
      exact: Array.from({ length: 20 }, (_, i) => exactEuclidean(axis ? row(i) : column(i))),
      tolerance: 1e-4,
      bytes: data.byteLength,
    });
  }
}
