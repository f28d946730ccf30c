import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES, METRIC } from './support/description.js';
import { relativeEntropy, rootOfTerms } from './support/distributions.js';
import { passOver } from './support/pieces.js';

function term(p: number, q: number, gap: number): number {
  const sum = p + q;
  const skew = Math.abs(gap) / sum;
  if (skew > 0.5) return (relativeEntropy(2 * p, sum) + relativeEntropy(2 * q, sum)) / 4;
  return (sum / 4) * (2 * skew * Math.atanh(skew) + Math.log1p(-skew * skew));
}

/** The root of the Jensen-Shannon divergence in nats, from 0 to √(ln 2). Each side is divided by its sum. */
export const JensenShannon: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'JensenShannon',
  module: DISTANCES,
  laws: METRIC,
  scaling: { of: 'each', degree: 0 },
  form: /* @__PURE__ */ defineForm({
    rows: 'shares',
    term: 'mixtures',
    // Rounding the shares moves the distance by a rounding of 1, which must be small beside it.
    finish: ({ sum }) => (sum >= 1 / 1024 ? Math.sqrt(Math.min(sum / 2, Math.LN2)) : NaN),
  }),
  measure: (a, b) => Math.min(rootOfTerms(passOver(a, b), term), Math.sqrt(Math.LN2)),
});
