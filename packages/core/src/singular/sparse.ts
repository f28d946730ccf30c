// Copies a sparse operand's entries into the form that the sparse methods work on.
import { powerSum } from '@normkit/kernels';
import type { Expression } from '../read/expression.js';
import { allocate } from '../support/allocate.js';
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
function doubleUp(real: SparseMatrix, imaginary: readonly number[]): SparseMatrix {
  const starts = new Int32Array(2 * real.height + 1);
  const columns = new Int32Array(4 * real.values.length);
  const values = allocate(columns.length);
  for (let row = 0, to = 0; row < 2 * real.height; starts[++row] = to) {
    for (let slot = real.starts[row >> 1]; slot < real.starts[(row >> 1) + 1]; slot++, to += 2) {
      const im = imaginary[slot] ?? 0;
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
  const starts: number[] = [];
  const columns: number[] = [];
  const reals: number[] = [];
  const imaginary: number[] = [];
  let width = 0;
  let rowStart = -length;
  x.forEachStored((position) => {
    const value = x.value(position);
    if (value === 0) return;
    if (position >= rowStart + length) {
      rowStart = position - (position % length);
      starts.push(reals.length);
    }
    numbers[position - rowStart] ||= ++width;
    columns.push(numbers[position - rowStart] - 1);
    if (typeof value !== 'number') {
      while (imaginary.length < reals.length) imaginary.push(0);
      imaginary.push(value.im);
    }
    reals.push(typeof value === 'number' ? value : value.re);
  });
  starts.push(reals.length);
  const real: SparseMatrix = {
    height: starts.length - 1,
    width,
    starts: new Int32Array(starts),
    columns: new Int32Array(columns),
    values: new Float64Array(reals),
    unit: 1,
    doubled: false,
  };
  return imaginary.length > 0 ? doubleUp(real, imaginary) : real;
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
