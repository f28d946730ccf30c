import { type ElementType, NormkitError, type Ratio } from '@normkit/core';
import { ratioOf, roundRatio } from '@normkit/core/toolkit';
import type { BigNumber, Complex, Fraction, Unit } from 'mathjs';
import { type ComplexClass, type FractionClass, isBigNumber, isComplex, isFraction, isUnit } from './host.js';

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

// Before mathjs 14 the parts are numbers.
const partsOf = ({ s, n, d }: Fraction): Ratio => [BigInt(s) * BigInt(n), BigInt(d)];

// Its own valueOf rounds each part first, and gives NaN when both overflow.
const nearest = (x: Fraction): number =>
  x.n <= Number.MAX_SAFE_INTEGER && x.d <= Number.MAX_SAFE_INTEGER ? x.valueOf() : roundRatio(partsOf(x));

/** mathjs's `Fraction`. */
export const fractions: ElementType<Fraction | number> = {
  name: 'mathjs Fraction',
  is: isFraction,
  value: nearest,
  ratio: partsOf,
  divide(x: Fraction, divisor) {
    // Given a double, Fraction would substitute a nearby simple fraction, so it gets the exact one.
    const exact = typeof x.n === 'bigint' && ratioOf(divisor);
    if (exact) return x.div(new (x.constructor as FractionClass)(exact.join('/')));
    checkDivisible(x, nearest(x), divisor);
    return nearest(x) / divisor;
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
