import { countBits } from '../count-bits.js';
import type { Floats } from '../floats.js';
import type { PairKernels } from './contract.js';
import { cosineOf } from './quotient.js';

// This many plain additions stay inside the error budget; compensation carries the rest.
const RUN = 8;

function dot(x: Floats, y: Floats): number {
  let total = 0;
  let error = 0;
  for (let i = 0; i < x.length; ) {
    let run = -error;
    for (const stop = Math.min(i + RUN, x.length); i < stop; i++) run += x[i] * y[i];
    const next = total + run;
    error = next - total - run;
    total = next;
  }
  return total;
}

function cosineSums(x: Floats, y: Floats, out: Float64Array): void {
  if (x.length > 2 * RUN) {
    out[0] = dot(x, y);
    out[1] = dot(x, x);
    out[2] = dot(y, y);
    return;
  }
  let xy = 0;
  let xx = 0;
  let yy = 0;
  for (let i = 0; i < x.length; i++) {
    xy += x[i] * y[i];
    xx += x[i] * x[i];
    yy += y[i] * y[i];
  }
  out[0] = xy;
  out[1] = xx;
  out[2] = yy;
}

const sums = /* @__PURE__ */ new Float64Array(3);

/** The pair kernels in plain JavaScript. */
export const jsPairs: PairKernels = {
  dot,
  cosineSums,

  cosine(x, y) {
    cosineSums(x, y, sums);
    return cosineOf(x, sums);
  },

  differingBits(x, y) {
    let count = 0;
    for (let i = 0; i < x.length; ) {
      let word = 0;
      for (const stop = Math.min(i + 4, x.length); i < stop; i++) word = (word << 8) | (x[i] ^ y[i]);
      count += countBits(word);
    }
    return count;
  },
};
