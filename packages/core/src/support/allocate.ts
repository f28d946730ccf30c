// The one guard on every allocation whose size the input decides. Call it before reading the input, so that a
// refusal is prompt: a typed array costs nothing until it is written to.
import { NormkitError } from './errors.js';

/** The constructor of a typed array, or of a buffer, whose elements are bytes. */
export interface Allocator<Data> {
  readonly BYTES_PER_ELEMENT?: number;
  new (length: number): Data;
}

const SMALLER_PARTS = 'Work on smaller parts.';

/** The most elements in plain arrays. A little above this, V8 ends the process rather than throw. */
export const MOST_LISTED = 1e8;

// A full heap ends the process too, and a 64-bit Node has 2 to 4 GB by default.
const HEAP_BYTES = 2 ** 30;

function tooLarge(subject: string, length: number, bytes: number, remedy: string, cause?: unknown): NormkitError {
  const gigabytes = Number((bytes / 1e9).toPrecision(3));
  const message = `Cannot allocate ${subject} (${length} numbers, ${gigabytes} GB). ${remedy}`;
  return new NormkitError('TOO_LARGE', message, cause === undefined ? undefined : { cause });
}

/** A typed array or buffer for `subject`. Throws `TOO_LARGE`, with the size and remedy, where the engine refuses it. */
export function allocateArray<Data>(
  Type: Allocator<Data>,
  length: number,
  subject = 'an array',
  remedy: string = SMALLER_PARTS,
): Data {
  try {
    return new Type(length);
  } catch (cause) {
    throw tooLarge(subject, length, length * (Type.BYTES_PER_ELEMENT ?? 1), remedy, cause);
  }
}

/** A float64 array for a result. Throws `TOO_LARGE` where the engine refuses one of that length. */
export function allocate(length: number): Float64Array {
  return allocateArray(Float64Array, length);
}

/**
 * Throws `TOO_LARGE` unless `subject` may be built on the heap: at most 10^8 `elements` of plain arrays, and at most
 * 1 GiB at 8 bytes for each of them and 64 for each of `objects`: rows, short strings, big integers or small records.
 * A typed array counts as three objects.
 */
export function checkHeap(elements: number, objects: number, subject: string, remedy: string = SMALLER_PARTS): void {
  const bytes = 8 * elements + 64 * objects;
  if (elements <= MOST_LISTED && bytes <= HEAP_BYTES) return;
  throw tooLarge(objects > 0 ? `${subject} in ${objects} objects` : subject, elements, bytes, remedy);
}

/** Throws `TOO_LARGE` unless `count` elements like `first` may be listed. */
export function checkElements(count: number, first: unknown): void {
  checkHeap(count, typeof first === 'object' || typeof first === 'bigint' ? count : 0, 'a list of elements');
}
