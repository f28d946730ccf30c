// Hands the core the operations of Fraction and BigNumber. Fractions stay exact until a root, or a value that
// is no fraction, takes the computation to decimals.
import type { Arithmetic } from '@normkit/core/toolkit';
import type { Decimal } from 'decimal.js';
import type { BigNumber, Fraction } from 'mathjs';
import { decimalClass } from '../decimals.js';
import { decimalRatio } from '../elements.js';
import { type BigNumberClass, type FractionClass, isBigNumber, isFraction } from '../host.js';

/** A number on its way to a result. */
export type Exact = Fraction | Decimal;

// The roundings of a long sum stay below the last digit of the result.
const GUARD_DIGITS = 20;

/** The operations for elements of these classes, and the rounding of a result to a BigNumber. */
export function arithmeticOf(
  BigNumber: BigNumberClass,
  Fraction: FractionClass | undefined,
): Arithmetic<Exact> & { round(x: Exact): BigNumber } {
  const Wide = decimalClass(BigNumber.precision + GUARD_DIGITS);
  const decimal = (x: Exact): Decimal => (isFraction(x) ? new Wide(`${x.n}`).times(`${x.s}`).div(`${x.d}`) : x);
  const operation =
    (name: 'add' | 'sub' | 'mul' | 'div') =>
    (a: Exact, b: Exact): Exact =>
      isFraction(a) && isFraction(b) ? a[name](b) : decimal(a)[name](decimal(b));
  return {
    from(element) {
      if (isFraction(element)) return element;
      if (typeof element !== 'number' && typeof element !== 'bigint' && !isBigNumber(element)) return undefined;
      // As in mathjs, a number means the decimal that it prints as.
      const x = new Wide(element.toString());
      const ratio = Fraction && decimalRatio(x);
      return ratio ? new Fraction(ratio.join('/')) : x;
    },
    add: operation('add'),
    subtract: operation('sub'),
    multiply: operation('mul'),
    divide: operation('div'),
    abs: (x) => x.abs(),
    compare: (a, b) => (isFraction(a) && isFraction(b) ? a.compare(b) : decimal(a).cmp(decimal(b))),
    power: (x, p) => decimal(x).pow(p),
    root: (x, p) => (p === 2 ? decimal(x).sqrt() : decimal(x).pow(new Wide(1).div(p))),
    round: (x) => new BigNumber(decimal(x).toString()).toSignificantDigits(),
  };
}
