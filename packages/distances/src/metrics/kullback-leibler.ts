import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES } from './support/description.js';
import { evenSeries, relativeEntropy, SMALL_SKEW, sumOfTerms } from './support/distributions.js';
import { passOver } from './support/pieces.js';

/** The series of (atanh s − s) / s³. */
const SERIES = /* @__PURE__ */ Float64Array.from({ length: 14 }, (_, k) => 1 / (2 * k + 3));

// The gaps sum to zero, so taking one from each term leaves the total alone and no term negative.
function terms(p: Float64Array, q: Float64Array, gaps: Float64Array): void {
  for (let i = 0; i < gaps.length; i++) {
    const gap = gaps[i];
    if (gap === 0) continue;
    const skew = gap / (p[i] + q[i]);
    if (Math.abs(skew) > SMALL_SKEW) gaps[i] = relativeEntropy(p[i], q[i]) - gap;
    else gaps[i] = gap * skew * (1 + (1 + skew) * skew * evenSeries(SERIES, skew));
  }
}

/** Σ p ln(p / q) in nats, where `p` is the first argument. Each side is divided by its sum. It is not symmetric. */
export const KullbackLeibler: Distance<'entrywise'> = /* @__PURE__ */ defineDistance({
  name: 'KullbackLeibler',
  module: DISTANCES,
  laws: { symmetric: false, triangle: false, zeroToSelf: true, nonNegative: true },
  scaling: { of: 'each', degree: 0 },
  form: /* @__PURE__ */ defineForm({
    rows: 'shares',
    term: 'divergences',
    // Rounding the shares moves the sum by a few roundings of its root, which must be small beside it.
    finish: ({ sum }) => (sum >= 1 / 256 ? sum : NaN),
  }),
  measure: (a, b) => sumOfTerms(passOver(a, b), terms),
});
