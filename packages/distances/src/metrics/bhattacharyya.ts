import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { addProduct, emptyTotal, totalExponent, totalValue } from '../support/total.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import { rootGapTerms, sumOfTerms } from './support/distributions.js';
import { type Pass, passOver } from './support/pieces.js';

/** By the definition, for distributions that share so little that it does not cancel. The sum may be below any double. */
function ofLittleOverlap(pass: Pass): number {
  const totals = [emptyTotal(), emptyTotal(), emptyTotal()];
  pass((x, y) => {
    for (let i = 0; i < x.length; i++) {
      addProduct(totals[0], Math.sqrt(x[i]), Math.sqrt(y[i]));
      addProduct(totals[1], x[i], 1);
      addProduct(totals[2], y[i], 1);
    }
  });
  const exponents = totals.map(totalExponent);
  const [shared, xSum, ySum] = totals.map((total, i) => totalValue(total, exponents[i]));
  return (
    (Math.log((xSum * ySum) / (shared * shared)) + (exponents[1] + exponents[2] - 2 * exponents[0]) * Math.LN2) / 2
  );
}

/** −ln Σ √(pq), which is Infinity where the two share no outcome. Each side is divided by its sum. */
export const Bhattacharyya: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'Bhattacharyya',
  module: DISTANCES,
  laws: SEMIMETRIC,
  scaling: { of: 'each', degree: 0 },
  form: /* @__PURE__ */ defineForm({
    rows: 'roots',
    term: 'squares',
    secondTerm: 'products',
    // Rounding the roots moves the root of the sum by a rounding of 1, which must be small beside it.
    finish: ({ sum, second }) => (sum > 1 ? -Math.log(second) : sum >= 1 / 32 ? -Math.log1p(-sum / 2) : NaN),
  }),
  measure(a, b) {
    const pass = passOver(a, b);
    // The square of `Hellinger` is 1 − Σ √(pq).
    const unshared = sumOfTerms(pass, rootGapTerms);
    return unshared > 0.5 ? ofLittleOverlap(pass) : -Math.log1p(-unshared);
  },
});
