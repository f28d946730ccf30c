// The entrywise norms, over the magnitudes of any arithmetic.
import type { Arithmetic } from './arithmetic.js';

/** Visits some magnitudes, and may be run more than once. Zeros may be left out. */
export type Magnitudes<T> = (visit: (magnitude: T) => void) => void;

/** A double in the arithmetic's type. */
export const constant = <T>(arithmetic: Arithmetic<T>, value: number): T => arithmetic.from(value) as T;

function total<T>(arithmetic: Arithmetic<T>, magnitudes: Magnitudes<T>): T {
  let sum = constant(arithmetic, 0);
  magnitudes((magnitude) => {
    sum = arithmetic.add(sum, magnitude);
  });
  return sum;
}

/** Orders from the largest down, with NaN first so that it is never passed over. */
function descending<T>(arithmetic: Arithmetic<T>, a: T, b: T): number {
  const order = arithmetic.compare(b, a);
  if (!Number.isNaN(order)) return order;
  return Number.isNaN(arithmetic.compare(a, a)) ? -1 : 1;
}

/** The sum of the `k` largest magnitudes. */
export function sumOfLargest<T>(arithmetic: Arithmetic<T>, magnitudes: Magnitudes<T>, k: number): T {
  const kept: T[] = [];
  const trim = (): T[] => kept.sort((a, b) => descending(arithmetic, a, b)).splice(k);
  magnitudes((magnitude) => {
    if (kept.push(magnitude) === 2 * k) trim();
  });
  trim();
  return total(arithmetic, (visit) => kept.forEach(visit));
}

/** The p-norm of the magnitudes. */
export function powerSumRoot<T>(arithmetic: Arithmetic<T>, magnitudes: Magnitudes<T>, p: number): T {
  if (p === 1) return total(arithmetic, magnitudes);
  const largest = sumOfLargest(arithmetic, magnitudes, 1);
  if (p === Infinity) return largest;
  const isAbove = (bound: number): number => arithmetic.compare(largest, constant(arithmetic, bound));
  // Zero, Infinity and NaN are their own roots, but the root decides the type of the result.
  if (!(isAbove(0) > 0 && isAbove(Infinity) < 0)) return arithmetic.root(largest, p);
  // Even a wide exponent overflows at a large enough p, unless the terms are at most 1.
  const sum = total(arithmetic, (visit) =>
    magnitudes((magnitude) => visit(arithmetic.power(arithmetic.divide(magnitude, largest), p))),
  );
  return arithmetic.multiply(largest, arithmetic.root(sum, p));
}
