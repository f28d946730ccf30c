// What a call costs beside its arithmetic: dispatch, allocation, working memory and a user's callbacks.
import { getHeapSpaceStatistics } from 'node:v8';
import { type BackendName, defineNorm, distance, norm, tensor } from '@normkit/core';
import type { Bench } from '../harness/bench.js';
import { fillRandom, rowsOf } from '../harness/data.js';

/** None of this reaches a kernel that differs between backends. */
export const backends: readonly BackendName[] = ['wasm'];

const COUNT = 1000;
const typed = rowsOf(fillRandom(new Float64Array(3 * COUNT), 1), 3).map((row) => row.slice());
const plain = typed.map((row) => [row[0], row[1], row[2]]);

// Each contestant has a loop of its own, as in a program, and uses the results so that none is optimised away.
const TINY: Record<string, { ours(): number; hypot(): number }> = {
  'plain arrays': {
    ours() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) sum += norm(plain[i]);
      return sum;
    },
    hypot() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) sum += Math.hypot(plain[i][0], plain[i][1], plain[i][2]);
      return sum;
    },
  },
  Float64Arrays: {
    ours() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) sum += norm(typed[i]);
      return sum;
    },
    hypot() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) sum += Math.hypot(typed[i][0], typed[i][1], typed[i][2]);
      return sum;
    },
  },
};

function youngBytes(): number {
  return getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')?.space_used_size ?? NaN;
}

/** The growth of the young heap per call, over too few calls to start a collection. */
function bytesPerCall(loop: () => number): number {
  const ROUNDS = 20;
  globalThis.gc?.();
  const start = youngBytes();
  const idle = youngBytes();
  for (let round = 0; round < ROUNDS; round++) loop();
  return Math.max(0, youngBytes() - idle - (idle - start)) / (ROUNDS * COUNT);
}

async function tinyVectors(bench: Bench): Promise<void> {
  for (const [kind, { ours, hypot }] of Object.entries(TINY)) {
    const work = `Euclidean norms of 1,000 ${kind} of 3 elements`;
    if (!bench.wants(work)) continue;
    await bench.contest({
      work,
      ours: { run: ours },
      peers: [{ name: 'Math.hypot', run: hypot, target: { wasm: 1 } }],
    });
    // The smallest object takes 12 bytes, so less than one a call is the measuring loop's own.
    bench.figure({ work: `${work}, allocation`, value: bytesPerCall(ours), unit: 'bytes a call', atMost: 1 });
  }
}

function mixedLayouts(bench: Bench): void {
  const work = 'Extra memory, distance of 1e7 elements, row-major float64 to column-major float32';
  if (!bench.wants(work)) return;
  const a = tensor(fillRandom(new Float64Array(1e7), 2), [2000, 5000]);
  const b = tensor(fillRandom(new Float32Array(1e7), 3), [2000, 5000], { strides: [1, 2000] });
  // The operands have just raised the process to its peak, so anything more shows as a new one.
  const before = process.resourceUsage().maxRSS;
  distance(a, b);
  bench.figure({ work, value: (process.resourceUsage().maxRSS - before) / 1024, unit: 'MB', atMost: 5 });
}

function huberByHand(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += Math.sqrt(1 + x[i] * x[i]) - 1;
  return sum;
}

function fourthByHand(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i] * (x[i] * x[i]);
  return sum;
}

async function customNorms(bench: Bench): Promise<void> {
  const x = fillRandom(new Float64Array(1e6), 4);
  const sums = { start: () => 0, merge: (a: number, b: number) => a + b, finish: (sum: number) => sum };
  const cases = [
    [defineNorm({ name: 'Huber', ...sums, step: (sum, m) => sum + Math.sqrt(1 + m * m) - 1 }), huberByHand],
    [defineNorm({ name: 'fourth powers', ...sums, step: (sum, m) => sum + m * m * (m * m) }), fourthByHand],
  ] as const;
  for (const [descriptor, byHand] of cases) {
    await bench.contest({
      work: `Custom reduction (${descriptor.name}), n = 1,000,000`,
      ours: { run: () => norm(x, descriptor) },
      peers: [{ name: 'a plain loop', run: () => byHand(x), target: { wasm: 1 / 3 } }],
    });
  }
}

/** Measures each overhead. */
export async function run(bench: Bench): Promise<void> {
  mixedLayouts(bench);
  await tinyVectors(bench);
  await customNorms(bench);
}
