// Chooses the method for the largest singular value.
import type { Expression } from '../blocks/expression.js';
import { NormkitError, showList } from '../errors.js';
import { decompose } from './decompose.js';
import { type DenseMatrix, densify, readDense, spareRows } from './dense.js';
import { denseGram, sparseGram } from './gram.js';
import { largestEigenvalue } from './lanczos.js';
import { readSparse } from './sparse.js';

// Up to this width, the iteration would take as many passes as the decomposition.
const NARROW = 24;
// A sparse matrix with no more elements than this, empty rows and columns aside, is measured as a dense one.
const SMALL = 4096;
// The sparse iteration gives up after this many steps.
const STEP_LIMIT = 30_000;

function denseNorm(matrix: DenseMatrix): number {
  const { width, unit } = matrix;
  const square = width > NARROW ? largestEigenvalue(denseGram(matrix), spareRows(width) - 4) : undefined;
  return unit * (square === undefined ? decompose(matrix)[0] : Math.sqrt(square));
}

function sparseNorm(x: Expression): number {
  const matrix = readSparse(x);
  if (typeof matrix === 'number') return matrix;
  if (matrix.height * matrix.width <= SMALL) return denseNorm(densify(matrix));
  const square = largestEigenvalue(sparseGram(matrix), STEP_LIMIT);
  if (square !== undefined) return matrix.unit * Math.sqrt(square);
  throw new NormkitError(
    'NO_CONVERGENCE',
    `The largest singular values of the sparse matrix of shape ${showList(x.shape)} are too close to tell apart in ${STEP_LIMIT} steps. Pass it as a dense matrix, or bound the norm by the root of MaxColumnSum times MaxRowSum.`,
  );
}

/** The largest singular value of a matrix. */
export function spectralNorm(x: Expression): number {
  if (x.sparse) return sparseNorm(x);
  const matrix = readDense(x);
  return typeof matrix === 'number' ? matrix : denseNorm(matrix);
}
