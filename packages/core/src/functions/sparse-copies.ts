// Copies and rewrites the entries of a sparse matrix, in the order in which they are stored.
import type { SparseView } from '../protocol/view.js';
import type { Expression } from '../read/expression.js';
import type { TidyView } from '../read/sparse/tidy.js';
import { adapterOf, buildLike } from '../read/values/resolve.js';
import { packElements } from '../read/values/storage.js';
import { gridOf } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import { storedView, viewByRows } from '../read/views/transpose.js';
import { checkHeap } from '../support/allocate.js';
import { listElements } from './copies.js';

/** The number of entries that a sparse matrix stores. */
export function storedCount(view: SparseView): number {
  const { shape, columnStarts } = storedView(view);
  return columnStarts[shape[1]];
}

/** Calls `visit` with each stored entry of a sparse matrix, its slot and its row-major position. */
export function forEachEntry(
  view: SparseView,
  visit: (element: unknown, slot: number, position: number) => void,
): void {
  checkHeap(storedCount(view), 0, 'a copy of a sparse matrix');
  const stored = storedView(view);
  const { shape, values, rowIndices, columnStarts } = stored;
  const [along, across] = stored === view ? [shape[1], 1] : [1, shape[0]];
  for (let line = 0; line < shape[1]; line++) {
    for (let slot = columnStarts[line]; slot < columnStarts[line + 1]; slot++) {
      visit(values ? values[slot] : 1, slot, rowIndices[slot] * along + line * across);
    }
  }
}

/** A copy of the sparse `original`, whose view is `view`, with other values in the same slots. */
export function copySparse(original: unknown, view: SparseView, values: unknown[]): unknown {
  const stored = storedView(view);
  checkHeap(stored.columnStarts.length, 0, 'a copy of a sparse matrix');
  const lines: SparseView = {
    layout: 'sparse',
    shape: stored.shape,
    values,
    rowIndices: listElements(values.length, (slot) => stored.rowIndices[slot]) as number[],
    columnStarts: Array.from(stored.columnStarts),
  };
  const result = stored === view ? lines : viewByRows(lines);
  const adapter = adapterOf(original);
  if (adapter.buildSparse) return adapter.buildSparse(original, result);
  const grid = gridOf(result);
  const elements = listElements(sizeOf(view.shape), (position) => grid.element(position));
  return buildLike(original, packElements(elements, view.shape, undefined));
}

/** The non-zero elements of a dense matrix. */
export function compressed(x: Expression): SparseView {
  const [height, width] = x.shape;
  checkHeap(height, 0, 'a sparse matrix');
  const [values, rowIndices, columnStarts]: [unknown[], number[], number[]] = [[], [], [0]];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const element = x.element(row * width + column);
      if (!element && !Number.isNaN(element)) continue;
      checkHeap(2 * values.push(element), 0, 'a sparse matrix');
      rowIndices.push(column);
    }
    columnStarts.push(values.length);
  }
  return viewByRows({ layout: 'sparse', shape: [width, height], values, rowIndices, columnStarts });
}

/** The array that holds a sparse matrix's own values; undefined for a pattern matrix. */
export function ownValues(view: SparseView): ArrayLike<unknown> | undefined {
  const stored = storedView(view);
  return (stored as TidyView).source ?? stored.values;
}

/** Writes over the stored entries, slot by slot. */
export function writeEntries(view: SparseView, elements: ArrayLike<unknown>): void {
  const stored = storedView(view) as TidyView;
  if (stored.source) stored.writeBack(elements);
  else for (let slot = 0; slot < elements.length; slot++) (stored.values as unknown[])[slot] = elements[slot];
}
