// Builds a changed copy of a value, in the value's own container type.

import type { Tensor } from '../protocol/tensor.js';
import type { SparseView } from '../protocol/view.js';
import { hasTypedRows, nest, nestRows } from '../read/values/builtin-adapters.js';
import { adapterOf, buildLike } from '../read/values/resolve.js';
import { packElements } from '../read/values/storage.js';
import { gridOf } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import { NormkitError } from '../support/errors.js';

// V8 ends the process, rather than throw, when a plain array outgrows this.
const LONGEST_ARRAY = 1e8;

/** Throws `TOO_LARGE` unless this many elements fit in plain arrays. */
export function checkListable(size: number): void {
  if (size <= LONGEST_ARRAY) return;
  throw new NormkitError(
    'TOO_LARGE',
    `Cannot list ${size} elements; ${LONGEST_ARRAY} is the most. Work on smaller parts.`,
  );
}

/** The element at each position, in a plain array. */
export function listElements(size: number, element: (position: number) => unknown): unknown[] {
  checkListable(size);
  const elements: unknown[] = [];
  for (let position = 0; position < size; position++) elements.push(element(position));
  return elements;
}

/** A container like `original` that holds `result`. Unlike a reduction's result, typed rows stay typed rows. */
export function copyLike(original: unknown, result: Tensor): unknown {
  if (original instanceof Set) return new Set(buildLike(original, result) as unknown[]);
  if (!hasTypedRows(original)) return buildLike(original, result);
  const { data, shape, complex } = result;
  if (!complex) return nestRows(shape, (start, length) => (data as unknown[]).slice(start, start + length));
  const grid = gridOf(result);
  return nest(shape, (position) => grid.element(position));
}

/** Calls `visit` with each stored entry of a sparse matrix, its slot and its row-major position. */
export function forEachEntry(
  { shape, values, rowIndices, columnStarts }: SparseView,
  visit: (element: unknown, slot: number, position: number) => void,
): void {
  for (let column = 0; column < shape[1]; column++) {
    for (let slot = columnStarts[column]; slot < columnStarts[column + 1]; slot++) {
      visit(values ? values[slot] : 1, slot, rowIndices[slot] * shape[1] + column);
    }
  }
}

/** A copy of the sparse `original`, whose view is `view`, with other values in the same slots. */
export function copySparse(original: unknown, view: SparseView, values: unknown[]): unknown {
  const { shape } = view;
  const rowIndices = Array.from(view.rowIndices);
  const result: SparseView = {
    layout: 'sparse',
    shape,
    values,
    rowIndices,
    columnStarts: Array.from(view.columnStarts),
  };
  const adapter = adapterOf(original);
  if (adapter.buildSparse) return adapter.buildSparse(original, result);
  const grid = gridOf(result);
  const elements = listElements(sizeOf(shape), (position) => grid.element(position));
  return buildLike(original, packElements(elements, shape, undefined));
}
