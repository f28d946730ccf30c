import type { Ratio } from '../../protocol/element.js';
import { findOverride } from '../../protocol/overrides.js';
import { checkResult } from '../../support/checks.js';
import { asComplex, elementTypeOf, isOpaque, magnitudeOf, type Scalar, toScalar } from './elements.js';

/** The double nearest to a fraction, however large its parts. */
export function roundRatio([numerator, denominator]: Ratio): number {
  const top = numerator < 0n ? -numerator : numerator;
  const bottom = denominator < 0n ? -denominator : denominator;
  if (top === 0n) return 0;
  // A quotient of over 64 bits whose last bit records any remainder rounds as the exact one does.
  const shift = 72 + 4 * (bottom.toString(16).length - top.toString(16).length);
  const dividend = shift > 0 ? top << BigInt(shift) : top;
  const divisor = shift > 0 ? bottom : bottom << BigInt(-shift);
  const quotient = Number((dividend / divisor) | (dividend % divisor ? 1n : 0n));
  // Two factors, since 2^-shift itself may be out of range.
  const size = quotient * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
  return numerator < 0n === denominator < 0n ? size : -size;
}

/** The exact value of a real element; undefined where it has none, as for Infinity. */
export function ratioOf(element: unknown): Ratio | undefined {
  if (typeof element === 'object') return elementTypeOf(element)?.ratio?.(element);
  if (typeof element === 'bigint' || typeof element === 'boolean') return [BigInt(element), 1n];
  if (typeof element !== 'number' || !Number.isFinite(element)) return undefined;
  let whole = element;
  let bits = 0n;
  for (; !Number.isInteger(whole); bits += 32n) whole *= 2 ** 32;
  return [BigInt(whole), 1n << bits];
}

/** `a − b` for two elements whose scalars are `x` and `y`; undefined where their types do not mix. */
export function subtract(a: unknown, b: unknown, x: Scalar, y: Scalar): Scalar | undefined {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'bigint' && typeof b === 'bigint') return Number(a - b);
  const abs = findOverride('Abs', a, b);
  if (abs?.distance) return { magnitude: checkResult('Abs', abs.distance(a, b)) };
  const first = ratioOf(a);
  const second = first && ratioOf(b);
  if (first && second) return roundRatio([first[0] * second[1] - second[0] * first[1], first[1] * second[1]]);
  const type = elementTypeOf(a);
  if (type?.difference && type === elementTypeOf(b)) return toScalar(type.difference(a, b));
  // Any type can meet the unstored zero of a sparse matrix.
  if (isOpaque(x)) return y === 0 ? x : undefined;
  if (isOpaque(y)) return x === 0 ? y : undefined;
  if (typeof x === 'number' && typeof y === 'number') return x - y;
  return { re: asComplex(x).re - asComplex(y).re, im: asComplex(x).im - asComplex(y).im };
}

/** `x · y`. */
export function multiply(x: Scalar, y: Scalar): Scalar {
  if (isOpaque(x) || isOpaque(y)) return { magnitude: magnitudeOf(x) * magnitudeOf(y) };
  if (typeof y === 'number') return typeof x === 'number' ? x * y : { re: x.re * y, im: x.im * y };
  if (typeof x === 'number') return multiply(y, x);
  return { re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re };
}
