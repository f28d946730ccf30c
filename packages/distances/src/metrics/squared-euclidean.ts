import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { defineForm } from '../forms/define-form.js';
import { add, addProduct, addTotal, emptyTotal, isSafe, type Total, totalValue } from '../support/total.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { gapBetween } from './support/elements.js';

function addEach(total: Total, x: Floats, y: Floats): Total {
  // Equal points are the common way to get here, and need no more than this.
  if (powerSum(Infinity, x, y) === 0) return total;
  for (let i = 0; i < x.length; i++) addProduct(total, x[i] - y[i], x[i] - y[i]);
  return total;
}

/** Σ|x − y|². It ranks points as `Euclidean` does, but breaks the triangle inequality. */
export const SquaredEuclidean: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Total>({
  name: 'SquaredEuclidean',
  formula: { kind: 'sum', term: 'squaredGap' },
  scaling: { of: 'gaps' },
  module: DISTANCES,
  laws: SEMIMETRIC,
  form: /* @__PURE__ */ defineForm({ term: 'squares' }),
  start: emptyTotal,
  stepBlock(total: Total, x: Floats, y: Floats) {
    const sum = powerSum(2, x, y);
    return isSafe(sum, x) ? add(total, sum) : addEach(total, x, y);
  },
  stepElements(total: Total, x: unknown, y: unknown) {
    const gap = gapBetween(x, y);
    return addProduct(total, gap, gap);
  },
  merge: addTotal,
  finish: (total) => totalValue(total),
  ignoresZeros: true,
  fromSum: { term: 'squares' },
  measureFloats(x, y) {
    const sum = powerSum(2, x, y);
    return isSafe(sum, x) ? sum : totalValue(addEach(emptyTotal(), x, y));
  },
});
