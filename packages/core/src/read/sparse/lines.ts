// Checks the arrays of a compressed matrix, and reads them as the lines of a sparse view.

import type { Sparse } from '../../protocol/sparse.js';
import { allocateArray } from '../../support/allocate.js';
import { describe, NormkitError, showList } from '../../support/errors.js';
import { checkAttached } from '../views/detached.js';
import { isList } from '../views/store.js';

/** The error for arrays that do not make a matrix of their shape. */
function badParts({ format, shape }: Sparse, fault: string): NormkitError {
  return new NormkitError('BAD_VIEW', `The ${format} matrix of shape ${showList(shape)} ${fault}.`);
}

/** The number of lines, and the length of each. */
export function linesOf({ format, shape: [rows, columns] }: Sparse): [count: number, length: number] {
  return format === 'csr' ? [rows, columns] : [columns, rows];
}

function wholeAt(list: ArrayLike<unknown>, at: number): number {
  const entry = list[at];
  return typeof entry === 'bigint' || Number.isInteger(entry) ? Number(entry) : NaN;
}

/** Throws `BAD_VIEW` unless the arrays are well formed, and tells whether the indices of every line strictly ascend. */
export function checkLines(matrix: Sparse): boolean {
  const { indptr, indices, data } = matrix;
  const [count, length] = linesOf(matrix);
  const [line, place] = matrix.format === 'csr' ? ['row', 'column'] : ['column', 'row'];
  for (const [name, list] of Object.entries({ indptr, indices, data })) {
    checkAttached(list);
    if (!isList(list)) throw badParts(matrix, `needs an array as ${name}, not ${describe(list)}`);
  }
  if (indptr.length !== count + 1) {
    throw badParts(matrix, `needs ${count + 1} numbers in indptr, one more than its ${line}s, not ${indptr.length}`);
  }
  if (indices.length !== data.length) {
    throw badParts(matrix, `has ${indices.length} indices for ${data.length} entries of data. They must be as many`);
  }
  if (wholeAt(indptr, 0) !== 0) throw badParts(matrix, `needs indptr[0] to be 0, not ${describe(indptr[0])}`);
  let ascending = true;
  for (let i = 0, slot = 0; i < count; i++) {
    const end = wholeAt(indptr, i + 1);
    if (!(end >= slot && end <= data.length)) {
      const range = `from ${slot}, the one before, to ${data.length}, the number of entries`;
      throw badParts(matrix, `has ${describe(indptr[i + 1])} as indptr[${i + 1}]. It must be an integer ${range}`);
    }
    for (let previous = -1; slot < end; slot++) {
      const index = wholeAt(indices, slot);
      if (!(index >= 0 && index < length)) {
        const found = `has ${describe(indices[slot])} as indices[${slot}], in ${line} ${i}`;
        throw badParts(matrix, `${found}. A ${place} index must be an integer, at least 0 and below ${length}`);
      }
      if (index <= previous) ascending = false;
      previous = index;
    }
  }
  return ascending;
}

/** Room for `count` whole numbers that are at most `largest`. */
export function allocateIndices(count: number, largest: number): Int32Array | Float64Array {
  const Type = largest < 2 ** 31 ? Int32Array : Float64Array;
  return allocateArray<Int32Array | Float64Array>(Type, count, 'the indices of a sparse matrix');
}

/** Checked indices as numbers: the list itself, unless it holds big integers. */
export function asNumbers(list: ArrayLike<number | bigint>, largest: number): ArrayLike<number> {
  const isBig = (index: unknown): boolean => typeof index === 'bigint';
  if (!(Array.isArray(list) ? list.some(isBig) : isBig(list[0]))) return list as ArrayLike<number>;
  const numbers = allocateIndices(list.length, largest);
  for (let i = 0; i < list.length; i++) numbers[i] = Number(list[i]);
  return numbers;
}
