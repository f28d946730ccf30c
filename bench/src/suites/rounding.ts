// What the same bits on every backend cost, beside a loop that rounds at every step.
import { CorrectlyRounded, distance, Euclidean, norm } from '@normkit/core';
import type { Bench } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';
import { exactEuclidean } from '../harness/exact.js';

function plainNorm(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return Math.sqrt(sum);
}

function plainDistance(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] - y[i]) * (x[i] - y[i]);
  return Math.sqrt(sum);
}

export async function run(bench: Bench): Promise<void> {
  const [x, y] = [1, 2].map((seed) => fillRandom(new Float64Array(5000), seed));
  const rounded = CorrectlyRounded(Euclidean);
  const target = { wasm: 0.5, native: 1 };
  await bench.contest({
    work: 'Correctly rounded Euclidean norm, float64, n = 5,000',
    ours: { run: () => norm(x, rounded) },
    peers: [{ name: 'a plain loop', run: () => plainNorm(x), target }],
    exact: exactEuclidean(x),
  });
  await bench.contest({
    work: 'Correctly rounded Euclidean distance, float64, n = 5,000',
    ours: { run: () => distance(x, y, rounded) },
    peers: [{ name: 'a plain loop', run: () => plainDistance(x, y), target }],
    exact: exactEuclidean(x, y),
  });
}
