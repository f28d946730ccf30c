import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { add } from '../support/total.js';
import { DISTANCES, METRIC } from './support/description.js';
import { realOf } from './support/elements.js';
import {
  addElementGapAndSum,
  addGapsAndSums,
  emptyFraction,
  type Fraction,
  isOfMagnitudes,
  mergeFractions,
  shareOfTop,
  shareOfUnion,
} from './support/fraction.js';

/** Σ|x − y| / Σ max(x, y), from 0 to 1: `Jaccard` for counts. It is 0 for two zero vectors, and NaN for a negative. */
export const Soergel: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Fraction>({
  name: 'Soergel',
  module: DISTANCES,
  laws: METRIC,
  scaling: { of: 'both', degree: 0 },
  form: /* @__PURE__ */ defineForm({
    rows: 'nonNegative',
    term: 'magnitudes',
    known: 'magnitudes',
    finish: (sums) => Math.min(shareOfUnion(sums), 1),
  }),
  start: emptyFraction,
  isState: isOfMagnitudes,
  stepBlock(fraction: Fraction, x: Floats, y: Floats) {
    for (let i = 0; i < x.length; i++) if (x[i] < 0 || y[i] < 0) add(fraction.top, NaN);
    return addGapsAndSums(fraction, x, y);
  },
  stepElements(fraction: Fraction, x: unknown, y: unknown) {
    if (Math.min(realOf(x), realOf(y)) < 0) add(fraction.top, NaN);
    return addElementGapAndSum(fraction, x, y);
  },
  merge: mergeFractions,
  // The gap and the sum of a pair make twice the larger.
  finish: (fraction) => Math.min(2 * shareOfTop(fraction), 1),
  ignoresZeros: true,
});
