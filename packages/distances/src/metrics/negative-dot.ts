import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { addProducts, sumOfProducts } from '../support/products.js';
import { addTotal, emptyTotal, isTotal, type Total, totalValue } from '../support/total.js';
import { DISTANCES } from './support/description.js';

/** −Σxy, so that the largest inner product comes first in a ranking. Of the laws, it keeps only symmetry. */
export const NegativeDot: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Total>({
  name: 'NegativeDot',
  formula: { kind: 'sum', term: 'product', finish: 'negate' },
  scaling: { of: 'each', degree: 1 },
  module: DISTANCES,
  laws: { symmetric: true },
  form: /* @__PURE__ */ defineForm({ term: 'products', outcome: 'negated' }),
  start: emptyTotal,
  isState: isTotal,
  stepBlock: addProducts,
  merge: addTotal,
  // Subtracting from zero, unlike negating, never gives -0.
  finish: (total) => 0 - totalValue(total),
  ignoresZeros: true,
  measureFloats: (x, y) => 0 - sumOfProducts(x, y),
});
