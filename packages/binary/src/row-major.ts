// Typed storage in row-major order, with its bits and its element type kept.
import type { StridedView, TypedArray } from '@normkit/core';
import { indexAt, sizeOf } from '@normkit/core/toolkit';
import { tagOf } from './bytes.js';

/** The storage of a view over a typed array, if its elements are adjacent and in row-major order. */
export function gaplessData({ data, shape, strides, offset, complex }: StridedView): TypedArray | undefined {
  if (!ArrayBuffer.isView(data)) return undefined;
  let size = 1;
  for (let axis = shape.length - 1; axis >= 0; size *= shape[axis--]) {
    if (shape[axis] > 1 && strides[axis] !== size) return undefined;
  }
  const parts = complex ? 2 : 1;
  return (data as TypedArray).subarray(offset * parts, (offset + size) * parts);
}

type Words = Float64Array | Int32Array | Uint16Array | Uint8Array;

/** The same memory as one of four types, since a loop that has met more is slow for all of them. */
function wordsOf(data: TypedArray): Words {
  if (tagOf(data) === 'Float64Array') return data as Float64Array;
  const type = data.BYTES_PER_ELEMENT === 1 ? Uint8Array : data.BYTES_PER_ELEMENT === 2 ? Uint16Array : Int32Array;
  return new type(data.buffer as ArrayBuffer, data.byteOffset, data.byteLength / type.BYTES_PER_ELEMENT);
}

// A strip this narrow keeps both the reads and the writes of a transposition in the cache.
const STRIP = 32;

/** Copies `height` rows of a strip, whose first row is at the addresses in `columns`. */
function copyStrip(
  data: Words,
  columns: readonly number[],
  down: number,
  out: Words,
  width: number,
  height: number,
): void {
  for (let row = 0; row < height; row++) {
    const from = row * down;
    const to = row * width;
    for (let j = 0; j < columns.length; j++) out[to + j] = data[from + columns[j]];
  }
}

/** Copies a view over a typed array into `out`, which is of the same kind, in row-major order. */
export function copyRowMajor(view: StridedView, out: TypedArray): void {
  const [data, target] = [wordsOf(view.data as TypedArray), wordsOf(out)];
  const words = ((view.complex ? 2 : 1) * out.BYTES_PER_ELEMENT) / target.BYTES_PER_ELEMENT;
  const [height = 1, ...rest] = view.shape;
  const [down = 0, ...strides] = view.strides;
  const width = sizeOf(rest) * words;
  const index: number[] = [];
  const addressOf = (column: number): number => {
    indexAt(rest, Math.floor(column / words), index);
    return index.reduce((address, i, axis) => address + i * strides[axis], view.offset) * words + (column % words);
  };
  for (let left = 0; left < width && height > 0; left += STRIP) {
    const columns: number[] = [];
    for (let column = left; column < Math.min(left + STRIP, width); column++) columns.push(addressOf(column));
    copyStrip(data, columns, down * words, target.subarray(left), width, height);
  }
}
