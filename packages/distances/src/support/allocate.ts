import { NormkitError } from '@normkit/core';

/** The constructor of a typed array. */
export interface ArrayType<Data> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Data;
}

/** A typed array for `subject`. Throws `TOO_LARGE`, with its size and the remedy, where the engine refuses it. */
export function allocate<Data>(Type: ArrayType<Data>, length: number, subject: string, remedy: string): Data {
  try {
    return new Type(length);
  } catch (cause) {
    const gigabytes = Number(((length * Type.BYTES_PER_ELEMENT) / 1e9).toPrecision(3));
    throw new NormkitError('TOO_LARGE', `Cannot allocate ${subject} (${length} numbers, ${gigabytes} GB). ${remedy}`, {
      cause,
    });
  }
}

/** Room for the distances of all pairs, whose counts are given in words. */
export function allocateDistances(length: number, pairs: string): Float64Array {
  const remedy = 'Use nearest or within, which keep only the rows that matter.';
  return allocate(Float64Array, length, `the distances of ${pairs}`, remedy);
}
