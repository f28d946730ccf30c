// Sorts the entries of a COO matrix into compressed rows.
import { NormkitError, type TypedArray } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { enforce, type Limits } from '../limits.js';

/** Compressed rows, and for each of their entries the one that it was. */
export interface SortedRows {
  readonly indptr: Int32Array | Float64Array;
  readonly indices: Int32Array | Float64Array;
  readonly order: Int32Array | Float64Array;
}

const typeFor = (largest: number): typeof Int32Array | typeof Float64Array =>
  largest < 2 ** 31 ? Int32Array : Float64Array;
const allocateIndices = (count: number, largest: number): Int32Array | Float64Array =>
  allocateArray<Int32Array | Float64Array>(typeFor(largest), count, 'the indices of a sparse matrix');

function checkIndices(axis: string, list: TypedArray, length: number): void {
  for (let i = 0; i < list.length; i++) {
    if (list[i] >= 0 && list[i] < length) continue;
    throw new NormkitError(
      'BAD_FORMAT',
      `Entry ${i} of the coo matrix has the ${axis} index ${list[i]}. It must be at least 0 and below ${length}.`,
    );
  }
}

/** Groups entries by row, keeping their order within each. */
export function sortRows(
  [height, width]: readonly number[],
  rows: TypedArray,
  columns: TypedArray,
  limits: Limits | undefined,
): SortedRows {
  const count = rows.length;
  // A file of a few bytes can claim any number of rows, and each costs memory.
  enforce(
    limits,
    'maxInflatedBytes',
    (height + 1) * typeFor(count).BYTES_PER_ELEMENT,
    `The size of an index of ${height} rows`,
  );
  const indptr = allocateIndices(height + 1, count);
  const [indices, order] = [allocateIndices(count, width), allocateIndices(count, count)];
  checkIndices('row', rows, height);
  checkIndices('column', columns, width);
  for (let i = 0; i < count; i++) indptr[Number(rows[i])]++;
  for (let row = 1; row <= height; row++) indptr[row] += indptr[row - 1];
  // Each row is filled from its end, which leaves its pointer at its start.
  for (let i = count - 1; i >= 0; i--) {
    const slot = --indptr[Number(rows[i])];
    indices[slot] = Number(columns[i]);
    order[slot] = i;
  }
  return { indptr, indices, order };
}
