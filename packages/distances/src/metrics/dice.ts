import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { defineForm } from '../forms/define-form.js';
import { addAll, addProduct, isTotal } from '../support/total.js';
import { DISTANCES } from './support/description.js';
import { emptyFraction, type Fraction, fractionValue, mergeFractions } from './support/fraction.js';
import { forEachPiece } from './support/pieces.js';
import { countShared } from './support/sets.js';

function addHuge({ top, bottom }: Fraction, x: Floats, y: Floats): void {
  for (let i = 0; i < x.length; i++) {
    // In order of size, so that swapping the vectors changes no bit.
    const low = Math.min(x[i], y[i]);
    const high = Math.max(x[i], y[i]);
    addProduct(addProduct(top, low, 1 - high), high, 1 - low);
    addProduct(addProduct(bottom, low, 1), high, 1);
  }
}

function addOverlap(fraction: Fraction, first: Floats, second: Floats): Fraction {
  forEachPiece(first, second, (x, y, unshared, members) => {
    for (let i = 0; i < x.length; i++) {
      unshared[i] = x[i] * (1 - y[i]) + y[i] * (1 - x[i]);
      members[i] = x[i] + y[i];
    }
    if (powerSum(Infinity, unshared) + powerSum(Infinity, members) < 1e250) {
      addAll(fraction.top, unshared);
      addAll(fraction.bottom, members);
    } else addHuge(fraction, x, y);
  });
  return fraction;
}

/**
 * 1 − 2Σxy / Σ(x + y): for two sets, the share of their members that the other lacks. As in SciPy, other
 * numbers enter the formula as they are, and only symmetry survives that. It is NaN for two empty sets.
 */
export const Dice: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Fraction>({
  name: 'Dice',
  module: DISTANCES,
  laws: { symmetric: true },
  form: /* @__PURE__ */ defineForm({
    rows: 'nonNegative',
    term: 'unshared',
    known: 'magnitudes',
    finish: ({ sum, x, y }) => sum / (x + y),
  }),
  start: emptyFraction,
  isState: ({ top, bottom }) => isTotal(top) && isTotal(bottom),
  stepBlock: addOverlap,
  merge: mergeFractions,
  finish: fractionValue,
  ignoresZeros: true,
  measureSets: (a, b) => (a.size + b.size - 2 * countShared(a, b)) / (a.size + b.size),
});
