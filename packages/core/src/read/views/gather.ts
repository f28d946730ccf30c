// One loop per family of array types: a loop that has met too many types is slow for all of them.
import type { Floats } from '@normkit/kernels';
import { isFloats } from './store.js';
import { copyTile, MOST_TILED } from './tile.js';

/** From this length, the engine's own copy beats a loop. */
export const BULK = 24;

const memberOf = (array: readonly unknown[], key: 0 | 'length'): unknown => array[key];

/**
 * Whether an array begins with a number. Once a bracket has read both arrays of doubles and arrays of objects, V8
 * boxes every double of each array that it reads, for good and in the user's own array. A bracket that has also read
 * a name never does, so at the first other element this one is shown a name. `at` would be safe, but ten times slower.
 */
export function startsWithNumber(array: readonly unknown[]): boolean {
  if (typeof memberOf(array, 0) === 'number') return true;
  memberOf(array, 'length');
  return false;
}

/**
 * Whether arithmetic would take `value` for a number that it is not. Undefined passes, and makes a sum NaN. So V8 can
 * drop the whole test for an array of doubles that may have holes, which halves the benchmark rows "after mixed use".
 */
const isCoerced = (value: unknown): boolean =>
  typeof value !== 'number' &&
  (typeof value === 'object' ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    typeof value === 'bigint' ||
    typeof value === 'function' ||
    typeof value === 'symbol');

/** {@link isCoerced}, for other modules. V8 loads and checks an export at every use, even here. */
export const passesForNumber: (value: unknown) => boolean = isCoerced;

/** Copies a multiple of four elements. False if one may be no number, which takes in NaN. */
// biome-ignore format: four at a time
function gatherFours(data: readonly number[], start: number, count: number, out: Float64Array, at: number): boolean {
  let witness = 0;
  for (let from = start | 0, to = at | 0, end = (at + count) | 0; to < end; from += 4, to += 4) {
    const a = data[from], b = data[from + 1], c = data[from + 2], d = data[from + 3];
    if (isCoerced(a) || isCoerced(b) || isCoerced(c) || isCoerced(d)) return false;
    out[to] = a; out[to + 1] = b; out[to + 2] = c; out[to + 3] = d;
    witness += a + b + (c + d);
  }
  return !Number.isNaN(witness);
}

/** Copies adjacent elements of a plain array; false on meeting anything but a number. */
export function gatherArray(
  data: readonly unknown[],
  start: number,
  count: number,
  out: Float64Array,
  at: number,
): boolean {
  const done = count >= BULK && gatherFours(data as number[], start, count & -4, out, at) ? count & -4 : 0;
  // Addresses are doubles, which V8 would convert at every step.
  for (let from = (start + done) | 0, to = (at + done) | 0, end = (at + count) | 0; to < end; ) {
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
    else {
      // A long run is copied as four, which share the cost of the loop.
      const quarter = count >= BULK && data.length <= MOST_TILED ? count >> 2 : 0;
      if (quarter > 0) copyTile(data, start, quarter * stride, stride, 4, quarter, out, at);
      for (let i = 4 * quarter; i < count; i++) out[at + i] = data[start + i * stride];
    }
  } else {
    for (let i = 0; i < count; i++) {
      const element = data[start + i * stride];
      if (typeof element !== 'number') return false;
      out[at + i] = element;
    }
  }
  return true;
}
