import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES, METRIC } from './support/description.js';
import { evenSeries, relativeEntropy, rootOfTerms, SMALL_SKEW } from './support/distributions.js';
import { passOver } from './support/pieces.js';

/** The series of (2s atanh s + ln(1 − s²)) / s². */
const SERIES = /* @__PURE__ */ Float64Array.from({ length: 14 }, (_, k) => 1 / ((k + 1) * (2 * k + 1)));

function terms(p: Float64Array, q: Float64Array, gaps: Float64Array): void {
  for (let i = 0; i < gaps.length; i++) {
    if (gaps[i] === 0) continue;
    const sum = p[i] + q[i];
    const gap = Math.abs(gaps[i]);
    const skew = gap / sum;
    if (skew <= SMALL_SKEW) gaps[i] = (gap / 4) * skew * evenSeries(SERIES, skew);
    else if (skew <= 0.5) gaps[i] = (sum / 4) * (2 * skew * Math.atanh(skew) + Math.log1p(-skew * skew));
    else gaps[i] = (relativeEntropy(2 * p[i], sum) + relativeEntropy(2 * q[i], sum)) / 4;
  }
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
  measure: (a, b) => Math.min(rootOfTerms(passOver(a, b), terms), Math.sqrt(Math.LN2)),
});
