// Shortcuts for numbers and flat vectors, the input of hot loops. They build no view and allocate nothing.

import type { Distance } from '../protocol/descriptor.js';
import { gather, startsWithNumber } from '../read/views/gather.js';
import { isFloats, isTypedArray } from '../read/views/store.js';
import { BLOCK, borrow, release } from '../support/scratch.js';

/** Whether `value` looks like a flat list of numbers that fits in a block. */
function isShortList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value)
    ? value.length <= BLOCK && startsWithNumber(value)
    : isTypedArray(value) && value.length <= BLOCK;
}

const isFloat32 = (list: unknown): boolean => (list as Float32Array)[Symbol.toStringTag] === 'Float32Array';

/** The norm of a number, or of a flat vector of plain numbers; undefined for anything else. */
export function normOfVector({ measureFloats, power }: Distance, x: unknown): number | undefined {
  if (measureFloats && isFloats(x)) return measureFloats(x);
  if (power && typeof x === 'number') return Math.abs(x);
  if (!measureFloats || !isShortList(x)) return undefined;
  const scratch = borrow();
  const block = scratch.first(x.length);
  const result = gather(x, 0, 1, block.length, block, 0) ? measureFloats(block) : undefined;
  release(scratch);
  return result;
}

/** The distance between two numbers, or two short vectors of plain numbers; undefined for anything else. */
export function distanceOfVectors(descriptor: Distance, a: unknown, b: unknown): number | undefined {
  const { measureFloats, measureBytes, power } = descriptor;
  if (power && typeof a === 'number' && typeof b === 'number') return Math.abs(a - b);
  if (measureBytes && a instanceof Uint8Array && b instanceof Uint8Array && a.length === b.length) {
    return measureBytes(a, b);
  }
  if (!measureFloats || !isShortList(a) || !isShortList(b) || a.length !== b.length) return undefined;
  // Two float32 arrays from another realm must stay float32.
  if (!Array.isArray(a) && !Array.isArray(b) && isFloat32(a) && isFloat32(b)) return undefined;
  const first = borrow();
  const second = borrow();
  const xs = first.first(a.length);
  const ys = second.first(xs.length);
  const numeric = gather(a, 0, 1, xs.length, xs, 0) && gather(b, 0, 1, xs.length, ys, 0);
  const result = numeric ? measureFloats(xs, ys) : undefined;
  release(second);
  release(first);
  return result;
}
