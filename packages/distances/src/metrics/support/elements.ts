// Pairs of elements that are not both plain numbers: booleans, big integers, fractions, complex numbers.
import { type Complex, distance, type Element, NormkitError, norm } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { FLOOR } from '@normkit/kernels/internal';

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

/** The real number nearest to an element. Throws on a complex one. */
export function realOf(element: unknown): number {
  const value = typeof element === 'object' ? operandOf(element).value(0) : Number(element);
  if (typeof value === 'number') return value;
  throw new NormkitError(
    'BAD_ELEMENT',
    `An element is { re: ${value.re}, im: ${value.im} }, but only real numbers can be used here.`,
  );
}

/** Whether an element, or a part of it, is NaN. */
export function isMissing(element: unknown): boolean {
  const { re, im } = complexOf(element);
  return Number.isNaN(re) || Number.isNaN(im);
}

/** |x − y|, |x + y| and |x| + |y|, each in units of `unit`. */
export interface Sizes {
  readonly gap: number;
  readonly sum: number;
  readonly size: number;
  readonly unit: number;
}

/** The sizes of a pair, in a unit that keeps them from overflowing and from being rounded to subnormals. */
export function sizesOf(x: unknown, y: unknown): Sizes {
  const [first, second] = [complexOf(x), complexOf(y)];
  const largest = Math.max(Math.abs(first.re), Math.abs(first.im), Math.abs(second.re), Math.abs(second.im));
  const unit = largest > 2 ** 1020 ? 8 : largest < FLOOR ? 2 ** -200 : 1;
  const [a, b] = [first, second].map(({ re, im }) => ({ re: re / unit, im: im / unit }));
  const gap = gapBetween(x, y);
  // Where it is in range, the gap of the elements themselves is better: exact types subtract before they round.
  const isInRange = gap < Infinity && (gap >= 2 ** -1022 || unit >= 1);
  const areIntegers = typeof x === 'bigint' && typeof y === 'bigint' && unit === 1;
  return {
    gap: isInRange ? gap / unit : norm({ re: a.re - b.re, im: a.im - b.im }),
    sum: areIntegers ? gapBetween(x, -y) : norm({ re: a.re + b.re, im: a.im + b.im }),
    size: norm(a) + norm(b),
    unit,
  };
}
