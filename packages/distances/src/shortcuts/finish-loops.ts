// V8 inlines a callback only at a call site that has met no other, and a call that is not inlined costs more than
// counting the bits of a pair. Code cannot be generated under a content security policy, so the same loop is written
// several times, and each `finish` that meets many cheap pairs takes one for itself.
// It pays for the benchmark rows "cdist Jaccard, bytes" and those of the other set metrics.

/** What a loop tells `finish` of each pair. */
interface Pair {
  sum: number;
  second: number;
  y: number;
}

/**
 * Turns the sums from `values[at]` into distances, one for each row of which `ys` is known, with the second sums from
 * `seconds[from]`. Gives 0 unless one is in doubt, and so NaN.
 */
export type FinishLoop = <Sums extends Pair>(
  finish: (sums: Sums) => number,
  pair: Sums,
  values: Float64Array,
  at: number,
  ys: Float64Array,
  seconds: Float64Array | undefined,
  from: number,
) => number;

function load<Sums extends Pair>(
  pair: Sums,
  sum: number,
  y: number,
  seconds: Float64Array | undefined,
  at: number,
): Sums {
  pair.sum = sum;
  pair.y = y;
  if (seconds !== undefined) pair.second = seconds[at];
  return pair;
}

function put(values: Float64Array, at: number, y: number, distance: number): number {
  const isSound = y < Infinity && !Number.isNaN(distance - values[at]);
  values[at] = isSound ? distance : NaN;
  return isSound ? 0 : 1;
}

// biome-ignore format: one loop a line shows that they are the same
const LOOPS: FinishLoop[] = [
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
  (f, pair, v, at, ys, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) d |= put(v, at + j, ys[j], f(load(pair, v[at + j], ys[j], s, from + j))); return d; },
];

// A callback earns a loop of its own with this many pairs. The first loop is shared by the rest.
const HOT = 20_000;

const seen = /* @__PURE__ */ new WeakMap<object, number | FinishLoop>();

/** The loop for a callback that is about to finish `cheapPairs` pairs whose sums took little time. */
export function loopFor(finish: object, cheapPairs: number): FinishLoop {
  const before = seen.get(finish) ?? 0;
  if (typeof before !== 'number') return before;
  const own = before + cheapPairs >= HOT && LOOPS.length > 1 ? LOOPS.pop() : undefined;
  seen.set(finish, own ?? before + cheapPairs);
  return own ?? LOOPS[0];
}
