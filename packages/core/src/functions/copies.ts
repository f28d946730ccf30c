// Builds a changed copy of a value, in the value's own container type.

import type { Tensor } from '../protocol/tensor.js';
import { hasTypedRows, nest, nestRows } from '../read/values/builtin-adapters.js';
import { buildLike } from '../read/values/resolve.js';
import { gridOf } from '../read/views/grid.js';
import { checkElements, checkHeap } from '../support/allocate.js';

/** The element at each position, in a plain array. */
export function listElements(size: number, element: (position: number) => unknown): unknown[] {
  checkHeap(size, 0, 'a list of elements');
  const elements: unknown[] = [];
  for (let position = 0; position < size; position++) {
    if (elements.push(element(position)) === 1) checkElements(size, elements[0]);
  }
  return elements;
}

/** A container like `original` that holds `result`. Unlike a reduction's result, typed rows stay typed rows. */
export function copyLike(original: unknown, result: Tensor): unknown {
  if (original instanceof Set) return new Set(buildLike(original, result) as unknown[]);
  if (!hasTypedRows(original)) return buildLike(original, result);
  const { data, shape, complex } = result;
  if (!complex)
    return nestRows(shape, (start, length) => (data as unknown[]).slice(start, start + length), !Array.isArray(data));
  const grid = gridOf(result);
  return nest(shape, (position) => grid.element(position));
}
