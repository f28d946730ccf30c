// Copies an operand into the one form that the dense methods work on.
import { type Floats, powerSum } from '@normkit/kernels';
import type { Workspace } from '@normkit/kernels/matrix';
import type { Expression } from '../read/expression.js';
import { asRealParts } from '../reduce/sizes.js';
import { allocate } from '../support/allocate.js';
import { settlesNorms, unitFor } from './scale.js';
import { readSparse, type SparseMatrix } from './sparse.js';
import { openWorkspace, padded } from './workspace.js';

/**
 * A real matrix of moderate scale, no wider than tall, at the start of a workspace and padded with zeros.
 * It lasts until the next one is made, so no callback of the user's may run while it is in use.
 */
export interface DenseMatrix {
  readonly space: Workspace;
  readonly height: number;
  readonly width: number;
  readonly stride: number;
  /** Where the workspace is free: for one column, and for as many rows as {@link spareRows} says. */
  readonly free: number;
  /** What the operand was divided by. */
  readonly unit: number;
  /** Whether each 2×2 block [[a, −b], [b, a]] stands for a + bi, which repeats every singular value. */
  readonly doubled: boolean;
}

/** The rows that follow a matrix in its workspace: enough for as many Lanczos steps as a decomposition costs. */
export function spareRows(width: number): number {
  return padded(Math.min(width + 8, 48 + width / 4));
}

/** A matrix with its padding in place, and anything in its rows. */
function reserve(rows: number, columns: number, unit: number, doubled: boolean): DenseMatrix {
  const height = Math.max(rows, columns);
  const width = Math.min(rows, columns);
  const stride = padded(width);
  // A pass may start at any row, and so run three rows past the last.
  const free = (height + 3) * stride;
  const space = openWorkspace(free + spareRows(width) * stride + padded(height + 3), rows, columns);
  const { data } = space;
  for (let i = height * stride; i < free; i++) data[i] = 0;
  for (let j = width; j < stride; j++) for (let i = 0; i < height; i++) data[i * stride + j] = 0;
  return { space, height, width, stride, free, unit, doubled };
}

/** Copies row-major elements, transposing them if they are wider than tall. */
function pack(source: Floats, rows: number, columns: number, complex: boolean): DenseMatrix | number {
  const largest = powerSum(Infinity, source);
  if (settlesNorms(largest)) return largest;
  const parts = complex ? 2 : 1;
  const matrix = reserve(parts * rows, parts * columns, unitFor(largest), complex);
  const { data } = matrix.space;
  const down = rows < columns ? 1 : matrix.stride;
  const across = rows < columns ? matrix.stride : 1;
  const factor = 1 / matrix.unit;
  if (!complex && down === columns && across === 1 && factor === 1) {
    data.set(source);
    return matrix;
  }
  for (let i = 0, from = 0; i < rows; i++) {
    for (let j = 0, to = parts * i * down; j < columns; j++, to += parts * across) {
      data[to] = source[from++] * factor;
      if (!complex) continue;
      data[to + down] = source[from++] * factor;
      data[to + across] = -data[to + down];
      data[to + down + across] = data[to];
    }
  }
  return matrix;
}

/** The dense form of a sparse matrix. */
export function densify({ height, width, starts, columns, values, unit, doubled }: SparseMatrix): DenseMatrix {
  const matrix = reserve(height, width, unit, doubled);
  const data = matrix.space.data.fill(0, 0, matrix.free);
  const [down, across] = height < width ? [1, matrix.stride] : [matrix.stride, 1];
  for (let i = 0; i < height; i++) {
    for (let slot = starts[i]; slot < starts[i + 1]; slot++) data[i * down + columns[slot] * across] = values[slot];
  }
  return matrix;
}

// Copying this many elements is faster than making a view of them.
const SHORT = 64;
// Elements are gathered outside the workspace, since a getter may itself call norm. A block up to this length is kept.
const STAGING_LIMIT = 262_144;
let staging: Float64Array | undefined;

function takeStaging(length: number): Float64Array {
  const block = staging?.length === length ? staging : allocate(length);
  staging = undefined;
  return block;
}

/** A matrix with the operand's non-zero singular values, or the 0, Infinity or NaN that every norm of it is. */
export function readDense(operand: Expression): DenseMatrix | number {
  if (operand.sparse) {
    const sparse = readSparse(operand);
    return typeof sparse === 'number' ? sparse : densify(sparse);
  }
  // A transpose has the same singular values.
  const x = operand.inStorageOrder();
  const [rows, columns] = x.shape;
  const parts = asRealParts(x);
  const reals = parts ?? x;
  const direct = reals.size > SHORT ? reals.floats() : undefined;
  if (direct) return pack(direct, rows, columns, parts !== undefined);
  const block = takeStaging(reals.size);
  const source = reals.gather(0, block) ? block : reals.toTensor().data;
  if (block.length <= STAGING_LIMIT) staging = block;
  return pack(source, rows, columns, source.length > x.size);
}
