// Sparse rows under a form, and the inverted index through which a query meets only the entries that it shares.
import { allocateArray } from '@normkit/core/internal';
import { takeStep } from '@normkit/kernels/internal';
import type { DeclaredForm } from '../forms/form.js';
import type { CompressedRows } from '../rows/compressed.js';

const SUBJECT = 'an index of the sparse rows';

/** The rows after the form's step. One that does not suit it, or is not finite, has a NaN in `marks`, and others 1. */
export function stepRows(rows: CompressedRows, { step }: DeclaredForm): CompressedRows & { marks: Float64Array } {
  const { starts, columns } = rows;
  const values = step ? allocateArray(Float64Array, rows.values.length, SUBJECT) : rows.values;
  if (step) values.set(rows.values);
  const marks = allocateArray(Float64Array, starts.length - 1, SUBJECT);
  for (let row = 0; row < marks.length; row++) {
    let mark = !step || takeStep(step, values, starts[row], starts[row + 1]) ? 1 : NaN;
    for (let slot = starts[row]; slot < starts[row + 1]; slot++) mark += values[slot] - values[slot];
    marks[row] = mark;
  }
  return { starts, columns, values, marks };
}

/** For each column, the rows that are not zero in it, in order, and their values there. */
export class Postings {
  /** Where each list starts, and last where the final one ends. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
  /** The columns in use, in order, where a list for each of the others would take too much room. */
  private readonly used: Int32Array | undefined;

  constructor(matrix: CompressedRows, width: number) {
    const { columns, values } = matrix;
    const count = matrix.starts.length - 1;
    const entries = matrix.starts[count];
    if (width > 16 * entries + 65536) {
      const sorted = columns.slice(0, entries).sort();
      this.used = sorted.filter((column, i) => column !== sorted[i - 1]);
    }
    const lists = this.used?.length ?? width;
    // Shifted by one more than it ends up, so that it serves as the place of each list's next entry.
    const starts = allocateArray(Int32Array, lists + 2, SUBJECT);
    for (let slot = 0; slot < entries; slot++) if (values[slot] !== 0) starts[this.listOf(columns[slot]) + 2]++;
    for (let list = 0; list < lists; list++) starts[list + 2] += starts[list + 1];
    this.starts = starts;
    this.rows = allocateArray(Int32Array, entries, SUBJECT);
    this.values = allocateArray(Float64Array, entries, SUBJECT);
    for (let row = 0; row < count; row++) {
      for (let slot = matrix.starts[row]; slot < matrix.starts[row + 1]; slot++) {
        if (values[slot] === 0) continue;
        const at = starts[this.listOf(columns[slot]) + 1]++;
        this.rows[at] = row;
        this.values[at] = values[slot];
      }
    }
  }

  /** The place of a column's list in `starts`, or −1 if it has none. */
  listOf(column: number): number {
    const { used } = this;
    if (used === undefined) return column;
    let low = 0;
    for (let high = used.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (used[middle] < column) low = middle + 1;
      else high = middle;
    }
    return used[low] === column ? low : -1;
  }
}
