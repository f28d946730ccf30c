import { type Distance, defineDistance, type Floats } from '@normkit/core';
import { dot } from '@normkit/kernels/pairs';
import { defineForm } from '../forms/define-form.js';
import { add, addProduct, addTotal, emptyTotal, isSafe, type Total, totalValue } from '../support/total.js';
import { DISTANCES } from './support/description.js';

function addEach(total: Total, x: Floats, y: Floats): Total {
  for (let i = 0; i < x.length; i++) addProduct(total, x[i], y[i]);
  return total;
}

/** −Σxy, so that the largest inner product comes first in a ranking. Of the laws, it keeps only symmetry. */
export const NegativeDot: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Total>({
  name: 'NegativeDot',
  formula: { kind: 'sum', term: 'product', finish: 'negate' },
  scaling: { of: 'each', degree: 1 },
  module: DISTANCES,
  laws: { symmetric: true },
  form: /* @__PURE__ */ defineForm({ term: 'products', outcome: 'negated' }),
  start: emptyTotal,
  stepBlock(total: Total, x: Floats, y: Floats) {
    const sum = dot(x, y);
    return isSafe(sum, x) ? add(total, sum) : addEach(total, x, y);
  },
  merge: addTotal,
  // Subtracting from zero, unlike negating, never gives -0.
  finish: (total) => 0 - totalValue(total),
  ignoresZeros: true,
  fromSum: { term: 'products', finish: (sum) => 0 - sum },
  measureFloats(x, y) {
    const sum = dot(x, y);
    return 0 - (isSafe(sum, x) ? sum : totalValue(addEach(emptyTotal(), x, y)));
  },
});
