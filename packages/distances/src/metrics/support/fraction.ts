// The state of a metric that is a ratio of two sums.
import type { Floats } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { add, addProduct, addTotal, emptyTotal, isSafe, quotient, type Total } from '../../support/total.js';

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

/** Adds |x − y|, even where that overflows. */
function addGap(total: Total, x: number, y: number): void {
  const gap = Math.abs(x - y);
  if (gap === Infinity) addProduct(total, Math.abs(x / 2 - y / 2), 2);
  else addProduct(total, gap, 1);
}

/** Adds Σ|x − y|, whatever its size. */
export function addGaps(total: Total, x: Floats, y: Floats): void {
  const sum = powerSum(1, x, y);
  if (sum === 0 || isSafe(sum)) add(total, sum);
  else for (let i = 0; i < x.length; i++) addGap(total, x[i], y[i]);
}
