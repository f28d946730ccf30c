// The archives that `scipy.sparse.save_npz` writes.
import { type Complex, NormkitError, type Sparse, sparse, type TypedArray } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { showList } from '@normkit/core/toolkit';
import { type ArrayType, type ByteSource, type Bytes, bytesOf, sourceOf } from '../bytes.js';
import { checkLimits, type Limits } from '../limits.js';
import type { NpyArray } from '../npy/decode.js';
import { type Arrays, decodeMembers } from '../npz/decode.js';
import { readDirectory } from '../npz/directory.js';
import { findMembers, type Member } from '../npz/members.js';
import { keyOf } from '../npz/names.js';
import { copyRowMajor } from '../row-major.js';
import { sortRows } from './coordinates.js';
import { valuesOf, withoutRepeats } from './values.js';

/** A sparse matrix from a file. Its data is of the type that `decodeNpy` gives, or for complex entries a list. */
export type NpzSparse = Sparse<TypedArray | Complex[]>;

const PARTS = ['format', 'shape', 'data', 'indptr', 'indices', 'row', 'col', 'coords'];

const badMatrix = (fault: string): NormkitError => new NormkitError('BAD_FORMAT', `${fault}.`);

/** The members that make up the matrix. Any others are left unread. */
export function findParts(source: ByteSource, limits: Limits | undefined): Member[] {
  const keys = new Set(readDirectory(source).map(({ spellings }) => keyOf(spellings[0])));
  if (keys.has('format'))
    return findMembers(source, { ...limits, strings: true, names: PARTS.filter((part) => keys.has(part)) });
  throw badMatrix(
    'This archive has no array "format", so scipy.sparse.save_npz did not write it. Read it with decodeNpz or readNpz',
  );
}

function numbersIn(arrays: Arrays, name: string, rank: number): NpyArray {
  const array = arrays[name];
  if (array === undefined) throw badMatrix(`The sparse matrix lacks its array "${name}". Save it again`);
  if (array.dtype !== 'string' && array.shape.length === rank) return array;
  throw badMatrix(
    `The array "${name}" must hold numbers and have rank ${rank}, but is ${array.dtype} of shape ${showList(array.shape)}`,
  );
}

function integersIn(arrays: Arrays, name: string, rank = 1): NpyArray {
  const array = numbersIn(arrays, name, rank);
  if (array.dtype.includes('int')) return array;
  throw badMatrix(`The array "${name}" must hold integers, not ${array.dtype}`);
}

function shapeIn(arrays: Arrays): number[] {
  const { data } = integersIn(arrays, 'shape');
  if (data.length !== 2)
    throw badMatrix(`The sparse array has rank ${data.length}, not 2. Reshape it to a matrix before saving it`);
  const shape = [Number(data[0]), Number(data[1])];
  if (shape[0] >= 0 && shape[1] >= 0) return shape;
  throw badMatrix(`No matrix can have shape ${showList(shape)}`);
}

/** The row and the column of each entry, which newer files hold in one array. */
function coordinatesIn(arrays: Arrays): TypedArray[] {
  if (arrays.coords === undefined) return [integersIn(arrays, 'row').data, integersIn(arrays, 'col').data];
  const coords = integersIn(arrays, 'coords', 2);
  const [axes, count] = coords.shape;
  if (axes !== 2) throw badMatrix(`The array "coords" must have 2 rows, not ${axes}`);
  const data = allocateArray(coords.data.constructor as ArrayType, coords.data.length);
  copyRowMajor(coords, data);
  return [data.subarray(0, count), data.subarray(count)];
}

function build(arrays: Arrays, limits: Limits | undefined): NpzSparse {
  const { dtype, data: names } = arrays.format;
  const format = dtype === 'string' && names.length === 1 ? names[0] : undefined;
  if (format !== 'csr' && format !== 'csc' && format !== 'coo') {
    const found = format === undefined ? 'no name of a format' : `the format ${JSON.stringify(format.slice(0, 20))}`;
    throw badMatrix(
      `The sparse matrix has ${found}, but only csr, csc and coo are read. Convert it with tocsr() before saving it`,
    );
  }
  const [shape, entries] = [shapeIn(arrays), numbersIn(arrays, 'data', 1)];
  if (format !== 'coo') {
    const [indptr, indices] = [integersIn(arrays, 'indptr').data, integersIn(arrays, 'indices').data];
    return sparse(shape, { format, indptr, indices, data: valuesOf(entries) });
  }
  const [rows, columns] = coordinatesIn(arrays);
  if (rows.length !== entries.shape[0] || columns.length !== rows.length) {
    throw badMatrix(
      `The coo matrix has ${rows.length} row and ${columns.length} column indices for ${entries.shape[0]} entries`,
    );
  }
  const { indptr, indices, order } = sortRows(shape, rows, columns, limits);
  return sparse(shape, { format: 'csr', indptr, indices, data: valuesOf(entries, order) });
}

/** The matrix that an archive's arrays make. */
export function matrixOf(arrays: Arrays, limits: Limits | undefined): NpzSparse {
  try {
    const matrix = build(arrays, limits);
    return arrays.data.dtype === 'bool' ? sparse(matrix.shape, { ...matrix, data: withoutRepeats(matrix) }) : matrix;
  } catch (error) {
    // The fault is the file's, not the caller's.
    throw error instanceof NormkitError && error.code === 'BAD_VIEW'
      ? new NormkitError('BAD_FORMAT', error.message)
      : error;
  }
}

/**
 * Reads the bytes of a file that `scipy.sparse.save_npz` wrote, as a matrix that is never made dense.
 * CSR and CSC keep their format, and COO becomes CSR.
 *
 * @example
 * norm(decodeSparseNpz(bytes), Euclidean, { axis: 1 });
 */
export function decodeSparseNpz(bytes: Bytes, limits?: Limits): NpzSparse {
  checkLimits(limits);
  const source = sourceOf(bytesOf(bytes));
  return matrixOf(decodeMembers(source, findParts(source, limits), { ...limits, strings: true }), limits);
}
