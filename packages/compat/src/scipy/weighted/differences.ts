// The metrics of differences, with each coordinate's term multiplied by its weight.
import { type Distance, type Operand, PNorm, Weighted } from '@normkit/core';
import { BrayCurtis, Canberra, Chebyshev, Hamming, Minkowski, SquaredEuclidean } from '@normkit/distances';
import { emptyTotal, quotient, totalValue } from '@normkit/distances/internal';
import { type Weigher, weighted } from './define.js';
import { addTerm, gapsOf, realsOf, sumOf, sumOfGaps } from './sums.js';

/** The p-th root, rid of the error that rounding 1/p leaves in that of a very large or small number. */
function rootOf(weight: number, p: number): number {
  if (p === 2) return Math.sqrt(weight);
  const root = weight ** (1 / p);
  const half = root ** (p / 2);
  return weight > 0 ? root * (weight / half / half) ** (1 / p) : 0;
}

/** The largest gap among the coordinates that have any weight. */
export const chebyshev: Weigher = (weights) =>
  weighted(Chebyshev, (a, b) =>
    gapsOf(a, b).reduce((largest, gap, i) => (weights[i] > 0 ? Math.max(largest, gap) : largest), 0),
  );

/** (Σ w |x − y|^p)^(1/p) */
export function minkowski(weights: Float64Array, p: number): Distance {
  if (p === Infinity) return chebyshev(weights);
  // Up to 1 a weight's root may be out of range, and above it the sum may be.
  if (p <= 1) return weighted(Minkowski(p), (a, b) => totalValue(sumOfGaps(weights, a, b, p)) ** (1 / p));
  const roots = Weighted(
    PNorm(p),
    weights.map((weight) => rootOf(weight, p)),
  );
  return weighted(Minkowski(p), (a, b) => roots.measure(a, b));
}

/** Σ w (x − y)² */
export const sqeuclidean: Weigher = (weights) =>
  weighted(SquaredEuclidean, (a, b) => totalValue(sumOfGaps(weights, a, b, 2)));

/** Σ w |x − y| / Σ w |x + y| */
export const braycurtis: Weigher = (weights) =>
  weighted(BrayCurtis, (a, b) => {
    const [x, y, sums] = [realsOf(a), realsOf(b), emptyTotal()];
    for (const [i, weight] of weights.entries()) {
      const sum = Math.abs(x[i] + y[i]);
      if (sum < Infinity) addTerm(sums, weight, sum);
      else addTerm(sums, weight, Math.abs(x[i] / 2 + y[i] / 2), 2);
    }
    return quotient(sumOfGaps(weights, a, b, 1), sums);
  });

/** Σ w |x − y| / (|x| + |y|) */
export const canberra: Weigher = (weights) =>
  weighted(Canberra, (a, b) => {
    const [x, y, gaps] = [realsOf(a), realsOf(b), gapsOf(a, b)];
    const ratio = (i: number): number => {
      const size = Math.abs(x[i]) + Math.abs(y[i]);
      if (size === Infinity) return Math.abs(x[i] / 2 - y[i] / 2) / (Math.abs(x[i] / 2) + Math.abs(y[i] / 2));
      return size === 0 ? 0 : gaps[i] / size;
    };
    return totalValue(sumOf(weights, ratio));
  });

/** 1 where two elements differ and 0 where they do not; NaN if either is. */
function mismatch(a: Operand, b: Operand, i: number, gap: number): number {
  // Equal infinities have no difference either.
  return Number.isNaN(gap) && a.value(i) === b.value(i) ? 0 : Math.sign(gap);
}

/** The share of the weight that is on coordinates where x ≠ y. */
export const hamming: Weigher = (weights) => {
  const whole = sumOf(weights, () => 1);
  return weighted(Hamming, (a, b) => {
    const gaps = gapsOf(a, b);
    return quotient(
      sumOf(weights, (i) => mismatch(a, b, i, gaps[i])),
      whole,
    );
  });
};
