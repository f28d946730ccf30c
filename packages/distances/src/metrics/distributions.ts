// Distances between probability distributions, each given as weights and divided by its own sum. Every one is a
// sum of terms that cannot be negative, written in the gap p − q, which is found before either side is rounded.
import type { Distance, Floats } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { exponentOf, productGap, scaled, sumError } from '../support/rounding.js';
import { add, addAll, emptyTotal, totalValue } from '../support/total.js';
import { METRIC } from './support/description.js';
import { defineInPasses, largestIn, left, type Pass, right, type Workspace } from './support/pieces.js';

// Weights are brought up to about 2^LEVEL, so that a probability far below the smallest double still counts.
const LEVEL = 960;

/** One term of the sum, from `p`, `q` and their gap. All four are in one arbitrary unit. */
type Term = (p: number, q: number, gap: number) => number;

function raise(weights: Floats, exponent: number, workspace: Workspace): Float64Array {
  // Two factors, since the whole may be out of range.
  const [first, second] = [2 ** (exponent >> 1), 2 ** (exponent - (exponent >> 1))];
  const out = workspace.first(weights.length);
  for (let i = 0; i < out.length; i++) out[i] = weights[i] >= 0 ? weights[i] * first * second : NaN;
  return out;
}

/** The sum of the terms over two distributions, times 2^LEVEL; NaN unless both are distributions. */
function sumTerms(pass: Pass, term: Term): number {
  const [xExponent, yExponent] = largestIn(pass).map((largest) => LEVEL - exponentOf(largest));
  const sums = [emptyTotal(), emptyTotal()];
  pass((x, y) => {
    addAll(sums[0], raise(x, xExponent, left));
    addAll(sums[1], raise(y, yExponent, left));
  });
  if (!sums.every(({ sum }) => sum > 0 && sum < Infinity)) return NaN;
  // Cross-multiplying by the other's sum, unlike dividing by its own, can be done exactly.
  const shift = 2 ** -exponentOf(Math.max(sums[0].sum, sums[1].sum));
  const [xHigh, yHigh] = sums.map(({ sum, error }) => (sum + error) * shift);
  const [xLow, yLow] = sums.map(({ sum, error }) => sumError(sum, error) * shift);
  const total = emptyTotal();
  pass((first, second) => {
    const x = raise(first, xExponent, left);
    const y = raise(second, yExponent, right);
    for (let i = 0; i < x.length; i++) {
      const gap = productGap(x[i], yHigh, y[i], xHigh) + (x[i] * yLow - y[i] * xLow);
      x[i] = gap === 0 ? 0 : term(x[i] * yHigh, y[i] * xHigh, gap);
    }
    // A compensated sum may turn an infinite term into NaN.
    add(total, powerSum(1, x) || powerSum(Infinity, x));
  });
  return totalValue(total) / (xHigh * yHigh * scaled(1 / shift, -LEVEL));
}

/** p ln(p / q), also where the quotient is out of range. */
function relativeEntropy(p: number, q: number): number {
  const ratio = p / q;
  return p === 0 ? 0 : p * (ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(p) - Math.log(q));
}

function jensenShannonTerm(p: number, q: number, gap: number): number {
  const sum = p + q;
  const skew = Math.abs(gap) / sum;
  if (skew > 0.5) return (relativeEntropy(2 * p, sum) + relativeEntropy(2 * q, sum)) / 4;
  return (sum / 4) * (2 * skew * Math.atanh(skew) + Math.log1p(-skew * skew));
}

function hellingerTerm(p: number, q: number, gap: number): number {
  const rootGap = gap / (Math.sqrt(p) + Math.sqrt(q));
  return (rootGap * rootGap) / 2;
}

// The gaps sum to zero, so taking one from each term leaves the total alone and no term negative.
function kullbackLeiblerTerm(p: number, q: number, gap: number): number {
  const skew = gap / (p + q);
  if (Math.abs(skew) > 0.25) return relativeEntropy(p, q) - gap;
  // The series of (atanh s − s) / s³, whose closed form would cancel.
  let series = 0;
  for (let power = 27; power >= 3; power -= 2) series = series * (skew * skew) + 1 / power;
  return gap * skew * (1 + (1 + skew) * skew * series);
}

/** The root of the Jensen-Shannon divergence in nats, from 0 to √(ln 2). Each side is divided by its sum. */
export const JensenShannon: Distance<'entrywise'> = /* @__PURE__ */ defineInPasses('JensenShannon', METRIC, (pass) =>
  Math.min(scaled(Math.sqrt(sumTerms(pass, jensenShannonTerm)), -LEVEL / 2), Math.sqrt(Math.LN2)),
);

/** √(½ Σ(√p − √q)²), from 0 to 1. Each side is divided by its sum. */
export const Hellinger: Distance<'entrywise'> = /* @__PURE__ */ defineInPasses('Hellinger', METRIC, (pass) =>
  Math.min(scaled(Math.sqrt(sumTerms(pass, hellingerTerm)), -LEVEL / 2), 1),
);

/** Σ p ln(p / q) in nats, where `p` is the first argument. Each side is divided by its sum. It is not symmetric. */
export const KullbackLeibler: Distance<'entrywise'> = /* @__PURE__ */ defineInPasses(
  'KullbackLeibler',
  { symmetric: false, triangle: false, zeroToSelf: true, nonNegative: true },
  (pass) => scaled(sumTerms(pass, kullbackLeiblerTerm), -LEVEL),
);
