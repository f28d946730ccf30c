// V8 inlines a callback only at a call site that has met no other, and a call that is not inlined costs more than
// counting the bits of a pair. Code cannot be generated under a content security policy, so the same loop is written
// several times, and each `finish` that meets many cheap pairs takes one for itself.
// It pays for the benchmark rows "cdist Jaccard, bytes" and those of the other set metrics.

/** The sums of one row against many. */
export interface Strip<Sums> {
  readonly count: number;
  at(column: number): Sums;
  put(column: number, distance: number): void;
}

/** Turns each of a strip's sums into its distance. */
export type FinishLoop = <Sums>(finish: (sums: Sums) => number, strip: Strip<Sums>) => void;

// biome-ignore format: one loop a line shows that they are the same
const LOOPS: FinishLoop[] = [
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
  (finish, strip) => { for (let j = 0; j < strip.count; j++) strip.put(j, finish(strip.at(j))); },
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
