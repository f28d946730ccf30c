// Shortcuts for flat vectors, the input of hot loops. They build no view and allocate nothing.
import { BLOCK, borrow, release } from '../blocks/scratch.js';
import type { Distance } from '../descriptors/protocol.js';
import { gatherArray, startsWithNumber } from '../views/gather.js';

/** The measure of a flat vector of plain numbers, or between two; undefined for anything else. */
export function measureVectors({ measureFloats }: Distance, x: unknown, y: unknown): number | undefined {
  if (measureFloats === undefined) return undefined;
  if (x instanceof Float32Array) {
    if (y === undefined || (y instanceof Float32Array && y.length === x.length)) return measureFloats(x, y);
  } else if (x instanceof Float64Array) {
    if (y === undefined || (y instanceof Float64Array && y.length === x.length)) return measureFloats(x, y);
  } else if (Array.isArray(x) && x.length <= BLOCK && startsWithNumber(x)) {
    if (y === undefined || (Array.isArray(y) && y.length === x.length && startsWithNumber(y)))
      return measureArrays(measureFloats, x, y);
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
  const numeric = gatherArray(x, 0, x.length, xs, 0) && (!y || !ys || gatherArray(y, 0, y.length, ys, 0));
  const result = numeric ? measure(xs, ys) : undefined;
  release(second);
  release(first);
  return result;
}
