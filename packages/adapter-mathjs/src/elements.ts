import { type ElementType, NormkitError, type Ratio } from '@normkit/core';
import { ratioOf, roundRatio } from '@normkit/core/toolkit';
import { fractionLike, partsOf } from './fractions.js';
import { type ComplexClass, isBigNumber, isComplex, isFraction, isUnit } from './host.js';
import type { BigNumber, Complex, Fraction, Unit } from './mathjs-types.js';

// A BigNumber's exponent may be 9e15, which no bigint can spell out.
const LARGEST_EXPONENT = 5000;

/** Refuses an element whose norm overflowed only because it is itself too large for a double. */
function checkDivisible(element: unknown, value: number, divisor: number): void {
  if (divisor !== Infinity || Math.abs(value) !== Infinity) return;
  throw new NormkitError(
    'BAD_ELEMENT',
    `Cannot normalize ${String(element).slice(0, 40)}, which is beyond the range of a double. Divide by exactNorm.`,
  );
}

/** mathjs's `Complex`. The core reads it as it is; this keeps its class through `normalize`. */
export const complexNumbers: ElementType<Complex> = {
  name: 'mathjs Complex',
  is: isComplex,
  value: (z) => z,
  divide: (z, divisor) => new (z.constructor as ComplexClass)(z.re / divisor, z.im / divisor),
};

/** The exact value of a decimal; undefined if it has none of workable size. */
export function decimalRatio(x: Pick<BigNumber, 'e' | 'toFixed'>): Ratio | undefined {
  // The exponent of Infinity and NaN is NaN.
  if (!(Math.abs(x.e) <= LARGEST_EXPONENT)) return undefined;
  const [whole, decimals = ''] = x.toFixed().split('.');
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
}

/** mathjs's `BigNumber`. */
export const bigNumbers: ElementType<BigNumber> = {
  name: 'mathjs BigNumber',
  is: isBigNumber,
  value: (x) => x.toNumber(),
  ratio: decimalRatio,
  difference: (a, b) => a.minus(b),
  divide(x, divisor) {
    if (divisor === Infinity && x.isFinite()) checkDivisible(x, x.toNumber(), divisor);
    return x.div(divisor);
  },
};

// Its own valueOf rounds each part first, and gives NaN when both overflow.
function nearest(x: Fraction): number {
  const parts = x.n <= Number.MAX_SAFE_INTEGER && x.d <= Number.MAX_SAFE_INTEGER ? undefined : partsOf(x);
  return parts ? roundRatio(parts) : x.valueOf();
}

/** A quotient that the class cannot hold exactly, as the Fraction of the nearest double. */
function approximate(x: Fraction, quotient: number): Fraction | number {
  // The denominator must itself be a double, which takes the last bits of the very smallest.
  const ratio = ratioOf(Math.abs(quotient) < 2 ** -970 ? Math.round(quotient * 2 ** 1023) / 2 ** 1023 : quotient);
  return (ratio && fractionLike(x, ratio)) ?? quotient;
}

/** mathjs's `Fraction`. */
export const fractions: ElementType<Fraction | number> = {
  name: 'mathjs Fraction',
  is: isFraction,
  value: nearest,
  ratio: partsOf,
  divide(x: Fraction, divisor) {
    // Given a double, Fraction would substitute a nearby simple fraction, so it gets the exact one.
    const [own, by] = [partsOf(x), ratioOf(divisor)];
    const exact = own && by && fractionLike(x, [own[0] * by[1], own[1] * by[0]]);
    if (exact) return exact;
    checkDivisible(x, nearest(x), divisor);
    return approximate(x, nearest(x) / divisor);
  },
};

/** mathjs's `Unit`, which can be copied and mapped but is no number. */
export const units: ElementType<Unit> = {
  name: 'mathjs Unit',
  is: isUnit,
  value(unit) {
    throw new NormkitError(
      'BAD_ELEMENT',
      `${unit.toString()} has a unit, which a plain number would lose. Use exactNorm or exactDistance from @normkit/adapter-mathjs.`,
    );
  },
};
