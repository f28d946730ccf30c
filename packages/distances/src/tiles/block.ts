import type { Block, Lanes } from '@normkit/kernels/batch';
import { MAX_DOWN } from '@normkit/kernels/batch';

/** Rows as the kernels read them. */
export interface Encoded extends Block {
  /**
   * One number a row: what the form knows of it, or its Euclidean length where the error grows with that.
   * Otherwise it is the same array as `scales`.
   */
  readonly known: Float64Array;
}

/** Gives `count` rows from `start`, which are valid until the next call. */
export type Source = (start: number, count: number) => Encoded;

/** Some of the rows, without a copy. */
export function partOf(rows: Encoded, start: number, count: number): Encoded {
  if (count === rows.scales.length) return rows;
  const width = rows.data.length / rows.scales.length;
  const scales = rows.scales.subarray(start, start + count);
  const known = rows.known === rows.scales ? scales : rows.known.subarray(start, start + count);
  return { data: rows.data.subarray(start * width, (start + count) * width), scales, known };
}

/** Hands out one buffer again and again, growing it as needed. */
export function reusable<Data extends Lanes>(Type: new (length: number) => Data): (length: number) => Data {
  let buffer: Data | undefined;
  return (length) => {
    if (!buffer || buffer.length < length) buffer = new Type(length);
    return buffer.length === length ? buffer : (buffer.subarray(0, length) as Data);
  };
}

let ones: Float64Array | undefined;

/** The scales of rows that need none. Never write to them. */
export function unitScales(count: number): Float64Array {
  if (count > MAX_DOWN) return new Float64Array(count).fill(1);
  ones ??= new Float64Array(MAX_DOWN).fill(1);
  return ones.subarray(0, count);
}
