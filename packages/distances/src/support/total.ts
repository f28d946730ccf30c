// A running sum that neither drifts with its length nor leaves the range of doubles.
import type { Floats } from '@normkit/core';
import { exponentOf, scaled, sumError } from '@normkit/core/internal';
import { CEILING, floorFor } from '@normkit/kernels/internal';

/** Stands for `(sum + error) · 2^exponent`. It is plain data, as a reduction's state must be. */
export interface Total {
  sum: number;
  error: number;
  exponent: number;
}

/** A total of nothing. */
export function emptyTotal(): Total {
  return { sum: 0, error: 0, exponent: 0 };
}

/** Whether a sum of products has lost nothing that matters, and leaves room to add any number of others. */
export function isSafe(sum: number, source?: Floats): boolean {
  const size = Math.abs(sum);
  return size >= floorFor(source) && size <= CEILING;
}

/** Adds `value · 2^exponent`, where `value` is safe, zero or not finite. */
export function add(total: Total, value: number, exponent = 0): Total {
  if (value === 0) return total;
  if (total.sum === 0 && total.error === 0) total.exponent = exponent;
  if (exponent > total.exponent) {
    total.sum = scaled(total.sum, total.exponent - exponent);
    total.error = scaled(total.error, total.exponent - exponent);
    total.exponent = exponent;
  }
  const addend = scaled(value, exponent - total.exponent);
  total.error += sumError(total.sum, addend) || 0;
  total.sum += addend;
  return total;
}

/** Adds `x · y`, whatever their sizes. */
export function addProduct(total: Total, x: number, y: number): Total {
  const product = x * y;
  if (x === 0 || y === 0 || isSafe(product)) return add(total, product);
  const first = exponentOf(x);
  const second = exponentOf(y);
  return add(total, x * 2 ** -first * (y * 2 ** -second), first + second);
}

/** Adds what another total holds. */
export function addTotal(total: Total, { sum, error, exponent }: Total): Total {
  return add(add(total, sum, exponent), error, exponent);
}

/** Adds every element, keeping twice the precision of a double in `sum` and `error`. They must not overflow. */
export function addAll(total: Total, values: Floats): Total {
  let sum = 0;
  let error = 0;
  for (let i = 0; i < values.length; i++) {
    error += sumError(sum, values[i]);
    sum += values[i];
  }
  return add(add(total, sum), error || 0);
}

/** The total as a double, after division by `2^shift`. */
export function totalValue({ sum, error, exponent }: Total, shift = 0): number {
  return scaled(sum + error, exponent - shift);
}

/** About ⌊log₂|total|⌋. */
export function totalExponent({ sum, error, exponent }: Total): number {
  return exponentOf(sum + error) + exponent;
}

/** √(total · factor), where the total itself may be out of range. */
export function rootOfTotal(total: Total, factor = 1): number {
  const half = total.exponent >> 1;
  return scaled(Math.sqrt(totalValue(total, 2 * half) * factor), half);
}

/** The ratio of two totals, which may themselves be out of range. */
export function quotient(top: Total, bottom: Total): number {
  if (top.exponent === bottom.exponent) return (top.sum + top.error) / (bottom.sum + bottom.error);
  const [above, below] = [totalExponent(top), totalExponent(bottom)];
  return scaled(totalValue(top, above) / totalValue(bottom, below), above - below);
}

/** Whether a saved total is one that adding can reach. */
export function isTotal({ error, exponent }: Total): boolean {
  return Number.isFinite(error) && Number.isInteger(exponent) && Math.abs(exponent) <= 2200;
}

/** The same for a total of terms that cannot be negative. */
export function isNonNegative(total: Total): boolean {
  return isTotal(total) && !(2 * Math.abs(total.error) > total.sum);
}
