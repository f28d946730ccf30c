// Single entrywise norms and distances.
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import { distance, Frobenius, norm, PNorm } from '@normkit/core';
import dnrm2 from '@stdlib/blas-base-dnrm2';
import * as math from 'mathjs';
import { distance as mlDistance } from 'ml-distance';
import { Matrix } from 'ml-matrix';
import * as numpyTs from 'numpy-ts';
import type { Bench } from '../harness/bench.js';
import { fillRandom, rowsOf } from '../harness/data.js';
import { exactEuclidean } from '../harness/exact.js';

function plainLoop(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return Math.sqrt(sum);
}

function powLoop(x: Float64Array, p: number): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += Math.abs(x[i]) ** p;
  return sum ** (1 / p);
}

async function euclidean(bench: Bench, length: number, overNumpy: number): Promise<void> {
  const x = fillRandom(new Float64Array(length), 1);
  const theirs = numpyTs.array(x as unknown as number[]);
  await bench.contest({
    work: `Euclidean norm, float64, n = ${length.toLocaleString('en')}`,
    ours: { run: () => norm(x) },
    peers: [
      { name: 'a plain loop', run: () => plainLoop(x), target: { wasm: 2.3, native: 2.3 } },
      { name: 'stdlib dnrm2', run: () => dnrm2(length, x, 1), target: { wasm: 3, native: 3 } },
      { name: 'numpy-ts', run: () => numpyTs.linalg.norm(theirs), target: { wasm: 1, native: 1 } },
      {
        name: 'NumPy',
        python: { inputs: { x: { data: x, shape: [length] } }, expression: 'np.linalg.norm(x)' },
        target: { native: overNumpy },
      },
    ],
    exact: exactEuclidean(x),
    bytes: x.byteLength,
  });
}

async function vectorDistance(bench: Bench): Promise<void> {
  const [a, b] = [2, 3].map((seed) => fillRandom(new Float32Array(1536), seed));
  // ml-distance declares plain arrays, but reads typed ones as fast.
  const [x, y] = [a, b] as unknown as number[][];
  await bench.contest({
    work: 'Euclidean distance, float32, n = 1,536, against JavaScript',
    ours: { run: () => distance(a, b) },
    peers: [{ name: 'ml-distance', run: () => mlDistance.euclidean(x, y), target: { wasm: 5, native: 5 } }],
    exact: exactEuclidean(a, b),
    tolerance: 1e-6,
  });
}

async function throughAdapters(bench: Bench): Promise<void> {
  const data = fillRandom(new Float64Array(5000), 4);
  const rows = rowsOf(data, 50).map((row) => Array.from(row));
  const [ml, dense] = [new Matrix(rows), math.matrix(rows)];
  const [exact, target] = [exactEuclidean(data), { wasm: 15, native: 15 }];
  await bench.contest({
    work: 'Frobenius norm, ml-matrix, 100×50',
    ours: { run: () => norm(ml, Frobenius) },
    peers: [{ name: 'ml-matrix', run: () => ml.norm('frobenius'), target }],
    exact,
  });
  await bench.contest({
    work: 'Frobenius norm, mathjs, 100×50',
    ours: { run: () => norm(dense, Frobenius) },
    peers: [{ name: 'mathjs', run: () => math.norm(dense, 'fro'), target }],
    exact,
  });
}

async function otherPowers(bench: Bench): Promise<void> {
  const x = fillRandom(new Float64Array(5000), 5);
  const [cubic, fractional] = [PNorm(3), PNorm(2.5)];
  await bench.contest({
    work: 'PNorm(3), float64, n = 5,000',
    ours: { run: () => norm(x, cubic) },
    peers: [
      { name: 'our Euclidean', run: () => norm(x), yardstick: true, target: { wasm: 1 / 1.5, native: 1 / 1.5 } },
      { name: 'Math.pow loop', run: () => powLoop(x, 3) },
    ],
  });
  await bench.contest({
    work: 'PNorm(2.5), float64, n = 5,000',
    ours: { run: () => norm(x, fractional) },
    peers: [{ name: 'Math.pow loop', run: () => powLoop(x, 2.5), target: { wasm: 2, native: 2 } }],
  });
}

/** Times whole-value norms and distances of a few thousand elements and up. */
export async function run(bench: Bench): Promise<void> {
  await euclidean(bench, 5000, 2.5);
  await euclidean(bench, 1e6, 1);
  await vectorDistance(bench);
  await throughAdapters(bench);
  await otherPowers(bench);
}
