// A timer for thousands of cells. It keeps the best of many short turns, which needs no statistics.

const TURN_MILLISECONDS = 0.05;
const MOST_CALLS = 4096;
// V8 compiles a function of several loops well only once it has run them all a few times.
const LEAST_TURNS = 2;

/** Times one call, in turns that grow until the clock can resolve them. */
class Stopwatch {
  best = Infinity;
  private calls = 1;
  output: unknown;

  constructor(private readonly run: () => unknown) {}

  /** Takes turns for about this long. */
  spend(milliseconds: number): void {
    for (let turn = 0, now = performance.now(), end = now + milliseconds; now < end || turn < LEAST_TURNS; turn++) {
      const start = now;
      for (let i = 0; i < this.calls; i++) this.output = this.run();
      now = performance.now();
      this.best = Math.min(this.best, (now - start) / this.calls);
      if (now - start < TURN_MILLISECONDS && this.calls < MOST_CALLS) this.calls *= 2;
    }
  }
}

/** The nanoseconds that each call takes at best, when each is given about this many milliseconds. */
export function race(runs: readonly (() => unknown)[], milliseconds: number): number[] {
  const watches = runs.map((run) => new Stopwatch(run));
  for (let round = 0; round < 2; round++) for (const watch of watches) watch.spend(milliseconds / 2);
  return watches.map(({ best }) => 1e6 * best);
}
