// The state of a metric that is a ratio of two sums.
import type { Floats } from '@normkit/core';
import type { PairSums } from '../../forms/definition.js';
import { addProduct, addTotal, emptyTotal, isNonNegative, quotient, type Total } from '../../support/total.js';
import { sizesOf } from './elements.js';
import { addGaps } from './gaps.js';
import { forEachPiece, times } from './pieces.js';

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

/** The fraction as a double. */
export function fractionValue({ top, bottom }: Fraction): number {
  return quotient(top, bottom);
}

/** top / (top + bottom), which is 0 where both are. */
export function shareOfTop({ top, bottom }: Fraction): number {
  const whole = addTotal({ ...top }, bottom);
  return whole.sum === 0 ? 0 : quotient(top, whole);
}

/** A form's sum of gaps, as a share of the union that half of it and of both rows' own sums make. */
export function shareOfUnion({ sum, x, y }: PairSums): number {
  const twice = sum + (x + y);
  return twice < Infinity ? 2 * (sum / twice) : NaN;
}

/** Adds Σ|x − y| to the top, and Σ|x + y| to the bottom. */
export function addGapsAndSums(fraction: Fraction, first: Floats, second: Floats): Fraction {
  addGaps(fraction.top, first, second);
  forEachPiece(first, second, (x, y, left, right) => {
    addGaps(fraction.bottom, x instanceof Float64Array ? x : times(x, 1, left), times(y, -1, right));
  });
  return fraction;
}

/** The same for one pair of elements of any type. */
export function addElementGapAndSum(fraction: Fraction, x: unknown, y: unknown): Fraction {
  const { gap, sum, unit } = sizesOf(x, y);
  addProduct(fraction.top, gap, unit);
  addProduct(fraction.bottom, sum, unit);
  return fraction;
}

/** Whether a saved fraction is one of two sums of magnitudes. */
export function isOfMagnitudes({ top, bottom }: Fraction): boolean {
  return isNonNegative(top) && isNonNegative(bottom);
}
