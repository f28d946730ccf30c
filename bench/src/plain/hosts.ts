// Other libraries' matrices against their own calls, and 8-bit integers against simsimd.
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-tfjs';
import '@tensorflow/tfjs-backend-cpu';
import { distance, Euclidean, norm } from '@normkit/core';
import { Cosine } from '@normkit/distances';
import * as tf from '@tensorflow/tfjs-core';
import * as math from 'mathjs';
import { Matrix } from 'ml-matrix';
import simsimd from 'simsimd';
import type { Bench } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';
import { vectors } from './loops.js';

const LEVEL = { wasm: 1, native: 1 };

const rowsOf = (size: number, seed: number): number[][] => vectors('packed', size, size, seed) as number[][];

function acrossLibraries(a: Float64Array[], b: number[][]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    const [own, other] = [a[i], b[i]];
    for (let j = 0; j < own.length; j++) sum += (own[j] - other[j]) * (own[j] - other[j]);
  }
  return Math.sqrt(sum);
}

async function largeMatrices(bench: Bench): Promise<void> {
  const work = 'Euclidean distance, ml-matrix to mathjs, 1000×1000';
  if (!bench.wants(work)) return;
  const [a, b] = [new Matrix(rowsOf(1000, 1)), math.matrix(rowsOf(1000, 2))];
  const { data } = a as unknown as { data: Float64Array[] };
  await bench.contest({
    work,
    ours: { run: () => distance(a, b) },
    peers: [{ name: 'a plain loop', run: () => acrossLibraries(data, b.valueOf() as number[][]), target: LEVEL }],
  });
}

const numberFrom = (scalar: () => tf.Tensor): number => tf.tidy(() => scalar().dataSync()[0]);

/** Times the matrices of the hosts that have a norm of their own. */
export async function hosts(bench: Bench): Promise<void> {
  await tf.setBackend('cpu');
  await largeMatrices(bench);
  for (const size of bench.backend === 'wasm' ? [3, 4] : []) {
    const [a, b] = [1, 2].map((seed) => new Matrix(rowsOf(size, seed)));
    const [c, d] = [1, 2].map((seed) => math.matrix(rowsOf(size, seed)));
    const [e, f] = [1, 2].map((seed) => tf.tensor2d(rowsOf(size, seed)));
    const contests = [
      ['Frobenius norm', 'ml-matrix', () => norm(a), () => a.norm('frobenius')],
      ['Euclidean distance', 'ml-matrix', () => distance(a, b), () => Matrix.sub(a, b).norm('frobenius')],
      ['Frobenius norm', 'mathjs', () => norm(c), () => math.norm(c, 'fro')],
      ['Euclidean distance', 'mathjs', () => distance(c, d), () => math.norm(math.subtract(c, d), 'fro')],
      ['Frobenius norm', 'tfjs', () => norm(e), () => numberFrom(() => tf.norm(e))],
      ['Euclidean distance', 'tfjs', () => distance(e, f), () => numberFrom(() => tf.norm(tf.sub(e, f)))],
    ] as const;
    for (const [work, name, ours, run] of contests) {
      await bench.contest({
        work: `${work}, ${name}, ${size}×${size}`,
        ours: { run: ours },
        peers: [{ name, run, target: LEVEL }],
        tolerance: 1e-6,
      });
    }
  }
}

/** Times distances between vectors of 8-bit integers. */
export async function bytes(bench: Bench): Promise<void> {
  for (const Type of [Int8Array, Uint8Array]) {
    const [a, b] = [1, 2].map((seed) => new Type(fillRandom(new Float64Array(1536), seed).map((value) => 128 * value)));
    for (const [metric, theirs] of [
      [Euclidean, simsimd.euclidean],
      [Cosine, simsimd.cosine],
    ] as const) {
      await bench.contest({
        work: `${metric.name}, ${Type.name}, n = 1,536`,
        ours: { run: () => distance(a, b, metric) },
        peers: [{ name: 'simsimd', run: () => theirs(a, b), target: { wasm: 0.7, native: 1.2 } }],
        tolerance: 1e-5,
      });
    }
  }
}
