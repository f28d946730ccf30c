import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { defineForm } from '../forms/define-form.js';
import { add, addTotal, emptyTotal, isNonNegative, type Total, totalValue } from '../support/total.js';
import { DISTANCES, METRIC } from './support/description.js';
import { sizesOf } from './support/elements.js';
import { forEachPiece } from './support/pieces.js';

function relativeGap(x: number, y: number): number {
  const size = Math.abs(x) + Math.abs(y);
  if (size === Infinity) return Math.abs(x / 2 - y / 2) / (Math.abs(x / 2) + Math.abs(y / 2));
  return size === 0 ? 0 : Math.abs(x - y) / size;
}

/** Σ |x − y| / (|x| + |y|), to which a pair of zeros adds nothing. */
export const Canberra: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Total>({
  name: 'Canberra',
  module: DISTANCES,
  laws: METRIC,
  scaling: { of: 'pairs' },
  form: /* @__PURE__ */ defineForm({ term: 'ratios' }),
  start: emptyTotal,
  isState: isNonNegative,
  stepBlock(total: Total, first: Floats, second: Floats) {
    forEachPiece(first, second, (x, y, terms) => {
      for (let i = 0; i < terms.length; i++) terms[i] = relativeGap(x[i], y[i]);
      add(total, powerSum(1, terms));
    });
    return total;
  },
  stepElements(total: Total, x: unknown, y: unknown) {
    const { gap, size } = sizesOf(x, y);
    return size === 0 ? total : add(total, gap / size);
  },
  merge: addTotal,
  finish: (total) => totalValue(total),
  ignoresZeros: true,
});
