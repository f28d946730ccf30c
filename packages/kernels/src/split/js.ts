import { SPLIT_TERMS, type SplitKernels } from './contract.js';

const RUN = 64;

/** The split sums in plain JavaScript. */
export const jsSplit: SplitKernels = {
  splitSum(term, x, y, xShift, yShift, out) {
    let highs = 0;
    let rests = 0;
    for (let at = 0; at < x.length; ) {
      let rest = 0;
      for (const end = Math.min(at + RUN, x.length); at < end; at++) {
        const a = x[at];
        const b = y === undefined ? 0 : y[at];
        const factor = term === SPLIT_TERMS.product ? a : a - b;
        const high = factor + xShift - xShift;
        if (term === SPLIT_TERMS.product) {
          const other = b + yShift - yShift;
          highs += high * other;
          rest += high * (b - other) + (a - high) * b;
          continue;
        }
        // The second part is what the subtraction rounded away (Knuth).
        const fromB = a - factor;
        const low = factor - high + (a - (factor + fromB) + (fromB - b));
        highs += term === SPLIT_TERMS.gap ? Math.abs(high) : high * high;
        rest += low * (term === SPLIT_TERMS.gap ? Math.sign(factor) : high + factor);
      }
      rests += rest;
    }
    out[0] = highs;
    out[1] = rests;
  },
};
