import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import {
  addElementGapAndSum,
  addGapsAndSums,
  emptyFraction,
  type Fraction,
  fractionValue,
  isOfMagnitudes,
  mergeFractions,
} from './support/fraction.js';

/** Σ|x − y| / Σ|x + y|. It is NaN for two zero vectors. */
export const BrayCurtis: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Fraction>({
  name: 'BrayCurtis',
  module: DISTANCES,
  laws: SEMIMETRIC,
  scaling: { of: 'both', degree: 0 },
  form: /* @__PURE__ */ defineForm({
    term: 'magnitudes',
    secondTerm: 'sums',
    finish: ({ sum, second }) => sum / second,
  }),
  start: emptyFraction,
  isState: isOfMagnitudes,
  stepBlock: addGapsAndSums,
  stepElements: addElementGapAndSum,
  merge: mergeFractions,
  finish: fractionValue,
  ignoresZeros: true,
});
