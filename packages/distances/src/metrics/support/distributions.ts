// Distances between probability distributions, each given as weights and divided by its own sum. Every one is a
// sum of terms that cannot be negative, written in the gap p − q, which is found before either side is rounded.
import type { Floats } from '@normkit/core';
import { exponentOf, productGap, scaled, sumError } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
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

/** The sum of the terms over two distributions, times 2^LEVEL; NaN unless both are distributions. */
function raisedSum(pass: Pass, term: Term): number {
  const [xExponent, yExponent] = largestIn(pass).map((largest) => LEVEL - exponentOf(largest));
  const sums = [emptyTotal(), emptyTotal()];
  pass((x, y, left) => {
    addAll(sums[0], raise(x, xExponent, left));
    addAll(sums[1], raise(y, yExponent, left));
  });
  if (!sums.every(({ sum }) => sum > 0 && sum < Infinity)) return NaN;
  // Cross-multiplying by the other's sum, unlike dividing by its own, can be done exactly.
  const shift = 2 ** -exponentOf(Math.max(sums[0].sum, sums[1].sum));
  const [xHigh, yHigh] = sums.map(({ sum, error }) => (sum + error) * shift);
  const [xLow, yLow] = sums.map(({ sum, error }) => sumError(sum, error) * shift);
  const total = emptyTotal();
  pass((first, second, left, right) => {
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
