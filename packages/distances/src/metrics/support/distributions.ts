// Distances between probability distributions, each given as weights and divided by its own sum. Every one is a
// sum of terms that cannot be negative, written in the gap p − q, which is found before either side is rounded.
import type { Floats } from '@normkit/core';
import { borrow, exponentOf, productGap, release, scaled, sumError } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import { dyadicOf, leadingPart, plusProduct } from '../../support/dyadic.js';
import { add, addAll, emptyTotal, totalValue } from '../../support/total.js';
import { largestIn, type Pass, times } from './pieces.js';

// Weights are brought up to about 2^LEVEL, so that a probability far below the smallest double still counts.
const LEVEL = 960;

/**
 * Overwrites each gap p − q with its term. All are in one arbitrary unit. Each metric has a loop of its own, since
 * one that called out to several would box every number.
 */
export type Terms = (p: Float64Array, q: Float64Array, gaps: Float64Array) => void;

function raise(weights: Floats, exponent: number, out: Float64Array): Float64Array {
  // Two factors, since the whole may be out of range.
  const [first, second] = [2 ** (exponent >> 1), 2 ** (exponent - (exponent >> 1))];
  for (let i = 0; i < out.length; i++) {
    out[i] = weights[i] * first * second;
    // Not a conditional expression, whose NaN would make V8 box every product.
    if (weights[i] < 0) out[i] = NaN;
  }
  return out;
}

/** A sum in twice the working precision. */
interface Doubled {
  readonly high: number;
  readonly low: number;
}

/** Writes the gaps x·Y − y·X, between weights that are each multiplied by the other side's sum. */
function findGaps(x: Float64Array, y: Float64Array, xSum: Doubled, ySum: Doubled, gaps: Float64Array): void {
  const { high: xHigh, low: xLow } = xSum;
  const { high: yHigh, low: yLow } = ySum;
  for (let i = 0; i < gaps.length; i++) gaps[i] = productGap(x[i], yHigh, y[i], xHigh) + (x[i] * yLow - y[i] * xLow);
}

type Gap = (x: number, y: number) => number;

/** Such a gap in exact arithmetic, for weights that `raised` passes over and sums that are multiplied by 2^`shift`. */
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
function raisedSum(pass: Pass, terms: Terms): number {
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
  const [xSum, ySum] = sums.map(({ sum, error }) => ({
    high: (sum + error) * 2 ** shift,
    low: sumError(sum, error) * 2 ** shift,
  }));
  const sumWith = (exact: Gap | undefined): number => {
    const total = emptyTotal();
    const scratch = borrow();
    raised((_x, _y, p, q) => {
      const gaps = scratch.first(p.length);
      if (exact) for (let i = 0; i < gaps.length; i++) gaps[i] = exact(p[i], q[i]);
      else findGaps(p, q, xSum, ySum, gaps);
      if (powerSum(Infinity, gaps) === 0) return;
      terms(times(p, ySum.high, p), times(q, xSum.high, q), gaps);
      // A compensated sum may turn an infinite term into NaN.
      add(total, powerSum(1, gaps) || powerSum(Infinity, gaps));
    });
    release(scratch);
    return totalValue(total) / (xSum.high * ySum.high * scaled(1, -shift - LEVEL));
  };
  const sum = sumWith(undefined);
  return sum > 0 && sum < NEARLY_PROPORTIONAL ? sumWith(exactGap(raised, shift)) : sum;
}

/** The sum of the terms over two distributions; NaN unless both are distributions. */
export function sumOfTerms(pass: Pass, terms: Terms): number {
  return scaled(raisedSum(pass, terms), -LEVEL);
}

/** The root of that sum, which may be in range where the sum is not. */
export function rootOfTerms(pass: Pass, terms: Terms): number {
  return scaled(Math.sqrt(raisedSum(pass, terms)), -LEVEL / 2);
}

/** p ln(p / q), also where the quotient is out of range. */
export function relativeEntropy(p: number, q: number): number {
  const ratio = p / q;
  return p === 0 ? 0 : p * (ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(p) - Math.log(q));
}

/** The terms ½ (√p − √q)², without cancellation. */
export function rootGapTerms(p: Float64Array, q: Float64Array, gaps: Float64Array): void {
  for (let i = 0; i < gaps.length; i++) {
    const rootGap = gaps[i] === 0 ? 0 : gaps[i] / (Math.sqrt(p[i]) + Math.sqrt(q[i]));
    gaps[i] = (rootGap * rootGap) / 2;
  }
}

/** Up to this skew (p − q) / (p + q), a logarithm would cancel, and a series takes its place. */
export const SMALL_SKEW = 0.25;

/** Σ cₖ·s²ᵏ for a small skew `s`, to as many of 14 falling coefficients as count. */
export function evenSeries(coefficients: Float64Array, skew: number): number {
  const square = skew * skew;
  let sum = 0;
  for (let k = square < 2 ** -10 ? 5 : 13; k >= 0; k--) sum = sum * square + coefficients[k];
  return sum;
}
