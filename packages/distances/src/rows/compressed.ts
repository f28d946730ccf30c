import { type Floats, type Operand, type SparseView, sparse } from '@normkit/core';
import { operandOf, transposeSparse } from '@normkit/core/toolkit';

/** A matrix in compressed sparse rows, each with ascending columns. */
export interface CompressedRows {
  /** Where each row's entries start, and last where the final row ends. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** Whether the values were stored as float32. */
  readonly narrow?: boolean;
}

/** The rows of a well-formed sparse matrix of plain numbers. */
export function compressColumns(view: SparseView): CompressedRows {
  const { values, rowIndices, columnStarts } = transposeSparse(view);
  return {
    starts: new Int32Array(columnStarts),
    columns: new Int32Array(rowIndices),
    values: values ? new Float64Array(values as ArrayLike<number>) : new Float64Array(rowIndices.length).fill(1),
    narrow: values instanceof Float32Array,
  };
}

/** The same matrix, of this shape, as the core reads it. */
export function columnsOf({ starts, columns, values }: CompressedRows, [count, width]: readonly number[]): SparseView {
  return transposeSparse({
    layout: 'sparse',
    shape: [width, count],
    values,
    rowIndices: columns,
    columnStarts: starts,
  });
}

/** One dense row, compressed. */
export function compressRow(row: Floats): CompressedRows {
  const columns: number[] = [];
  for (let column = 0; column < row.length; column++) if (row[column] !== 0) columns.push(column);
  return {
    starts: Int32Array.of(0, columns.length),
    columns: new Int32Array(columns),
    values: new Float64Array(columns.map((column) => row[column])),
  };
}

/** One of the rows as an operand, which stays sparse. */
export function rowOperand({ starts, columns, values }: CompressedRows, row: number, width: number): Operand {
  const [indices, data] = [
    columns.subarray(starts[row], starts[row + 1]),
    values.subarray(starts[row], starts[row + 1]),
  ];
  const column = sparse([width, 1], { format: 'csc', indptr: [0, indices.length], indices, data });
  return operandOf(column).permute([1, 0]).slice(0);
}

/** Fills `out` with the rows from `start`, zeros included. */
export function expandRows(
  { starts, columns, values }: CompressedRows,
  start: number,
  width: number,
  out: { readonly length: number; fill(value: number): unknown; [at: number]: number },
): void {
  out.fill(0);
  for (let row = start, at = 0; at < out.length; row++, at += width) {
    for (let slot = starts[row]; slot < starts[row + 1]; slot++) out[at + columns[slot]] = values[slot];
  }
}

/** Lines two sparse rows up as short dense vectors, without the columns in which both are zero. */
export class RowMerger {
  private x = new Float64Array(0);
  private y = new Float64Array(0);
  /** Views by length, as making one costs more than measuring a short row. */
  private views = new Map<number, readonly [Float64Array, Float64Array]>();

  /** Row `i` of `a` and row `j` of `b`, valid until the next call. */
  merge(a: CompressedRows, i: number, b: CompressedRows, j: number): readonly [Float64Array, Float64Array] {
    let s = a.starts[i];
    let t = b.starts[j];
    const endA = a.starts[i + 1];
    const endB = b.starts[j + 1];
    this.reserve(endA - s + (endB - t) + 1);
    const { x, y } = this;
    let length = 0;
    while (s < endA && t < endB) {
      // The order cannot be predicted, so rather than branch, a side that must wait writes to the next place.
      const skipsA = +(a.columns[s] > b.columns[t]);
      const skipsB = +(a.columns[s] < b.columns[t]);
      x[length] = 0;
      y[length] = 0;
      x[length + skipsA] = a.values[s];
      y[length + skipsB] = b.values[t];
      s += 1 - skipsA;
      t += 1 - skipsB;
      // A stored zero would shift the others between lanes, and equal rows would no longer tie exactly.
      if (Math.abs(x[length]) + Math.abs(y[length]) !== 0) length++;
    }
    while (s < endA || t < endB) {
      x[length] = s < endA ? a.values[s++] : 0;
      y[length] = t < endB ? b.values[t++] : 0;
      if (x[length] !== 0 || y[length] !== 0) length++;
    }
    return this.viewsOf(length);
  }

  private reserve(length: number): void {
    if (length <= this.x.length) return;
    this.x = new Float64Array(2 * length);
    this.y = new Float64Array(2 * length);
    this.views.clear();
  }

  private viewsOf(length: number): readonly [Float64Array, Float64Array] {
    let views = this.views.get(length);
    if (!views) {
      views = [this.x.subarray(0, length), this.y.subarray(0, length)];
      this.views.set(length, views);
    }
    return views;
  }
}
