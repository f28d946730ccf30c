// Shortcuts for flat vectors, the input of hot loops. They build no view and allocate nothing.
import { BLOCK, borrow, release } from '../blocks/scratch.js';
import { FLOOR } from '../descriptors/power-sum.js';
import type { Distance } from '../descriptors/protocol.js';
import { gatherArray } from '../views/gather.js';
import { isFloats } from '../views/store.js';

// Plain summation of this many squares stays inside the error budget.
const TINY = 16;

/** The sum of squares of a tiny vector, or of the difference of two; NaN for anything else. */
function tinySquares(x: unknown, y: unknown): number {
  let sum = 0;
  if (Array.isArray(x)) {
    if (x.length > TINY || (y !== undefined && !(Array.isArray(y) && y.length === x.length))) return NaN;
    for (let i = 0; i < x.length; i++) {
      const first: unknown = x[i];
      const second: unknown = y === undefined ? 0 : (y as unknown[])[i];
      if (typeof first !== 'number' || typeof second !== 'number') return NaN;
      sum += (first - second) * (first - second);
    }
  } else if (isFloats(x)) {
    if (x.length > TINY || (y !== undefined && !(isFloats(y) && y.length === x.length))) return NaN;
    for (let i = 0; i < x.length; i++) {
      const difference = y === undefined ? x[i] : x[i] - (y as Float64Array)[i];
      sum += difference * difference;
    }
  }
  return sum;
}

/** The Euclidean norm of a tiny vector, or the distance between two; -1 where the general path must decide. */
export function tinyEuclidean(x: unknown, y: unknown): number {
  const sum = tinySquares(x, y);
  return sum >= FLOOR && sum < Infinity ? Math.sqrt(sum) : -1;
}

/** The measure of a flat vector of plain numbers, or between two; undefined for anything else. */
export function measureVectors({ measureFloats }: Distance, x: unknown, y: unknown): number | undefined {
  if (measureFloats === undefined) return undefined;
  if (x instanceof Float32Array) {
    if (y === undefined || (y instanceof Float32Array && y.length === x.length)) return measureFloats(x, y);
  } else if (x instanceof Float64Array) {
    if (y === undefined || (y instanceof Float64Array && y.length === x.length)) return measureFloats(x, y);
  } else if (Array.isArray(x) && x.length <= BLOCK && typeof x[0] === 'number') {
    if (y === undefined || (Array.isArray(y) && y.length === x.length)) return measureArrays(measureFloats, x, y);
  }
  return undefined;
}

function measureArrays(
  measure: NonNullable<Distance['measureFloats']>,
  x: readonly unknown[],
  y: readonly unknown[] | undefined,
): number | undefined {
  const first = borrow();
  const second = borrow();
  const xs = first.first(x.length);
  const ys = y && second.first(x.length);
  const numeric = gatherArray(x, 0, 1, x.length, xs, 0) && (!y || !ys || gatherArray(y, 0, 1, y.length, ys, 0));
  const result = numeric ? measure(xs, ys) : undefined;
  release(second);
  release(first);
  return result;
}
