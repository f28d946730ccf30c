// Copies a sparse operand's entries into the form that the sparse methods work on.
import { powerSum } from '@normkit/kernels';
import type { Expression } from '../read/expression.js';
import { allocate, allocateArray } from '../support/allocate.js';
import { settlesNorms, unitFor } from './scale.js';

/** A real matrix of moderate scale in compressed rows, with no empty row or column. */
export interface SparseMatrix {
  readonly height: number;
  readonly width: number;
  /** Where each row's entries start, and last where the final row ends. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** What the operand was divided by. */
  readonly unit: number;
  /** Whether each 2×2 block [[a, −b], [b, a]] stands for a + bi, which repeats every singular value. */
  readonly doubled: boolean;
}

/** The real matrix that stands for `real + i · imaginary`. */
function doubleUp(real: SparseMatrix, imaginary: Float64Array): SparseMatrix {
  const starts = new Int32Array(2 * real.height + 1);
  const columns = allocateArray(Int32Array, 4 * real.values.length);
  const values = allocate(columns.length);
  for (let row = 0, to = 0; row < 2 * real.height; starts[++row] = to) {
    for (let slot = real.starts[row >> 1]; slot < real.starts[(row >> 1) + 1]; slot++, to += 2) {
      const im = imaginary[slot];
      columns[to] = 2 * real.columns[slot];
      columns[to + 1] = columns[to] + 1;
      values[to] = row % 2 ? im : real.values[slot];
      values[to + 1] = row % 2 ? real.values[slot] : -im;
    }
  }
  return { height: 2 * real.height, width: 2 * real.width, starts, columns, values, unit: 1, doubled: true };
}

function compress(x: Expression): SparseMatrix {
  const length = x.shape[1];
  // Columns are numbered from 1 as they are met, which drops the empty ones and keeps a band a band.
  const numbers = allocate(length);
  let stored = 0;
  x.forEachStored(() => stored++);
  const starts = allocateArray(Int32Array, Math.min(stored, x.shape[0]) + 1);
  const columns = allocateArray(Int32Array, stored);
  const reals = allocate(stored);
  let imaginary: Float64Array | undefined;
  let count = 0;
  let height = 0;
  let width = 0;
  let rowStart = -length;
  x.forEachStored((position) => {
    const value = x.value(position);
    if (value === 0) return;
    if (position >= rowStart + length) {
      rowStart = position - (position % length);
      starts[height++] = count;
    }
    numbers[position - rowStart] ||= ++width;
    columns[count] = numbers[position - rowStart] - 1;
    if (typeof value !== 'number') {
      imaginary ??= allocate(stored);
      imaginary[count] = value.im;
    }
    reals[count++] = typeof value === 'number' ? value : value.re;
  });
  starts[height] = count;
  const real: SparseMatrix = {
    height,
    width,
    starts: starts.subarray(0, height + 1),
    columns: columns.subarray(0, count),
    values: reals.subarray(0, count),
    unit: 1,
    doubled: false,
  };
  return imaginary ? doubleUp(real, imaginary) : real;
}

/** A matrix with the operand's non-zero singular values, or the 0, Infinity or NaN that every norm of it is. */
export function readSparse(operand: Expression): SparseMatrix | number {
  // A transpose has the same singular values.
  const matrix = compress(operand.inStorageOrder());
  const { values } = matrix;
  const largest = powerSum(Infinity, values);
  if (settlesNorms(largest)) return largest;
  const unit = unitFor(largest);
  for (let slot = 0; unit !== 1 && slot < values.length; slot++) values[slot] /= unit;
  return { ...matrix, unit };
}
