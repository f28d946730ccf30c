import { Expression } from '../read/expression.js';
import type { Grid } from '../read/views/grid.js';
import type { Arithmetic } from './arithmetic.js';
import { constant, type Magnitudes, powerSumRoot } from './reductions.js';

/** The real part of an element and, if it is complex, the imaginary part. */
function partsAt<T>(arithmetic: Arithmetic<T>, grid: Grid, position: number): T[] {
  const own = arithmetic.from(grid.element(position));
  if (own !== undefined) return [own];
  const value = new Expression(grid).value(position);
  return (typeof value === 'number' ? [value] : [value.re, value.im]).map((part) => constant(arithmetic, part));
}

function modulus<T>(arithmetic: Arithmetic<T>, parts: T[]): T {
  const sizes = parts.map((part) => arithmetic.abs(part));
  return sizes.length === 1 ? sizes[0] : powerSumRoot(arithmetic, (visit) => sizes.forEach(visit), 2);
}

/** The magnitude of `a − b` at a position, before any weights. */
export function magnitudeAt<T>(arithmetic: Arithmetic<T>, { a, b }: Expression, position: number): T {
  const parts = partsAt(arithmetic, a, position);
  for (const [i, part] of (b ? partsAt(arithmetic, b, position) : []).entries()) {
    parts[i] = i < parts.length ? arithmetic.subtract(parts[i], part) : part;
  }
  return modulus(arithmetic, parts);
}

/** The stored elements of `operand`, each measured by `read` and then weighted. */
export function magnitudesOf<T>(
  arithmetic: Arithmetic<T>,
  operand: Expression,
  read: (x: Expression, position: number) => T,
): Magnitudes<T> {
  const x = operand.inStorageOrder();
  return (visit) =>
    x.forEachStored((position) => {
      const weights = x.weights.map((grid) => modulus(arithmetic, partsAt(arithmetic, grid, position)));
      visit(weights.reduce((product, weight) => arithmetic.multiply(product, weight), read(x, position)));
    });
}
