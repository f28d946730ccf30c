import type { Floats } from '@normkit/kernels';
import { type LineKernels, MAX_LINE, MAX_LINE_TERMS } from '@normkit/kernels/internal';
import { LEAST_FLOATS } from './thresholds.js';

/** The addon's sums of any terms over a pair. Each gives 0 unless both rows suit the step. */
export interface LinesAddon {
  sum(job: Float64Array, x: Float64Array, y: Float64Array): number;
  sumWeighted(job: Float64Array, x: Float64Array, y: Float64Array, weights: Float64Array): number;
}

// A job holds the sums, and then the step, the power, the known term, the number of terms and the terms.
const STEP = 2 + MAX_LINE_TERMS;
const TERMS = STEP + 4;

/** Gives a vector as float64, in a buffer of its own if it is not. */
function widener(): (x: Floats) => Float64Array {
  let whole: Float64Array | undefined;
  let part: Float64Array | undefined;
  return (x) => {
    if (x instanceof Float64Array) return x;
    whole ??= new Float64Array(MAX_LINE);
    if (part?.length !== x.length) part = whole.subarray(0, x.length);
    part.set(x);
    return part;
  };
}

/** The line kernels, on the addon. */
export function nativeLines({ sum, sumWeighted }: LinesAddon, portable: LineKernels): LineKernels {
  const job = new Float64Array(TERMS + MAX_LINE_TERMS);
  const [first, second] = [widener(), widener()];
  return {
    sum(recipe, x, y, weights, sums) {
      if (x.length < LEAST_FLOATS) return portable.sum(recipe, x, y, weights, sums);
      const { terms } = recipe;
      job[0] = sums[0];
      job[1] = sums[1];
      job[STEP] = recipe.step;
      job[STEP + 1] = recipe.power;
      job[STEP + 2] = recipe.known;
      job[STEP + 3] = terms.length;
      for (let i = 0; i < terms.length; i++) job[TERMS + i] = terms[i];
      const suits = weights ? sumWeighted(job, first(x), second(y), weights) : sum(job, first(x), second(y));
      for (let i = 0; i < 2 + terms.length; i++) sums[i] = job[i];
      return suits !== 0;
    },
  };
}
