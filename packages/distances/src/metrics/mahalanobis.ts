import type { Norm, Value } from '@normkit/core';
import { operandOf, showList } from '@normkit/core/toolkit';
import { powerSum } from '@normkit/kernels';
import { cholesky } from '../support/cholesky.js';
import { exponentOf } from '../support/rounding.js';
import { badParameter, published } from './support/parameters.js';
import { quadraticNorm } from './support/quadratic-form.js';
import { defineWeighted } from './support/weighted.js';

const NAME = 'Mahalanobis';

/** Whether no eigenvalue is further below zero than rounding explains, as it does in a pseudo-inverse. */
function isSemidefinite(matrix: Float64Array, order: number): boolean {
  const largest = powerSum(Infinity, matrix);
  if (largest === 0) return true;
  // Room for entries that were computed in float32.
  const slack = order * (matrix.every((entry) => entry === Math.fround(entry)) ? 2 ** -24 : 2 ** -48);
  return (
    cholesky(
      matrix.map((entry) => entry / largest),
      order,
      slack,
    ) !== undefined
  );
}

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

/** √((x − y)ᵀ · M · (x − y)), for the positive semidefinite inverse M of a covariance matrix, which is copied. */
export function Mahalanobis(inverseCovariance: Value): Norm<'vector'> {
  if (inverseCovariance === undefined) throw badParameter(NAME, 'a square matrix', 'undefined');
  const { data, shape, complex } = operandOf(inverseCovariance).toTensor();
  const [order] = shape;
  if (complex) throw badParameter(NAME, 'a real matrix', 'a complex one');
  if (shape.length !== 2 || shape[1] !== order) throw badParameter(NAME, 'a square matrix', `shape ${showList(shape)}`);
  const bad = data.findIndex((entry) => !Number.isFinite(entry));
  if (bad >= 0) {
    throw badParameter(
      NAME,
      'finite entries',
      `${data[bad]} at index ${showList([Math.floor(bad / order), bad % order])}`,
    );
  }
  if (!isSemidefinite(data, order)) {
    throw badParameter(
      NAME,
      'the inverse of a covariance matrix, which is positive semidefinite',
      'one with a negative eigenvalue',
    );
  }
  const weights = balancingWeights(data, order);
  const balanced = data.map((entry, at) => entry && entry / weights[Math.floor(at / order)] / weights[at % order]);
  return defineWeighted(NAME, published(data, shape), quadraticNorm(balanced, order), weights);
}
