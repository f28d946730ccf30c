import { Euclidean } from '../norms/entrywise.js';
import { checkRank } from '../protocol/checks.js';
import type { Operand } from '../protocol/operand.js';
import { expressionOf } from '../read/operand-of.js';
import { allocate } from '../support/allocate.js';
import { decompose } from './decompose.js';
import { readDense } from './dense.js';

/**
 * The min(m, n) singular values of an m×n operand, in descending order. The error of each is small beside the
 * largest, not beside itself. All are NaN if an element is; otherwise all are Infinity if an element is infinite.
 */
export function singularValues(operand: Operand): Float64Array {
  const x = expressionOf(operand);
  checkRank({ name: 'singularValues', domain: 'matrix' }, x.shape);
  const [height = 1, width = 1] = x.shape;
  const values = allocate(Math.min(height, width));
  const matrix = values.length <= 1 ? Euclidean.measure(x) : readDense(x);
  if (typeof matrix === 'number') return values.fill(matrix);
  for (const [i, value] of decompose(matrix).entries()) values[i] = matrix.unit * value;
  return values;
}
