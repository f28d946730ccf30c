// Plain arrays and small matrices, against the loop or the host's own call that a user would otherwise write.
import { type Distance, distance, Euclidean, norm, normalize } from '@normkit/core';
import { Cosine, Haversine, Manhattan, nearest } from '@normkit/distances';
import type { Bench } from '../harness/bench.js';
import { useMixedTypes } from '../harness/mixed-use.js';
import { bytes, hosts } from '../plain/hosts.js';
import { BY_HAND, handLoop, type KINDS, overPairs, vectors } from '../plain/loops.js';

/** It measures a fresh process first, and then mixes types itself. */
export const startsFresh = true;

const METRICS: Record<string, Distance> = { Euclidean, Manhattan, Cosine };
const PAIRS = 64;

type Kind = keyof typeof KINDS;

/** Times a call of `a` and `b` over many pairs against a loop, which in mixed use has met every kind of plain array too. */
async function race(
  bench: Bench,
  work: string,
  [kind, length, isMixed]: readonly [Kind, number, boolean],
  [call, descriptor]: readonly [unknown, Distance?],
  statements: string,
): Promise<void> {
  const title = `${work}, n = ${length.toLocaleString('en')}, ${isMixed ? 'after mixed use' : 'fresh'}`;
  if (!bench.wants(title)) return;
  const inputs = (): [unknown[], unknown[]] => [vectors(kind, PAIRS, length, 1), vectors('packed', PAIRS, length, 2)];
  const least = length > 16 ? 1 : 0.5;
  const hand = handLoop(statements, isMixed, kind);
  const [argument, end] = descriptor ? ['a, b, descriptor', ''] : ['a', '[0]'];
  await bench.contest({
    work: `${title}, ${PAIRS} calls`,
    ours: { run: overPairs(`call(${argument})${end}`, call, ...inputs(), descriptor) },
    peers: [
      {
        name: 'a plain loop',
        run: overPairs(`call(a, b)${end}`, hand, ...inputs()),
        target: { wasm: least, native: least },
      },
    ],
  });
}

async function plainVectors(bench: Bench, isMixed: boolean): Promise<void> {
  for (const [name, metric] of Object.entries(METRICS)) {
    // Short vectors reach no kernel, so the second backend would only repeat the first.
    for (const length of bench.backend === 'wasm' ? [2, 16, 64, 1536] : [1536]) {
      await race(bench, `${name}, two number[]`, ['packed', length, isMixed], [distance, metric], BY_HAND[name]);
    }
  }
  if (bench.backend !== 'wasm') return;
  for (const length of [8, 384]) {
    await race(
      bench,
      'Cosine, Float32Array against number[]',
      ['float32', length, isMixed],
      [distance, Cosine],
      BY_HAND.Cosine,
    );
  }
  await race(bench, 'normalize, number[]', ['packed', 3, isMixed], [normalize], BY_HAND.normalize);
  await race(bench, 'Haversine, two number[]', ['packed', 2, isMixed], [distance, Haversine(6371)], BY_HAND.Haversine);
}

async function unpreparedSearch(bench: Bench): Promise<void> {
  const work = 'nearest Cosine, k = 10, 10,000×384 as number[][], unprepared, 1 query';
  if (!bench.wants(work)) return;
  const [query, ...rows] = vectors('packed', 10_001, 384, 3) as number[][];
  const between = handLoop(BY_HAND.Cosine, true, 'packed');
  const byHand = (): number[] =>
    rows
      .map((row, index) => ({ index, gap: between(query, row) }))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, 10)
      .map(({ index }) => index);
  await bench.contest({
    work,
    ours: { run: () => nearest(query, rows, { k: 10, metric: Cosine }).indices },
    peers: [{ name: 'the loop and a sort', run: byHand, target: { wasm: 1.2, native: 1.2 } }],
  });
}

function mixPlainArrays(): void {
  for (const length of [3, 40, 200]) {
    const values = (['packed', 'integers', 'holey', 'float32'] as const).map((kind) => vectors(kind, 1, length, 4)[0]);
    for (let round = 0; round < 300; round++) {
      for (const value of values as number[][]) {
        norm(value);
        for (const metric of Object.values(METRICS)) distance(value, values[round % 3] as number[], metric);
      }
    }
  }
}

/** Measures each row in a fresh process, and again after mixed use. */
export async function run(bench: Bench): Promise<void> {
  await plainVectors(bench, false);
  useMixedTypes();
  mixPlainArrays();
  await plainVectors(bench, true);
  await unpreparedSearch(bench);
  await bytes(bench);
  await hosts(bench);
}
