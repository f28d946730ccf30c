import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { addProduct } from '../support/total.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { sizesOf } from './support/elements.js';
import { addGaps, emptyFraction, type Fraction, fractionValue, mergeFractions } from './support/fraction.js';
import { forEachPiece, times } from './support/pieces.js';

/** Σ|x − y| / Σ|x + y|. It is NaN for two zero vectors. */
export const BrayCurtis: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Fraction>({
  name: 'BrayCurtis',
  module: DISTANCES,
  laws: SEMIMETRIC,
  form: /* @__PURE__ */ defineForm({
    term: 'magnitudes',
    secondTerm: 'sums',
    finish: ({ sum, second }) => sum / second,
  }),
  start: emptyFraction,
  stepBlock(fraction: Fraction, first: Floats, second: Floats) {
    addGaps(fraction.top, first, second);
    forEachPiece(first, second, (x, y, left, right) => {
      addGaps(fraction.bottom, x instanceof Float64Array ? x : times(x, 1, left), times(y, -1, right));
    });
    return fraction;
  },
  stepElements(fraction: Fraction, x: unknown, y: unknown) {
    const { gap, sum, unit } = sizesOf(x, y);
    addProduct(fraction.top, gap, unit);
    addProduct(fraction.bottom, sum, unit);
    return fraction;
  },
  merge: mergeFractions,
  finish: fractionValue,
  ignoresZeros: true,
});
