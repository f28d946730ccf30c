// One pair of vectors at a time: embeddings, as a search loop compares them.
import { distance, type Floats } from '@normkit/core';
import { BitHamming, Cosine } from '@normkit/distances';
import cosineSimilarity from 'compute-cosine-similarity';
import simsimd from 'simsimd';
import type { Bench } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';
import { exactCosine, exactEuclidean } from '../harness/exact.js';

const { cosine, euclidean, hamming } = simsimd;

/** Each length, with the ratio to simsimd that the native backend aims for. */
const LENGTHS = [
  [128, 1.5],
  [768, 1.3],
  [1536, 1.3],
  [1e6, 1],
];

async function againstSimsimd(bench: Bench, a: Floats, b: Floats, native: number): Promise<void> {
  const input = `float${8 * a.BYTES_PER_ELEMENT}, n = ${a.length.toLocaleString('en')}`;
  const contests = [
    { name: 'Euclidean distance', ours: () => distance(a, b), theirs: () => euclidean(a, b), exact: exactEuclidean },
    { name: 'Cosine', ours: () => distance(a, b, Cosine), theirs: () => cosine(a, b), exact: exactCosine },
  ];
  for (const { name, ours, theirs, exact } of contests) {
    const work = `${name}, ${input}`;
    if (!bench.wants(work)) continue;
    await bench.contest({
      work,
      ours: { run: ours },
      peers: [{ name: 'simsimd', run: theirs, target: { native } }],
      exact: exact(a, b),
      tolerance: a instanceof Float32Array ? 1e-3 : 1e-6,
      bytes: 2 * a.byteLength,
    });
  }
}

async function againstJavaScript(bench: Bench): Promise<void> {
  const [a, b] = [1, 2].map((seed) => fillRandom(new Float32Array(1536), seed));
  // It takes only plain arrays, so it is given them ready-made.
  const [first, second] = [Array.from(a), Array.from(b)];
  await bench.contest({
    work: 'Cosine, float32, n = 1,536, against JavaScript',
    ours: { run: () => distance(a, b, Cosine) },
    peers: [
      {
        name: 'compute-cosine-similarity',
        run: () => 1 - (cosineSimilarity(first, second) as number),
        target: { wasm: 4, native: 4 },
      },
    ],
    exact: exactCosine(a, b),
    tolerance: 1e-6,
  });
}

async function packedBits(bench: Bench): Promise<void> {
  const [a, b] = [3, 4].map((seed) =>
    Uint8Array.from(fillRandom(new Float64Array(192), seed), (value) => 128 + 128 * value),
  );
  await bench.contest({
    work: 'BitHamming, 1,536 bits',
    ours: { run: () => distance(a, b, BitHamming) },
    peers: [{ name: 'simsimd', run: () => hamming(a, b) }],
    exact: a.reduce((count, byte, i) => count + (byte ^ b[i]).toString(2).replaceAll('0', '').length, 0),
  });
}

/** Times single distances between embeddings. */
export async function run(bench: Bench): Promise<void> {
  // A program that meets every float type and length does so before, not between, the timings.
  const pairs = [Float32Array, Float64Array].flatMap((Type) =>
    LENGTHS.map(([length, target]) => ({
      a: fillRandom(new Type(length), 1),
      b: fillRandom(new Type(length), 2),
      target,
    })),
  );
  for (let round = 0; round < 20; round++) for (const { a, b } of pairs) distance(a, b, Cosine);
  await againstJavaScript(bench);
  for (const { a, b, target } of pairs) await againstSimsimd(bench, a, b, target);
  await packedBits(bench);
}
