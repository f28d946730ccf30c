import { defineNorm, type Norm, norm, type Operand, type Tensor, type Value, Weighted } from '@normkit/core';
import { operandOf, showList } from '@normkit/core/toolkit';
import { defineForm } from '../forms/define-form.js';
import { isSemidefinite } from '../support/semidefinite.js';
import { DISTANCES } from './support/description.js';
import { badParameter, checkDimension, published } from './support/parameters.js';
import { rootOfForm } from './support/quadratic-form.js';
import { whiteningOf } from './support/whitening.js';

const NAME = 'Mahalanobis';

function checkedMatrix(value: Value): Tensor<Float64Array> {
  if (value === undefined) throw badParameter(NAME, 'a square matrix', 'undefined');
  const matrix = operandOf(value).toTensor();
  const { data, shape, complex } = matrix;
  const [order] = shape;
  if (complex) throw badParameter(NAME, 'a real matrix', 'a complex one');
  if (shape.length !== 2 || shape[1] !== order) throw badParameter(NAME, 'a square matrix', `shape ${showList(shape)}`);
  const bad = data.findIndex((entry) => !Number.isFinite(entry));
  if (bad >= 0) {
    const index = showList([Math.floor(bad / order), bad % order]);
    throw badParameter(NAME, 'finite entries', `${data[bad]} at index ${index}`);
  }
  if (isSemidefinite(data, order)) return matrix;
  const needs = 'the inverse of a covariance matrix, which is positive semidefinite';
  throw badParameter(NAME, needs, 'one with a negative eigenvalue');
}

/** √((x − y)ᵀ · M · (x − y)), for the positive semidefinite inverse M of a covariance matrix, which is copied. */
export function Mahalanobis(inverseCovariance: Value): Norm<'vector'> {
  const { data: matrix, shape } = checkedMatrix(inverseCovariance);
  const [order] = shape;
  const measureReal = rootOfForm(matrix, order);
  const measureCopy = ({ data, complex }: Tensor<Float64Array>): number =>
    complex ? norm([0, 1].map((part) => measureReal(data.filter((_, i) => i % 2 === part)))) : measureReal(data);
  // A difference that overflows may still have a finite length. `Weighted` takes it at a smaller scale.
  const ofCopy = defineNorm({ name: NAME, domain: 'vector', measure: (x: Operand) => measureCopy(x.toTensor()) });
  const quartered = Weighted(ofCopy, 0.25);
  const gaps = new Float64Array(order);

  return defineNorm({
    name: NAME,
    module: DISTANCES,
    parameters: [published(matrix, shape)],
    domain: 'vector',
    form: defineForm({ embedding: whiteningOf(matrix, order), term: 'squares', outcome: 'root' }),
    measure(x: Operand) {
      checkDimension(NAME, order, x.size);
      const result = ofCopy.measure(x);
      return result < Infinity ? result : 4 * quartered.measure(x);
    },
    measureFloats(x, y) {
      checkDimension(NAME, order, x.length);
      for (let i = 0; i < order; i++) gaps[i] = y === undefined ? x[i] : x[i] - y[i];
      const result = measureReal(gaps);
      return result < Infinity ? result : 4 * quartered.measure(operandOf(x), y && operandOf(y));
    },
  });
}
