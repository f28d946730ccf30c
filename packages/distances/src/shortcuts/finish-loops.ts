// V8 inlines a callback only at a call site that has met no other, and a call that is not inlined costs more than
// counting the bits of a pair. Code cannot be generated under a content security policy, so the same loop is written
// several times, and each `finish` that meets many cheap pairs takes one for itself.
// It pays for the benchmark rows "cdist Jaccard, bytes" and those of the other set metrics.

/** What a loop tells `finish` of each pair. */
type Pair = Record<'sum' | 'second' | 'x' | 'y' | 'size', number>;

/**
 * Turns the sums from `values[at]` into distances, one for each row of which `ys` is known, with the second sums from
 * `seconds[from]`. A sum that is NaN stays so. Gives NaN if any distance is.
 */
export type FinishLoop = (
  finish: (sums: Pair) => number,
  values: Float64Array,
  at: number,
  x: number,
  ys: Float64Array,
  size: number,
  seconds: Float64Array,
  from: number,
) => number;

const { isNaN: isDoubt } = Number;

// Where the callback is inlined, the pair is never allocated.
// biome-ignore format: one loop a line shows that they are the same
const LOOPS: FinishLoop[] = [
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
  (f, v, at, x, ys, size, s, from) => { let d = 0; for (let j = 0; j < ys.length; j++) { const sum = v[at + j], value = +f({ sum, second: s[from + j], x, y: ys[j], size }); v[at + j] = isDoubt(sum) ? sum : value; d += value - sum; } return d; },
];

const sharedLoop: FinishLoop = (finish, values, at, x, ys, size, seconds, from) => {
  // Starting as doubles, these are never boxed.
  const pair = { size: NaN, x: NaN, y: NaN, sum: NaN, second: NaN };
  pair.x = x;
  pair.size = size;
  let doubt = 0;
  for (let j = 0; j < ys.length; j++) {
    pair.sum = values[at + j];
    pair.y = ys[j];
    pair.second = seconds[from + j];
    if (!isDoubt(pair.sum)) values[at + j] = +finish(pair);
    doubt += values[at + j];
  }
  return doubt;
};

// A callback earns a loop of its own with this many pairs.
const HOT = 20_000;

const seen = /* @__PURE__ */ new WeakMap<object, number | FinishLoop>();

const bySource = /* @__PURE__ */ new Map<string, FinishLoop>();

/** V8 inlines closures of the same code alike. So they share a loop, and a metric made anew for each call uses up one. */
function takeLoop(finish: object): FinishLoop {
  const source = Function.prototype.toString.call(finish);
  const loop = bySource.get(source) ?? LOOPS.pop();
  if (loop) bySource.set(source, loop);
  return loop ?? sharedLoop;
}

/** The loop for a callback that is about to finish `cheapPairs` pairs whose sums took little time. */
export function loopFor(finish: object, cheapPairs: number): FinishLoop {
  const before = seen.get(finish) ?? 0;
  if (typeof before !== 'number') return before;
  const own = before + cheapPairs >= HOT ? takeLoop(finish) : undefined;
  seen.set(finish, own ?? before + cheapPairs);
  return own ?? sharedLoop;
}
