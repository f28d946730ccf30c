// Hands the core the operations of Fraction and BigNumber. Fractions stay exact until a root, or a value that
// is no fraction, takes the computation to decimals.

import type { Ratio } from '@normkit/core';
import type { Arithmetic } from '@normkit/core/toolkit';
import type { Decimal } from 'decimal.js';
import { decimalClass } from '../decimals.js';
import { decimalRatio } from '../elements.js';
import { fractionLike, partsOf } from '../fractions.js';
import { type BigNumberClass, isBigNumber, isFraction } from '../host.js';
import type { BigNumber, Fraction } from '../mathjs-types.js';

/** A number on its way to a result. */
export type Exact = Fraction | Decimal;

// The roundings of a long sum stay below the last digit of the result.
const GUARD_DIGITS = 20;

const ON_RATIOS = {
  add: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d],
  sub: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d - c * b, b * d],
  mul: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d],
  div: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d, b * c],
};

/** The operations for elements of this class and of `fraction`'s, and the rounding of a result to a BigNumber. */
export function arithmeticOf(
  BigNumber: BigNumberClass,
  fraction: Fraction | undefined,
): Arithmetic<Exact> & { round(x: Exact): BigNumber } {
  const Wide = decimalClass(BigNumber.precision + GUARD_DIGITS);
  const quotient = ([n, d]: Ratio): Decimal => new Wide(`${n}`).div(`${d}`);
  const ratio = (x: Exact): Ratio | undefined => (isFraction(x) ? partsOf(x) : undefined);
  const decimal = (x: Exact): Decimal => {
    const parts = ratio(x);
    return parts ? quotient(parts) : isFraction(x) ? new Wide(x.valueOf()) : x;
  };
  const operation =
    (name: keyof typeof ON_RATIOS) =>
    (a: Exact, b: Exact): Exact => {
      const [first, second] = [ratio(a), ratio(b)];
      if (!first || !second) return decimal(a)[name](decimal(b));
      const result = ON_RATIOS[name](first, second);
      return fractionLike(a as Fraction, result) ?? quotient(result);
    };
  return {
    from(element) {
      if (isFraction(element)) return element;
      if (typeof element !== 'number' && typeof element !== 'bigint' && !isBigNumber(element)) return undefined;
      // As in mathjs, a number means the decimal that it prints as.
      const x = new Wide(element.toString());
      const parts = fraction && decimalRatio(x);
      return (parts && fractionLike(fraction, parts)) ?? x;
    },
    add: operation('add'),
    subtract: operation('sub'),
    multiply: operation('mul'),
    divide: operation('div'),
    abs: (x) => x.abs(),
    compare: (a, b) => {
      const [first, second] = [ratio(a), ratio(b)];
      return first && second ? Math.sign(Number(ON_RATIOS.sub(first, second)[0])) : decimal(a).cmp(decimal(b));
    },
    power: (x, p) => decimal(x).pow(p),
    root: (x, p) => (p === 2 ? decimal(x).sqrt() : decimal(x).pow(new Wide(1).div(p))),
    round: (x) => new BigNumber(decimal(x).toString()).toSignificantDigits(),
  };
}
