// Pairs of elements that are not both plain numbers: booleans, big integers, fractions, complex numbers.
import { type Complex, distance, type Element } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';

/** |x − y|, where exact types are subtracted before they are rounded. */
export function gapBetween(x: unknown, y: unknown): number {
  if (typeof x === 'bigint' && typeof y === 'bigint') return Math.abs(Number(x - y));
  const arePlain = [x, y].every((element) => typeof element === 'boolean' || typeof element === 'number');
  return arePlain ? Math.abs(Number(x) - Number(y)) : distance(x as Element, y as Element);
}

/** The complex number nearest to an element. */
export function complexOf(element: unknown): Complex {
  const value = typeof element === 'object' ? operandOf(element).value(0) : Number(element);
  return typeof value === 'number' ? { re: value, im: 0 } : value;
}
