// √(xᵀ·M·x), in as much precision as the cancellation of its terms calls for.
import { exponentOf, productError, scaled, sumError } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import { CEILING, FLOOR } from '@normkit/kernels/internal';
import { dot } from '@normkit/kernels/pairs';
import { dyadicOf, leadingPart, plusProduct } from '../../support/dyadic.js';

/** For each coordinate, the power of two that brings its diagonal entry near 1; zero if it never counts. */
function balancingWeights(matrix: Float64Array, order: number): Float64Array {
  return Float64Array.from({ length: order }, (_, i) => {
    let size = matrix[i * order + i];
    if (size <= 0) {
      for (let j = 0; j < order; j++)
        size = Math.max(size, Math.abs(matrix[i * order + j]), Math.abs(matrix[j * order + i]));
    }
    return size === 0 ? 0 : 2 ** (exponentOf(size) >> 1);
  });
}

/** xᵀ·M·x in twice the working precision, for an `x` of about 1; NaN where even that is not enough. */
function doubledForm(rows: readonly Float64Array[], x: Float64Array): number {
  let sum = 0;
  let error = 0;
  let size = 0;
  for (const [i, row] of rows.entries()) {
    let high = 0;
    let low = 0;
    for (let j = 0; j < row.length; j++) {
      const product = row[j] * x[j];
      low += productError(row[j], x[j]) + sumError(high, product);
      high += product;
      size += Math.abs(product * x[i]);
    }
    error += low * x[i] + productError(high, x[i]) + sumError(sum, high * x[i]);
    sum += high * x[i];
  }
  return Math.abs(sum + error) >= Math.max(x.length * 2 ** -50 * size, 1e-100) ? sum + error : NaN;
}

function exactRoot(matrix: Float64Array, x: Float64Array): number {
  const zero = dyadicOf(0);
  const parts = Array.from(x, dyadicOf);
  let form = zero;
  for (const [i, part] of parts.entries()) {
    let image = zero;
    for (let j = 0; j < x.length; j++) image = plusProduct(image, dyadicOf(matrix[i * x.length + j]), parts[j]);
    form = plusProduct(form, image, part);
  }
  const [value, exponent] = leadingPart(form);
  return scaled(Math.sqrt(Math.max(value, 0)), exponent / 2);
}

// The plain form is kept while it is at least this share of the size of its terms.
const LITTLE_CANCELLATION = 1 / 8;

/**
 * The function √(xᵀ·M·x) of a finite row-major matrix. A singular matrix that was rounded may be just below zero
 * along its null space, where the result is 0.
 */
export function rootOfForm(matrix: Float64Array, order: number): (x: Float64Array) => number {
  const weights = balancingWeights(matrix, order);
  const balanced = matrix.map((entry, at) => entry && entry / weights[Math.floor(at / order)] / weights[at % order]);
  const rows = Array.from({ length: order }, (_, i) => balanced.subarray(i * order, (i + 1) * order));
  const largestEntry = powerSum(Infinity, balanced);
  const [unit, image] = [new Float64Array(order), new Float64Array(order)];

  return (x) => {
    for (let i = 0; i < order; i++) unit[i] = x[i] * weights[i];
    const largest = powerSum(Infinity, unit);
    if (!(largest >= FLOOR && largest <= CEILING)) {
      if (!x.every(Number.isFinite)) return largest;
      return x.some((value, i) => value !== 0 && weights[i] !== 0) ? exactRoot(matrix, x) : 0;
    }
    const scale = 2 ** exponentOf(largest);
    for (let i = 0; i < order; i++) unit[i] /= scale;
    for (let i = 0; i < order; i++) image[i] = dot(rows[i], unit);
    const plain = dot(image, unit);
    const trusted = plain >= LITTLE_CANCELLATION * largestEntry * dot(unit, unit) && plain < Infinity;
    const form = trusted ? plain : doubledForm(rows, unit);
    return Number.isNaN(form) ? exactRoot(matrix, x) : scale * Math.sqrt(Math.max(form, 0));
  };
}
