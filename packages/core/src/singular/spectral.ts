// Chooses the method for the largest singular value.
import type { Expression } from '../read/expression.js';
import { NormkitError, showList } from '../support/errors.js';
import { decompose } from './decompose.js';
import { type DenseMatrix, densify, readDense, spareRows } from './dense.js';
import { Envelope } from './envelope.js';
import { denseGram, sparseGram } from './gram.js';
import { largestEigenvalue } from './lanczos.js';
import { readSparse } from './sparse.js';

// Up to this width, the iteration would take as many passes as the decomposition.
const NARROW = 48;
// A sparse matrix with no more elements than this, empty rows and columns aside, is measured as a dense one.
const SMALL = 4096;
// The sparse iteration gives up after this many steps.
const STEP_LIMIT = 30_000;

function denseNorm(matrix: DenseMatrix): number {
  const { width, unit } = matrix;
  const square = width > NARROW ? largestEigenvalue(denseGram(matrix), spareRows(width) - 4) : undefined;
  return unit * (square === undefined ? decompose(matrix)[0] : Math.sqrt(square));
}

/** The norm of a sparse operand, by at most `stepLimit` steps of the iteration. */
export function sparseNorm(x: Expression, stepLimit: number): number {
  const matrix = readSparse(x);
  if (typeof matrix === 'number') return matrix;
  if (matrix.height * matrix.width <= SMALL) return denseNorm(densify(matrix));
  // The iteration goes first, until it has cost as much as bisection would.
  const envelope = new Envelope(matrix);
  const breakEven = Math.ceil(envelope.cost / (2 * matrix.values.length + 4 * matrix.width));
  let square = largestEigenvalue(sparseGram(matrix), Math.min(breakEven, stepLimit));
  if (breakEven <= stepLimit) square ??= envelope.largestEigenvalue();
  if (square !== undefined) return matrix.unit * Math.sqrt(square);
  throw new NormkitError(
    'NO_CONVERGENCE',
    `The largest singular values of the sparse matrix of shape ${showList(x.shape)} are too close to tell apart in ${stepLimit} steps. Reorder it into a narrow band, pass it as a dense matrix, or settle for a bound: the root of MaxColumnSum times MaxRowSum.`,
  );
}

/** The largest singular value of a matrix. */
export function spectralNorm(x: Expression): number {
  if (x.sparse) return sparseNorm(x, STEP_LIMIT);
  const matrix = readDense(x);
  return typeof matrix === 'number' ? matrix : denseNorm(matrix);
}
