import { defineNorm, Euclidean, type Norm, norm, type Operand, type Value, Weighted } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { powerSum } from '@normkit/kernels';
import { FLOOR } from '@normkit/kernels/internal';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES } from './support/description.js';
import { badParameter, checkDimension, checkedVector, published } from './support/parameters.js';

const NAME = 'StandardizedEuclidean';

function checkedVariances(variances: Value): Float64Array {
  const data = checkedVector(NAME, variances, 'variances');
  const bad = data.findIndex((variance) => !(variance > 0 && variance < Infinity));
  if (bad >= 0)
    throw badParameter(NAME, 'finite variances > 0 (drop a constant coordinate)', `${data[bad]} at index [${bad}]`);
  return data;
}

/** √Σ(|x − y|² / variance), for one positive finite variance per coordinate. The variances are copied. */
export function StandardizedEuclidean(variances: Value): Norm<'vector'> {
  const data = checkedVariances(variances);
  const weights = data.map((variance) => 1 / Math.sqrt(variance));
  const general = Weighted(Euclidean, weights);
  const products = new Float64Array(weights.length);
  return defineNorm({
    name: NAME,
    module: DISTANCES,
    parameters: [published(data, [data.length])],
    domain: 'vector',
    form: defineForm({ term: 'squares', weights: data.map((variance) => 1 / variance), outcome: 'root' }),
    measure(x: Operand) {
      checkDimension(NAME, weights.length, x.size);
      return general.measure(x);
    },
    measureFloats(x, y) {
      checkDimension(NAME, weights.length, x.length);
      for (let i = 0; i < products.length; i++) products[i] = (y === undefined ? x[i] : x[i] - y[i]) * weights[i];
      const result = norm(products);
      const trusted = result >= FLOOR ? result < Infinity : powerSum(Infinity, x, y) === 0;
      // The general path brings back a difference or a product that has left the range.
      return trusted ? result : general.measure(operandOf(x), y && operandOf(y));
    },
  });
}
