import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { addProduct, addTotal, emptyTotal, isNonNegative, type Total, totalValue } from '../support/total.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { gapBetween } from './support/elements.js';
import { addSquaredGaps } from './support/gaps.js';

/** Σ|x − y|². It ranks points as `Euclidean` does, but breaks the triangle inequality. */
export const SquaredEuclidean: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Total>({
  name: 'SquaredEuclidean',
  formula: { kind: 'sum', term: 'squaredGap' },
  scaling: { of: 'gaps' },
  module: DISTANCES,
  laws: SEMIMETRIC,
  form: /* @__PURE__ */ defineForm({ term: 'squares' }),
  start: emptyTotal,
  isState: isNonNegative,
  stepBlock: addSquaredGaps,
  stepElements(total: Total, x: unknown, y: unknown) {
    const gap = gapBetween(x, y);
    return addProduct(total, gap, gap);
  },
  merge: addTotal,
  finish: (total) => totalValue(total),
  ignoresZeros: true,
});
