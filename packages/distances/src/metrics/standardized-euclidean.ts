import { defineNorm, Euclidean, type Norm, type Operand, tensor, type Value, Weighted } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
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
  return defineNorm({
    name: NAME,
    module: DISTANCES,
    parameters: [published(data, [data.length])],
    domain: 'vector',
    formula: { kind: 'weighted', inner: Euclidean, weights: tensor(weights, [weights.length]), rounded: true },
    form: defineForm({ term: 'squares', weights: data.map((variance) => 1 / variance), outcome: 'root' }),
    measure(x: Operand) {
      checkDimension(NAME, weights.length, x.size);
      return general.measure(x);
    },
    measureFloats(x, y) {
      checkDimension(NAME, weights.length, x.length);
      return general.measureFloats?.(x, y) ?? general.measure(operandOf(x), y && operandOf(y));
    },
  });
}
