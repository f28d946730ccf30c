// Exact arithmetic on doubles, for the rare sum whose terms cancel beyond what twice the precision can follow.
import { exponentOf, scaled } from '@normkit/core/internal';

/** Stands for `whole · 2^exponent`. */
export interface Dyadic {
  readonly whole: bigint;
  readonly exponent: number;
}

/** A finite double, exactly. */
export function dyadicOf(value: number): Dyadic {
  const exponent = value === 0 ? 0 : exponentOf(value) - 53;
  return { whole: BigInt(scaled(value, -exponent)), exponent };
}

/** `sum + a · b`. */
export function plusProduct(sum: Dyadic, a: Dyadic, b: Dyadic): Dyadic {
  const whole = a.whole * b.whole;
  const exponent = a.exponent + b.exponent;
  if (whole === 0n) return sum;
  return exponent < sum.exponent
    ? { whole: (sum.whole << BigInt(sum.exponent - exponent)) + whole, exponent }
    : { whole: sum.whole + (whole << BigInt(exponent - sum.exponent)), exponent: sum.exponent };
}

/** The leading 100 bits or so, rounded, and the even power of two that they are to be multiplied by. */
export function leadingPart({ whole, exponent }: Dyadic): [value: number, exponent: number] {
  const even = 2 * ((4 * whole.toString(16).length - 104 + exponent) >> 1);
  return [Number(whole >> BigInt(even - exponent)), even];
}
