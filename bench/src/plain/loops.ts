// The loops that a user would write. Each is compiled by itself, so that it meets only what it is shown.
import { fillRandom } from '../harness/data.js';

const EACH = 'for (let i = 0; i < a.length; i++)';

/** The statements of a function of `a` and `b`. */
export const BY_HAND: Record<string, string> = {
  Euclidean: `let sum = 0; ${EACH} { const gap = a[i] - b[i]; sum += gap * gap; } return Math.sqrt(sum);`,
  Manhattan: `let sum = 0; ${EACH} sum += Math.abs(a[i] - b[i]); return sum;`,
  Cosine: `let ab = 0, aa = 0, bb = 0; ${EACH} { ab += a[i] * b[i]; aa += a[i] * a[i]; bb += b[i] * b[i]; }
    return 1 - ab / Math.sqrt(aa * bb);`,
  normalize: `let sum = 0; ${EACH} sum += a[i] * a[i]; const size = Math.sqrt(sum); ${EACH} a[i] /= size; return a;`,
  Haversine: `const north = Math.sin((a[0] - b[0]) / 2), east = Math.sin((a[1] - b[1]) / 2);
    return 2 * 6371 * Math.asin(Math.sqrt(north * north + Math.cos(a[0]) * Math.cos(b[0]) * east * east));`,
};

/** The kinds of array that V8 tells apart, each made from doubles. */
export const KINDS = {
  packed: (values: Float64Array): number[] => JSON.parse(`[${values.join()}]`),
  integers: (values: Float64Array): number[] =>
    JSON.parse(`[${values.map((value) => Math.ceil(99 * value) || 1).join()}]`),
  holey(values: Float64Array): number[] {
    const array = new Array<number>(values.length);
    for (let i = 0; i < values.length; i++) array[i] = values[i];
    return array;
  },
  float32: (values: Float64Array): Float32Array => Float32Array.from(values),
};

/** Repeatable vectors of one kind. */
export function vectors(kind: keyof typeof KINDS, count: number, length: number, seed: number): unknown[] {
  return Array.from({ length: count }, (_, i) => KINDS[kind](fillRandom(new Float64Array(length), seed + 7 * i)));
}

// V8 shares what it learns between functions of the same text.
let compiled = 0;
const compile = (names: string, statements: string) => new Function(names, `${statements} // ${compiled++}`);

/** A function of two vectors, the first of `kind`. If `isMixed`, it has met every kind of plain array. */
export function handLoop(
  statements: string,
  isMixed: boolean,
  kind: keyof typeof KINDS,
): (a: unknown, b: unknown) => number {
  const loop = compile('a, b', statements) as (a: unknown, b: unknown) => number;
  for (let round = 0; isMixed && round < 200; round++) {
    for (const plain of ['packed', 'integers', 'holey'] as const) {
      loop(vectors(kind === 'float32' ? kind : plain, 1, 8, 1)[0], vectors(plain, 1, 8, 2)[0]);
    }
  }
  return loop;
}

/** Sums `expression` over the pairs `a` and `b`, so that no result is optimised away. It may use `call` and `descriptor`. */
export function overPairs(
  expression: string,
  call: unknown,
  first: unknown[],
  second: unknown[],
  descriptor?: unknown,
): () => number {
  const statements = `return () => {
    let sum = 0;
    for (let k = 0; k < first.length; k++) { const a = first[k], b = second[k]; sum += ${expression}; }
    return sum;
  };`;
  return compile('call, first, second, descriptor', statements)(call, first, second, descriptor);
}
