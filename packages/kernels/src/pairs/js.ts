import { countBits } from '../count-bits.js';
import type { PairKernels } from './contract.js';
import { sumsOfFloats } from './float-loops.js';
import { cosineOf } from './quotient.js';

/** The pair kernels in plain JavaScript. */
export const jsPairs: Required<PairKernels> = {
  dot: (x, y) => sumsOfFloats('products', x, y).sum,

  cosine(x, y) {
    const { sum, xx, yy } = sumsOfFloats('cosine', x, y);
    return cosineOf(x, sum, xx, yy);
  },

  cosineSums(x, y, out) {
    ({ sum: out[0], xx: out[1], yy: out[2] } = sumsOfFloats('cosine', x, y));
  },

  byteSum(term, x, y) {
    const ofGaps = term === 'magnitudes' || term === 'squares';
    let sum = 0;
    let xx = 0;
    let yy = 0;
    for (let i = 0; i < x.length; i++) {
      const a = ofGaps ? Math.abs(x[i] - y[i]) : x[i];
      sum += ofGaps ? a : a * y[i];
      xx += a * a;
      yy += y[i] * y[i];
    }
    return term === 'cosine' ? sum / Math.sqrt(xx * yy) : term === 'squares' ? xx : sum;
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
