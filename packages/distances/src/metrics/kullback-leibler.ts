import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES } from './support/description.js';
import { relativeEntropy, sumOfTerms } from './support/distributions.js';
import { passOver } from './support/pieces.js';

// The gaps sum to zero, so taking one from each term leaves the total alone and no term negative.
function term(p: number, q: number, gap: number): number {
  const skew = gap / (p + q);
  if (Math.abs(skew) > 0.25) return relativeEntropy(p, q) - gap;
  // The series of (atanh s − s) / s³, whose closed form would cancel.
  let series = 0;
  for (let power = 27; power >= 3; power -= 2) series = series * (skew * skew) + 1 / power;
  return gap * skew * (1 + (1 + skew) * skew * series);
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
  measure: (a, b) => sumOfTerms(passOver(a, b), term),
});
