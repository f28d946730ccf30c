import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { defineForm } from '../forms/define-form.js';
import {
  add,
  addProduct,
  addTotal,
  emptyTotal,
  isNonNegative,
  isSafe,
  type Total,
  totalValue,
} from '../support/total.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { gapBetween, realOf } from './support/elements.js';
import { forEachPiece } from './support/pieces.js';

/** gap / (x + y), even where the sum overflows; NaN for a negative. */
function skew(x: number, y: number, gap: number): number {
  if (x < 0 || y < 0) return NaN;
  return gap === 0 ? 0 : x + y < Infinity ? gap / (x + y) : gap / 2 / (x / 2 + y / 2);
}

/** Σ (x − y)² / (x + y), to which a pair of zeros adds nothing. It is NaN for a negative. */
export const ChiSquared: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Total>({
  name: 'ChiSquared',
  module: DISTANCES,
  laws: SEMIMETRIC,
  scaling: { of: 'both', degree: 1 },
  form: /* @__PURE__ */ defineForm({ rows: 'nonNegative', term: 'chiSquares' }),
  start: emptyTotal,
  isState: isNonNegative,
  stepBlock(total: Total, first: Floats, second: Floats) {
    forEachPiece(first, second, (x, y, terms) => {
      for (let i = 0; i < x.length; i++) terms[i] = (x[i] - y[i]) * skew(x[i], y[i], x[i] - y[i]);
      const sum = powerSum(1, terms);
      if (isSafe(sum)) add(total, sum);
      else for (let i = 0; i < x.length; i++) addProduct(total, x[i] - y[i], skew(x[i], y[i], x[i] - y[i]));
    });
    return total;
  },
  stepElements(total: Total, x: unknown, y: unknown) {
    const gap = gapBetween(x, y);
    return addProduct(total, gap, skew(realOf(x), realOf(y), gap));
  },
  merge: addTotal,
  finish: (total) => totalValue(total),
  ignoresZeros: true,
});
