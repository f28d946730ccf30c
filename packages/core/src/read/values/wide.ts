// Scalars with an exponent of their own, for products that leave the range of doubles.
import { exponentOf, scaled } from '../../support/rounding.js';
import { multiply } from './arithmetic.js';
import { isOpaque, magnitudeOf, type Scalar } from './elements.js';

/** The smallest double that has all its digits. */
export const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** Stands for `scalar · 2^exponent`, where the scalar is about 1, unless it is zero or not finite. */
export type Wide = readonly [scalar: Scalar, exponent: number];

/** `scalar · 2^exponent`, exactly. */
export function widen(scalar: Scalar, exponent: number): Wide {
  const own = exponentOf(magnitudeOf(scalar));
  return [multiply(scalar, 2 ** -own), exponent + own];
}

/** The scalar nearest to a wide one. */
export function narrow([scalar, exponent]: Wide): Scalar {
  if (typeof scalar === 'number') return scaled(scalar, exponent);
  if (isOpaque(scalar)) return { magnitude: scaled(scalar.magnitude, exponent) };
  return { re: scaled(scalar.re, exponent), im: scaled(scalar.im, exponent) };
}
