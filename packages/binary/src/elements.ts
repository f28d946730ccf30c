// Reads any value's elements in row-major order, for both formats.

import { NormkitError, type Operand, type View } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { indexAt, operandOf, ratioOf, showList, viewOf } from '@normkit/core/toolkit';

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
  const data = allocateArray(Float64Array, 2 * x.size);
  for (let i = 0; i < x.size; i++) data[2 * i] = copy.data[i];
  return { data, complex };
}
