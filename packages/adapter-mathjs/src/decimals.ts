// decimal.js, of which mathjs makes its BigNumber, cannot be tree-shaken. So this is built as a file of its
// own, outside the manifest's sideEffects, and a bundler drops both unless an exact function is used.
import { Decimal } from 'decimal.js';
import type { BigNumberClass } from './host.js';

/** A decimal class with this many significant digits. */
export const decimalClass = (precision: number): typeof Decimal =>
  Decimal.clone({ defaults: true, precision, modulo: Decimal.EUCLID });

let standalone: BigNumberClass | undefined;

/** A BigNumber class of mathjs's default precision. No Fraction leads to one, and importing mathjs would load it all. */
export function defaultBigNumber(): BigNumberClass {
  if (standalone) return standalone;
  const Class = decimalClass(64);
  const prototype = Object.assign(Object.create(Class.prototype), {
    type: 'BigNumber',
    isBigNumber: true,
    toJSON(this: Decimal): object {
      return { mathjs: 'BigNumber', value: this.toString() };
    },
  });
  standalone = Object.assign(Class, { prototype });
  return standalone;
}
