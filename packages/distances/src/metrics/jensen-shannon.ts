import { type Distance, defineDistance } from '@normkit/core';
import { DISTANCES, METRIC } from './support/description.js';
import { relativeEntropy, rootOfTerms } from './support/distributions.js';
import { inPasses } from './support/pieces.js';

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
  ...inPasses((pass) => Math.min(rootOfTerms(pass, term), Math.sqrt(Math.LN2))),
});
