import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { addProducts } from '../support/products.js';
import { addProduct, isNonNegative, isTotal } from '../support/total.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { gapBetween, realOf } from './support/elements.js';
import { emptyFraction, type Fraction, mergeFractions, shareOfTop, shareOfUnion } from './support/fraction.js';
import { addSquaredGaps } from './support/gaps.js';

/**
 * 1 − x·y / (x·x + y·y − x·y), from 0 to 4/3, and 0 for two zero vectors. It is found as
 * Σ(x − y)² / (Σ(x − y)² + x·y), so that close points do not cancel.
 */
export const Tanimoto: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Fraction>({
  name: 'Tanimoto',
  module: DISTANCES,
  laws: SEMIMETRIC,
  scaling: { of: 'both', degree: 0 },
  form: /* @__PURE__ */ defineForm({ term: 'squares', known: 'squares', finish: shareOfUnion }),
  start: emptyFraction,
  isState: ({ top, bottom }) => isNonNegative(top) && isTotal(bottom),
  stepBlock(fraction: Fraction, x: Floats, y: Floats) {
    addSquaredGaps(fraction.top, x, y);
    addProducts(fraction.bottom, x, y);
    return fraction;
  },
  stepElements(fraction: Fraction, x: unknown, y: unknown) {
    addProduct(fraction.bottom, realOf(x), realOf(y));
    const gap = gapBetween(x, y);
    if (gap < Infinity) addProduct(fraction.top, gap, gap);
    else addSquaredGaps(fraction.top, Float64Array.of(realOf(x)), Float64Array.of(realOf(y)));
    return fraction;
  },
  merge: mergeFractions,
  finish: shareOfTop,
  ignoresZeros: true,
});
