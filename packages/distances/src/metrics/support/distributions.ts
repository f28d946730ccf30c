// Distances between probability distributions, each given as weights and divided by its own sum. Every one is a
// sum of terms that cannot be negative, written in the gap p − q, which is found before either side is rounded.
import type { Floats } from '@normkit/core';
import { exponentOf, productGap, scaled, sumError } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import { dyadicOf, leadingPart, plusProduct } from '../../support/dyadic.js';
import { add, addAll, emptyTotal, totalValue } from '../../support/total.js';
import { largestIn, type Pass } from './pieces.js';

// Weights are brought up to about 2^LEVEL, so that a probability far below the smallest double still counts.
const LEVEL = 960;

/** One term of the sum, from `p`, `q` and their gap. All four are in one arbitrary unit. */
export type Term = (p: number, q: number, gap: number) => number;

function raise(weights: Floats, exponent: number, out: Float64Array): Float64Array {
  // Two factors, since the whole may be out of range.
  const [first, second] = [2 ** (exponent >> 1), 2 ** (exponent - (exponent >> 1))];
  for (let i = 0; i < out.length; i++) out[i] = weights[i] >= 0 ? weights[i] * first * second : NaN;
  return out;
}

/** The gap x·Y − y·X between two weights, each times the other side's sum. */
type Gap = (x: number, y: number) => number;

/** The same in exact arithmetic, for weights that `raised` passes over and sums that are multiplied by 2^`shift`. */
function exactGap(raised: Pass, shift: number): Gap {
  const [zero, unit] = [dyadicOf(0), { whole: 1n, exponent: shift }];
  let [xSum, ySum] = [zero, zero];
  raised((x, y) => {
    for (let i = 0; i < x.length; i++) {
      xSum = plusProduct(xSum, dyadicOf(x[i]), unit);
      ySum = plusProduct(ySum, dyadicOf(y[i]), unit);
    }
  });
  return (x, y) => scaled(...leadingPart(plusProduct(plusProduct(zero, dyadicOf(x), ySum), dyadicOf(-y), xSum)));
}

// Below this sum, the gaps are no larger than a rounding of the weights, and twice the precision is too little.
const NEARLY_PROPORTIONAL = 2 ** (LEVEL - 100);

/** The sum of the terms over two distributions, times 2^LEVEL; NaN unless both are distributions. */
function raisedSum(pass: Pass, term: Term): number {
  const [xExponent, yExponent] = largestIn(pass).map((largest) => LEVEL - exponentOf(largest));
  const raised: Pass = (visit) =>
    pass((x, y, left, right) => visit(raise(x, xExponent, left), raise(y, yExponent, right), left, right));
  const sums = [emptyTotal(), emptyTotal()];
  raised((x, y) => {
    addAll(sums[0], x);
    addAll(sums[1], y);
  });
  if (!sums.every(({ sum }) => sum > 0 && sum < Infinity)) return NaN;
  // Cross-multiplying by the other's sum, unlike dividing by its own, can be done exactly.
  const shift = -exponentOf(Math.max(sums[0].sum, sums[1].sum));
  const [xHigh, yHigh] = sums.map(({ sum, error }) => (sum + error) * 2 ** shift);
  const [xLow, yLow] = sums.map(({ sum, error }) => sumError(sum, error) * 2 ** shift);
  const sumWith = (exact: Gap | undefined): number => {
    const total = emptyTotal();
    raised((x, y, terms) => {
      for (let i = 0; i < x.length; i++) {
        const gap = exact ? exact(x[i], y[i]) : productGap(x[i], yHigh, y[i], xHigh) + (x[i] * yLow - y[i] * xLow);
        terms[i] = gap === 0 ? 0 : term(x[i] * yHigh, y[i] * xHigh, gap);
      }
      // A compensated sum may turn an infinite term into NaN.
      add(total, powerSum(1, terms) || powerSum(Infinity, terms));
    });
    return totalValue(total) / (xHigh * yHigh * scaled(1, -shift - LEVEL));
  };
  const sum = sumWith(undefined);
  return sum > 0 && sum < NEARLY_PROPORTIONAL ? sumWith(exactGap(raised, shift)) : sum;
}

/** The sum of the terms over two distributions; NaN unless both are distributions. */
export function sumOfTerms(pass: Pass, term: Term): number {
  return scaled(raisedSum(pass, term), -LEVEL);
}

/** The root of that sum, which may be in range where the sum is not. */
export function rootOfTerms(pass: Pass, term: Term): number {
  return scaled(Math.sqrt(raisedSum(pass, term)), -LEVEL / 2);
}

/** p ln(p / q), also where the quotient is out of range. */
export function relativeEntropy(p: number, q: number): number {
  const ratio = p / q;
  return p === 0 ? 0 : p * (ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(p) - Math.log(q));
}

/** ½ (√p − √q)², without cancellation. */
export function halfSquaredRootGap(p: number, q: number, gap: number): number {
  const rootGap = gap / (Math.sqrt(p) + Math.sqrt(q));
  return (rootGap * rootGap) / 2;
}
