import { defineNorm, type Floats, type Norm, norm } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { dot } from '@normkit/kernels/pairs';
import { exponentOf, productError, sumError } from '../../support/rounding.js';

/** xᵀ·M·x in twice the working precision. */
function preciseForm(rows: readonly Float64Array[], x: Float64Array): number {
  let sum = 0;
  let error = 0;
  for (const [i, row] of rows.entries()) {
    let high = 0;
    let low = 0;
    for (let j = 0; j < row.length; j++) {
      const product = row[j] * x[j];
      low += productError(row[j], x[j]) + sumError(high, product);
      high += product;
    }
    error += low * x[i] + productError(high, x[i]) + sumError(sum, high * x[i]);
    sum += high * x[i];
  }
  return sum + error;
}

// The plain form is kept while it is at least this share of the size of its terms.
const LITTLE_CANCELLATION = 1 / 8;

/** The norm √(xᴴ·M·x), for a positive semidefinite row-major M whose entries are about 1 at most. */
export function quadraticNorm(matrix: Float64Array, order: number): Norm<'vector'> {
  const rows = Array.from({ length: order }, (_, i) => matrix.subarray(i * order, (i + 1) * order));
  const largestEntry = powerSum(Infinity, matrix);
  const [unit, image] = [new Float64Array(order), new Float64Array(order)];

  function measureReal(x: Floats): number {
    const largest = powerSum(Infinity, x);
    if (!(largest > 0 && largest < Infinity)) return largest;
    const scale = 2 ** exponentOf(largest);
    for (let i = 0; i < order; i++) unit[i] = x[i] / scale;
    for (let i = 0; i < order; i++) image[i] = dot(rows[i], unit);
    const plain = dot(image, unit);
    const trusted = plain >= LITTLE_CANCELLATION * largestEntry * dot(unit, unit);
    // A singular matrix that was rounded may be just below zero along its null space.
    return scale * Math.sqrt(trusted ? plain : Math.max(preciseForm(rows, unit), 0));
  }

  return defineNorm({
    name: 'QuadraticForm',
    domain: 'vector',
    measure(x) {
      const { data, complex } = x.toTensor();
      if (!complex) return measureReal(data);
      return norm([0, 1].map((part) => measureReal(data.filter((_, i) => i % 2 === part))));
    },
    measureFloats: measureReal,
  });
}
