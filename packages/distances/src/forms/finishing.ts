// Runs a form's `finish` over the sums of one row against many.
import { loopFor } from '../shortcuts/finish-loops.js';
import type { DeclaredForm } from './form.js';

/**
 * Turns the outcomes from `values[start]` into distances, for a row of which `x` is known against rows of which `ys`
 * are, with the second sums from `seconds[from]`. Tells whether any is in doubt, and so NaN.
 */
export type Finisher = (
  values: Float64Array,
  start: number,
  x: number,
  ys: Float64Array,
  seconds?: Float64Array,
  from?: number,
) => boolean;

/** The finisher of a form that has a `finish`. `cheapPairs` are about to come, if their sums take little time. */
export function finisherOf({ finish, size }: DeclaredForm, width: number, cheapPairs: number): Finisher | undefined {
  if (!finish) return undefined;
  // Starting as doubles, these are never boxed.
  const pair = { sum: NaN, second: NaN, x: NaN, y: NaN, size: NaN };
  pair.size = size ?? width;
  const loop = loopFor(finish, cheapPairs);
  return (values, start, x, ys, seconds, from = 0) => {
    pair.x = x;
    // What is known of a row may have overflowed.
    if (!(x < Infinity)) values.fill(NaN, start, start + ys.length);
    for (let j = 0; seconds && j < ys.length; j++) if (Number.isNaN(seconds[from + j])) values[start + j] = NaN;
    return loop(finish, pair, values, start, ys, seconds, from) !== 0;
  };
}
