// Reads any value's elements in row-major order, for both formats.
import { NormkitError, type Operand, type StridedView, type TypedArray, type View } from '@normkit/core';
import { indexAt, operandOf, ratioOf, showList, sizeOf, viewOf } from '@normkit/core/toolkit';
import { allocateAs } from './bytes.js';

/** A value's storage and its checked elements. An iterable is read once. */
export function readable(value: unknown): { view: View; x: Operand } {
  const view = viewOf(value);
  const overList = view.layout === 'strided' && (Array.isArray(view.data) || ArrayBuffer.isView(view.data));
  return { view, x: operandOf(overList ? view : value) };
}

/** Whether a view interleaves real and imaginary parts. */
export function isInterleaved(view: View): boolean {
  return view.layout === 'strided' && view.complex === true;
}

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

// Square tiles keep both the reads and the writes of a transposition in the cache.
const TILE = 32;

/** Copies a strided view into `out`, an array of the same kind, in row-major order. */
export function copyRowMajor(view: StridedView, out: TypedArray): void {
  const [data, target] = [view.data as Float64Array, out as Float64Array];
  const parts = view.complex ? 2 : 1;
  const [height = 1, ...rest] = view.shape;
  const [down = 0, ...strides] = view.strides.map((stride) => stride * parts);
  const width = sizeOf(rest) * parts;
  if (width === 0) return;
  const columns = new Float64Array(TILE);
  const index: number[] = [];
  for (let left = 0; left < width; left += TILE) {
    const count = Math.min(TILE, width - left);
    for (let j = 0; j < count; j++) {
      indexAt(rest, Math.floor((left + j) / parts), index);
      columns[j] = view.offset * parts + ((left + j) % parts);
      for (let axis = 0; axis < index.length; axis++) columns[j] += index[axis] * strides[axis];
    }
    for (let row = 0; row < height; row++) {
      for (let j = 0; j < count; j++) target[row * width + left + j] = data[row * down + columns[j]];
    }
  }
}

/** The error for an element that its target type cannot hold. */
export function doesNotFit(x: Operand, position: number, target: string, remedy: string): NormkitError {
  const [element, value] = [x.element(position), x.value(position)];
  const shown = typeof value === 'number' ? String(element).slice(0, 60) : `{ re: ${value.re}, im: ${value.im} }`;
  const index = showList(indexAt(x.shape, position, []));
  return new NormkitError(
    'OUT_OF_RANGE',
    `The element at index ${index} is ${shown}, which ${target} cannot hold. ${remedy}.`,
  );
}

/** Whether rounding an element to the double `value` has cost an integer its digits, or a finite number its size. */
function isLost(element: unknown, value: number): boolean {
  if (typeof element === 'bigint') return !Number.isFinite(value) || element !== BigInt(value);
  return typeof element === 'object' && !Number.isFinite(value) && ratioOf(element) !== undefined;
}

/** All elements as doubles, interleaved if `complex` or any of them is. The data may be the value's own storage. */
export function doublesOf(x: Operand, complex: boolean): { data: Float64Array; complex: boolean } {
  const own = x.floats();
  if (own instanceof Float64Array && !complex) return { data: own, complex };
  const copy = x.toTensor();
  const parts = copy.complex ? 2 : 1;
  for (let position = 0; !own && position < x.size; position++) {
    const value = copy.data[position * parts];
    if (Math.abs(value) < 2 ** 53 || !isLost(x.element(position), value)) continue;
    throw doesNotFit(x, position, 'float64', 'Round it with Number() first, or store it as an integer');
  }
  if (copy.complex || !complex) return copy;
  const data = allocateAs(Float64Array, 2 * x.size);
  for (let i = 0; i < x.size; i++) data[2 * i] = copy.data[i];
  return { data, complex };
}
