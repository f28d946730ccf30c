import type { ScalingKernels } from './contract.js';

// This many plain additions stay inside the error budget; compensation carries the rest.
const RUN = 8;

/** The scaling kernels in plain JavaScript. */
export const jsScaling: ScalingKernels = {
  divideRows(x, divisors, out) {
    const width = x.length / divisors.length;
    for (let row = 0, at = 0; row < divisors.length; row++) {
      const divisor = divisors[row];
      for (const end = at + width; at < end; at++) out[at] = x[at] / divisor;
    }
  },

  divideColumns(x, divisors, out) {
    for (let start = 0; start < x.length; start += divisors.length) {
      for (let column = 0; column < divisors.length; column++)
        out[start + column] = x[start + column] / divisors[column];
    }
  },

  weigh(x, y, weights, out) {
    for (let i = 0; i < x.length; i++) out[i] = (y === undefined ? x[i] : x[i] - y[i]) * weights[i];
  },

  weighedSquares(x, y, weights) {
    let total = 0;
    let run = 0;
    for (let i = 0; i < x.length; ) {
      for (const stop = Math.min(i + RUN, x.length); i < stop; i++) {
        const product = (y === undefined ? x[i] : x[i] - y[i]) * weights[i];
        run += product * product;
      }
      // The next run starts from what this addition rounds away.
      const next = total + run;
      run += total - next;
      total = next;
    }
    return total;
  },
};
