// Runs a form's `finish` over the sums of one row against many.
import { allocateArray } from '@normkit/core/internal';
import { loopFor } from '../shortcuts/finish-loops.js';
import type { DeclaredForm } from './form.js';

/**
 * Turns the outcomes from `values[start]` into distances, for a row of which `x` is known against rows of which `ys`
 * are, with the second sums from `seconds[from]`. `areKnown` is {@link areAllKnown} of `ys`. Tells whether any may be in doubt, and so NaN.
 */
export type Finisher = (
  values: Float64Array,
  start: number,
  x: number,
  ys: Float64Array,
  areKnown: boolean,
  seconds?: Float64Array,
  from?: number,
) => boolean;

/** The finisher of a form that has a `finish`. `cheapPairs` are about to come, if their sums take little time. */
export function finisherOf({ finish, size }: DeclaredForm, width: number, cheapPairs: number): Finisher | undefined {
  if (!finish) return undefined;
  const loop = loopFor(finish, cheapPairs);
  let absent = new Float64Array(0);
  return (values, start, x, ys, areKnown, seconds, from = 0) => {
    // What is known of a row may have overflowed.
    if (!(x < Infinity)) values.fill(NaN, start, start + ys.length);
    for (let j = 0; !areKnown && j < ys.length; j++) if (!(ys[j] < Infinity)) values[start + j] = NaN;
    for (let j = 0; seconds && j < ys.length; j++) if (Number.isNaN(seconds[from + j])) values[start + j] = NaN;
    if (!seconds && absent.length < ys.length)
      absent = allocateArray(Float64Array, ys.length, 'a sum for each row').fill(NaN);
    return Number.isNaN(loop(finish, values, start, x, ys, size ?? width, seconds ?? absent, seconds ? from : 0));
  };
}

/** Whether what is known of every row is in range. */
export function areAllKnown(known: Float64Array): boolean {
  for (let i = 0; i < known.length; i++) if (!(known[i] < Infinity)) return false;
  return true;
}
