// The metrics of differences, with each coordinate's term multiplied by its weight.
import { type Distance, PNorm, Weighted } from '@normkit/core';
import { powerRoot } from '@normkit/core/internal';
import {
  BrayCurtis,
  Canberra,
  Chebyshev,
  type FormDefinition,
  Hamming,
  Minkowski,
  type PairSums,
  SquaredEuclidean,
} from '@normkit/distances';
import { emptyTotal, quotient, totalValue } from '@normkit/distances/internal';
import { noShareOf, type Weigher, weighted } from './define.js';
import { addTerm, gapsOf, realsOf, sumOf, sumOfGaps } from './sums.js';

const zero = (): number => 0;

/** The largest gap among the coordinates that have any weight. */
export const chebyshev: Weigher = (weights) =>
  weighted(Chebyshev, {
    form: { term: 'largest', weights: weights.map(Math.sign) },
    measure: (a, b) => gapsOf(a, b).reduce((largest, gap, i) => (weights[i] > 0 ? Math.max(largest, gap) : largest), 0),
    toSelf: zero,
  });

function formOfOrder(p: number): FormDefinition {
  if (p === 1) return { term: 'magnitudes' };
  if (p === 2) return { term: 'squares', outcome: 'root' };
  return { term: p === 3 ? 'cubes' : 'powers', power: p, finish: ({ sum }) => powerRoot(sum, p) };
}

/** The p-th root of a weight, which is first lifted clear of the subnormals, where its check would round. */
function rootOf(weight: number, p: number): number {
  return weight < 2 ** -900 ? powerRoot(weight * 2 ** 200, p) / powerRoot(2 ** 200, p) : powerRoot(weight, p);
}

/** (Σ w |x − y|^p)^(1/p) */
export function minkowski(weights: Float64Array, p: number): Distance {
  if (p === Infinity) return chebyshev(weights);
  let roots: Distance | undefined;
  return weighted(Minkowski(p), {
    form: { ...formOfOrder(p), weights },
    measure(a, b) {
      // Up to 1 a weight's root may be out of range, and above it the sum may be.
      if (p <= 1) return powerRoot(totalValue(sumOfGaps(weights, a, b, p)), p);
      roots ??= Weighted(
        PNorm(p),
        weights.map((weight) => rootOf(weight, p)),
      );
      return roots.measure(a, b);
    },
    toSelf: zero,
  });
}

/** Σ w (x − y)² */
export const sqeuclidean: Weigher = (weights) =>
  weighted(SquaredEuclidean, {
    form: { term: 'squares', weights },
    measure: (a, b) => totalValue(sumOfGaps(weights, a, b, 2)),
    toSelf: zero,
  });

// The second sum is not checked for underflow.
const overSecond = ({ sum, second }: PairSums): number => (second > 1e-190 ? sum / second : NaN);

/** Σ w |x − y| / Σ w |x + y| */
export const braycurtis: Weigher = (weights) =>
  weighted(BrayCurtis, {
    form: { term: 'magnitudes', secondTerm: 'sums', weights, finish: overSecond },
    measure(a, b) {
      const [x, y, sums] = [realsOf(a), realsOf(b), emptyTotal()];
      for (let i = 0; i < x.length; i++) {
        const sum = Math.abs(x[i] + y[i]);
        if (sum < Infinity) addTerm(sums, weights[i], sum);
        else addTerm(sums, weights[i], Math.abs(x[i] / 2 + y[i] / 2), 2);
      }
      return quotient(sumOfGaps(weights, a, b, 1), sums);
    },
    toSelf: (x) => noShareOf(weights, x),
  });

/** Σ w |x − y| / (|x| + |y|) */
export const canberra: Weigher = (weights) =>
  weighted(Canberra, {
    form: { term: 'ratios', weights },
    measure(a, b) {
      const [x, y, gaps] = [realsOf(a), realsOf(b), gapsOf(a, b)];
      const ratio = (i: number): number => {
        const size = Math.abs(x[i]) + Math.abs(y[i]);
        if (size === Infinity) return Math.abs(x[i] / 2 - y[i] / 2) / (Math.abs(x[i] / 2) + Math.abs(y[i] / 2));
        return size === 0 ? 0 : gaps[i] / size;
      };
      return totalValue(sumOf(weights, ratio));
    },
  });

const overSize = ({ sum, size }: PairSums): number => sum / size;

/** The share of the weight that is on coordinates where x ≠ y. */
export const hamming: Weigher = (weights) =>
  weighted(Hamming, {
    form: { term: 'unequal', weights, finish: overSize },
    measure(a, b) {
      const gaps = gapsOf(a, b);
      // Equal infinities have no difference either.
      const mismatch = (i: number): number =>
        Number.isNaN(gaps[i]) && a.value(i) === b.value(i) ? 0 : Math.sign(gaps[i]);
      return quotient(
        sumOf(weights, mismatch),
        sumOf(weights, () => 1),
      );
    },
  });
