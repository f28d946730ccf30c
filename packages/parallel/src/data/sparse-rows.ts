// A sparse matrix in memory, as compressed rows that threads can read. Only its stored entries are ever copied.
import { type Sparse, type SparseView, tensor } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { transposeSparse } from '@normkit/core/toolkit';
import { InMemory } from './in-memory.js';
import type { Lender } from './staging.js';
import type { Portion, Supply } from './supply.js';

/** The first `count` items of a list, or as many ones where a pattern matrix has no list. */
function listInMemory(list: ArrayLike<unknown> | undefined, count: number, lender: Lender): InMemory {
  if (!list) return new InMemory(tensor([1], [count], { strides: [0] }), lender);
  return new InMemory(
    tensor(ArrayBuffer.isView(list) || Array.isArray(list) ? list : Array.from(list), [count]),
    lender,
  );
}

/** The columns of `lines`, as the rows of a matrix. */
function compressedRows(lines: SparseView, lender: Lender): Supply {
  const { columnStarts: starts } = lines;
  const [width, rows] = lines.shape;
  const stored = starts[rows];
  const [columns, values] = [lines.rowIndices, lines.values].map((list) => listInMemory(list, stored, lender));
  const portion = async (start: number, end: number): Promise<Sparse> => {
    const indptr = allocateArray(Float64Array, end - start + 1, 'the row starts of a sparse matrix');
    for (let row = start; row <= end; row++) indptr[row - start] = starts[row] - starts[start];
    const entries = [columns, values].map((list) => list.take(starts[start], [starts[end] - starts[start]]));
    const [indices, data] = (await Promise.all(entries)).map((list) => list.data as ArrayLike<number>);
    return { layout: 'compressed', format: 'csr', shape: [end - start, width], indptr, indices, data };
  };
  return {
    rows,
    rowShape: [width],
    pieces: [{ rows, portion }],
    rowSize: stored / Math.max(rows, 1),
    exotic: values.isExotic,
  };
}

/** A value in memory as rows of the given shape, which must be its own unless it is dense or a vector. */
export function rowsIn(input: InMemory, rows: number, rowShape: readonly number[]): Supply {
  const { view, lender } = input;
  if (view.layout !== 'sparse') return input.asRows(rows, rowShape);
  // A single row may be wanted as a column, or a column as a row: that is the transpose, which it stores already.
  return { ...compressedRows(rows === view.shape[0] ? transposeSparse(view) : view, lender), rowShape };
}

/** A whole value in memory, in its own shape. */
export function wholeOf(input: InMemory): Promise<Portion> {
  const { layout, shape } = input.view;
  if (layout !== 'sparse') return input.take(0, shape);
  return rowsIn(input, shape[0], [shape[1]]).pieces[0].portion(0, shape[0]);
}
