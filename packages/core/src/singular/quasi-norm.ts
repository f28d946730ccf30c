// Schatten norms below p = 1, where small singular values weigh so much that their rounding errors can show:
// at p = 1/2, a zero that is computed as 1e-16 adds 1e-8.
import type { Expression } from '../read/expression.js';
import { powerNorm } from '../reduce/power-sum.js';
import { NormkitError, showList } from '../support/errors.js';
import { decompose, distinctDescending } from './decompose.js';
import { type DenseMatrix, readDense } from './dense.js';
import { eliminate } from './eliminate.js';
import { gradedValues } from './graded.js';
import { exactRank } from './rank.js';

const TOLERANCE = 1e-13;

/** Whether the p-norm of `values` is within the tolerance, given how far each may be off and the powers left out. */
function isAccurate(p: number, values: Float64Array, errorOf: (index: number) => number, omitted = 0): boolean {
  let sum = 0;
  let error = omitted / p;
  for (let i = 0; i < values.length; i++) {
    const power = values[i] ** p;
    sum += power;
    if (errorOf(i) > 0) error += power * (errorOf(i) / values[i]);
  }
  return error <= TOLERANCE * sum;
}

/** The non-zero singular values, with errors that are small beside each one itself. */
function carefulValues(x: Expression, p: number): Float64Array {
  const matrix = readDense(x) as DenseMatrix;
  const { terms, leftover } = eliminate(matrix);
  const { values, errors } = gradedValues(terms);
  // What is left over is usually zero but for rounding. Only the exact rank can tell.
  const hidden = leftover > 0 ? Math.max(exactRank(matrix) - terms.length, 0) : 0;
  if (isAccurate(p, values, (i) => errors[i], hidden * leftover ** p))
    return distinctDescending(values, matrix.doubled);
  throw new NormkitError(
    'NO_CONVERGENCE',
    `Schatten(${p}) of this matrix of shape ${showList(x.shape)} rests on singular values that are too small to find accurately. Use a larger p.`,
  );
}

/** The p-norm of the singular values, for p < 1. */
export function quasiNorm(x: Expression, p: number): number {
  const matrix = readDense(x);
  if (typeof matrix === 'number') return matrix;
  const { unit } = matrix;
  const quick = decompose(matrix);
  const values = isAccurate(p, quick, () => 4 * Number.EPSILON * quick[0]) ? quick : carefulValues(x, p);
  const result = unit * powerNorm(p, values, undefined);
  if (result < Infinity) return result;
  // For a tiny p the norm is vastly larger than the values, and may fit only at their true scale.
  const unscaled = values.map((value) => unit * value);
  return powerNorm(p, unscaled, undefined);
}
