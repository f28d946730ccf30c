// One loop per family of array types: a loop that has met too many types is slow for all of them.
import type { Floats } from '@normkit/kernels';
import { isFloats } from './store.js';

/** From this length, the engine's own copy beats a loop. */
export const BULK = 24;

/**
 * Whether an array begins with a number. Once a bracket has read both arrays of doubles and arrays of objects, V8
 * boxes every double of each array that it reads, for good and in the user's own array. `at` never does.
 */
export function startsWithNumber(array: readonly unknown[]): boolean {
  return typeof array.at(0) === 'number';
}

/** Copies adjacent elements of a plain array; false on meeting anything but a number. */
export function gatherArray(
  data: readonly unknown[],
  start: number,
  count: number,
  out: Float64Array,
  at: number,
): boolean {
  // Addresses are doubles, which V8 would convert at every step.
  for (let from = start | 0, to = at | 0, end = (at + count) | 0; to < end; ) {
    const value = data[from++];
    if (typeof value !== 'number') return false;
    out[to++] = value;
  }
  return true;
}

/** Copies a run of any array-like into `out` from `at`; false on meeting anything but a number. */
export function gather(
  data: ArrayLike<unknown>,
  start: number,
  stride: number,
  count: number,
  out: Float64Array,
  at: number,
): boolean {
  if (stride === 1 && Array.isArray(data)) return gatherArray(data, start, count, out, at);
  if (stride === 1 && count >= BULK && ArrayBuffer.isView(data) && typeof data[0] === 'number') {
    out.set(count === data.length ? (data as Floats) : (data as Floats).subarray(start, start + count), at);
  } else if (isFloats(data)) {
    if (stride === 0 && count >= BULK) out.fill(data[start], at, at + count);
    else for (let i = 0; i < count; i++) out[at + i] = data[start + i * stride];
  } else {
    for (let i = 0; i < count; i++) {
      const element = data[start + i * stride];
      if (typeof element !== 'number') return false;
      out[at + i] = element;
    }
  }
  return true;
}
