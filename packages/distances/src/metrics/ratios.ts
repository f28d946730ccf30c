// Metrics that measure differences against the sizes of what differs.
import { type Complex, type Distance, defineDistance, type Floats, norm } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { add, addProduct, addTotal, emptyTotal, isSafe, quotient, type Total, totalValue } from '../support/total.js';
import { DISTANCES, METRIC, SEMIMETRIC } from './support/description.js';
import { complexOf, gapBetween } from './support/elements.js';
import { forEachPiece, left, right } from './support/pieces.js';

/** The numerator and denominator of a ratio of sums. */
export interface Fraction {
  readonly top: Total;
  readonly bottom: Total;
}

/** A fraction of nothing. */
export function emptyFraction(): Fraction {
  return { top: emptyTotal(), bottom: emptyTotal() };
}

/** Adds another fraction's sums to those of `into`. */
export function mergeFractions(into: Fraction, other: Fraction): Fraction {
  addTotal(into.top, other.top);
  addTotal(into.bottom, other.bottom);
  return into;
}

/** Adds |x − y|, even where that overflows. */
function addGap(total: Total, x: number, y: number): void {
  const gap = Math.abs(x - y);
  if (gap === Infinity) addProduct(total, Math.abs(x / 2 - y / 2), 2);
  else addProduct(total, gap, 1);
}

function addGaps(total: Total, x: Floats, y: Floats): void {
  const sum = powerSum(1, x, y);
  if (sum === 0 || isSafe(sum)) add(total, sum);
  else for (let i = 0; i < x.length; i++) addGap(total, x[i], y[i]);
}

/** Σ|x − y| / Σ|x + y|. It is NaN for two zero vectors. */
export const BrayCurtis: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Fraction>({
  name: 'BrayCurtis',
  module: DISTANCES,
  laws: SEMIMETRIC,
  start: emptyFraction,
  stepBlock(fraction: Fraction, x: Floats, y: Floats) {
    addGaps(fraction.top, x, y);
    forEachPiece(x, y, (first, second) => {
      const negated = left.times(second, -1);
      addGaps(fraction.bottom, first instanceof Float64Array ? first : right.times(first, 1), negated);
    });
    return fraction;
  },
  stepElements(fraction: Fraction, x: unknown, y: unknown) {
    const [a, b] = [complexOf(x), complexOf(y)];
    const sum =
      typeof x === 'bigint' && typeof y === 'bigint' ? gapBetween(x, -y) : Math.hypot(a.re + b.re, a.im + b.im);
    const gap = gapBetween(x, y);
    if (gap + sum < Infinity) {
      addProduct(fraction.top, gap, 1);
      addProduct(fraction.bottom, sum, 1);
    } else {
      addProduct(fraction.top, quarterGap(a, b, 1), 4);
      addProduct(fraction.bottom, quarterGap(a, b, -1), 4);
    }
    return fraction;
  },
  merge: mergeFractions,
  finish: ({ top, bottom }) => quotient(top, bottom),
  ignoresZeros: true,
});

/** |a − sign · b| / 4, which cannot overflow. */
function quarterGap(a: Complex, b: Complex, sign: number): number {
  return norm({ re: a.re / 4 - (sign * b.re) / 4, im: a.im / 4 - (sign * b.im) / 4 });
}

function relativeGap(x: number, y: number): number {
  const size = Math.abs(x) + Math.abs(y);
  if (size === Infinity) return Math.abs(x / 2 - y / 2) / (Math.abs(x / 2) + Math.abs(y / 2));
  return size === 0 ? 0 : Math.abs(x - y) / size;
}

/** Σ |x − y| / (|x| + |y|), to which a pair of zeros adds nothing. */
export const Canberra: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Total>({
  name: 'Canberra',
  module: DISTANCES,
  laws: METRIC,
  start: emptyTotal,
  stepBlock(total: Total, x: Floats, y: Floats) {
    forEachPiece(x, y, (first, second) => {
      const terms = left.first(first.length);
      for (let i = 0; i < terms.length; i++) terms[i] = relativeGap(first[i], second[i]);
      add(total, powerSum(1, terms));
    });
    return total;
  },
  stepElements(total: Total, x: unknown, y: unknown) {
    const [a, b] = [complexOf(x), complexOf(y)];
    const size = norm(a) + norm(b);
    if (size === Infinity) return add(total, quarterGap(a, b, 1) / (quarterGap(a, a, 0) + quarterGap(b, b, 0)));
    return size === 0 ? total : add(total, gapBetween(x, y) / size);
  },
  merge: addTotal,
  finish: (total) => totalValue(total),
  ignoresZeros: true,
});
