import type { SparseView } from '../../protocol/view.js';
import { type Allocator, allocateArray, checkHeap } from '../../support/allocate.js';
import { typeOfArray } from './store.js';

/** A view of a matrix that is stored by rows. Its own arrays are built on first use, so prefer `byRows`. */
export interface RowCompressedView extends SparseView {
  /** The transpose, with sorted columns. */
  readonly byRows: SparseView;
}

/** The view whose arrays are the matrix's storage: itself, or its transpose if it is stored by rows. */
export function storedView(view: SparseView): SparseView {
  return (view as RowCompressedView).byRows ?? view;
}

/** Room for `count` entries of the kind that `like` holds. */
export function entriesLike(like: ArrayLike<unknown>, count: number): unknown[] {
  const type = typeOfArray(like) as Allocator<unknown[]> | undefined;
  if (type) return allocateArray(type, count, 'the entries of a sparse matrix');
  checkHeap(count, 0, 'the entries of a sparse matrix');
  return new Array(count);
}

/** The transpose of a well-formed sparse matrix, with sorted columns: the matrix itself in compressed rows. */
export function transposeSparse(view: SparseView): SparseView {
  if (storedView(view) !== view) return storedView(view);
  const { shape, values, rowIndices, columnStarts } = view;
  const [rows, columns] = shape;
  const stored = columnStarts[columns];
  // Counted two places up, each start can serve as its row's cursor, and so ends in its own place.
  const starts = allocateArray(Int32Array, rows + 2, 'the transpose of a sparse matrix');
  for (let slot = 0; slot < stored; slot++) starts[rowIndices[slot] + 2]++;
  for (let row = 1; row <= rows; row++) starts[row + 1] += starts[row];
  const indices = allocateArray(Int32Array, stored, 'the transpose of a sparse matrix');
  const moved = values && entriesLike(values, stored);
  for (let column = 0; column < columns; column++) {
    for (let slot = columnStarts[column]; slot < columnStarts[column + 1]; slot++) {
      const target = starts[rowIndices[slot] + 1]++;
      indices[target] = column;
      if (moved) moved[target] = values?.[slot];
    }
  }
  return {
    layout: 'sparse',
    shape: [columns, rows],
    values: moved,
    rowIndices: indices,
    columnStarts: starts.subarray(0, rows + 1),
  };
}

/** The matrix whose rows are the sorted columns of `byRows`. */
export function viewByRows(byRows: SparseView): RowCompressedView {
  let built: SparseView | undefined;
  const columns = (): SparseView => (built ??= transposeSparse(byRows));
  return {
    layout: 'sparse',
    shape: [byRows.shape[1], byRows.shape[0]],
    byRows,
    get values() {
      return columns().values;
    },
    get rowIndices() {
      return columns().rowIndices;
    },
    get columnStarts() {
      return columns().columnStarts;
    },
  };
}
