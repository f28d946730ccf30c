// The core checks storage that it can see. Behind `set` it sees none, so the same checks are made here.
import { type GetterView, NormkitError } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { allocate } from '@normkit/core/toolkit';
import type { HostMatrix } from './storage.js';

const repeats = (list: ArrayLike<unknown> = []): boolean => new Set(Array.from(list)).size < list.length;

const holdsFractions = (array: unknown): boolean =>
  ArrayBuffer.isView(array) ? /^Float/.test((array as Float64Array)[Symbol.toStringTag]) : !Object.isFrozen(array);

/** Whether each element has a place of its own, which can hold a fraction. */
function isWritable({ matrix, data, klassType, rowIndices, columnIndices }: HostMatrix): boolean {
  if (klassType === 'SymmetricMatrix' || repeats(rowIndices) || repeats(columnIndices)) return false;
  if (matrix?.klass === 'Matrix') return isWritable(matrix);
  if (!data) return true;
  return typeof data[0] === 'object' ? !repeats(data) && Array.from(data).every(holdsFractions) : holdsFractions(data);
}

/** Writes to a symmetric matrix. If two mirrored elements get different values, it undoes every write and throws. */
function symmetricSetter(matrix: HostMatrix): GetterView['set'] {
  const size = matrix.rows;
  const original = allocate(size * size).map((_, at) => matrix.get(Math.floor(at / size), at % size));
  const written = allocateArray(Uint8Array, size * size);
  return ([row, column], element) => {
    if (written[column * size + row] && row !== column && !Object.is(matrix.get(row, column), element)) {
      for (const [at, value] of original.entries()) matrix.set(Math.floor(at / size), at % size, value);
      throw new NormkitError(
        'NOT_WRITABLE',
        `Cannot normalize in place: the matrix must stay symmetric, but [${row}, ${column}] would differ from its mirror. Use normalized() for a copy.`,
      );
    }
    written[row * size + column] = 1;
    matrix.set(row, column, element as number);
  };
}

/** A setter for the matrix; undefined where writing in place would lose or mix up results. */
export function setterOf(matrix: HostMatrix): GetterView['set'] {
  if (matrix.klassType === 'SymmetricMatrix') return symmetricSetter(matrix);
  return isWritable(matrix) ? (index, element) => matrix.set(index[0], index[1], element as number) : undefined;
}
