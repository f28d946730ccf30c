import { defineNorm, type Floats, type Norm, type Tensor, Weighted } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { DISTANCES } from './description.js';
import { checkDimension } from './parameters.js';

/** The norm `inner` of a vector times `weights`, under the name and parameter of a metric. */
export function defineWeighted(
  name: string,
  parameter: Tensor,
  inner: Norm<'entrywise' | 'vector'>,
  weights: Float64Array,
): Norm<'vector'> {
  const general = Weighted(inner, weights);
  const measureInner = inner.measureFloats as (x: Floats) => number;
  const products = new Float64Array(weights.length);
  return defineNorm({
    name,
    module: DISTANCES,
    parameters: [parameter],
    domain: 'vector',
    measure(x) {
      checkDimension(name, weights.length, x.size);
      return general.measure(x);
    },
    measureFloats(x, y) {
      checkDimension(name, weights.length, x.length);
      for (let i = 0; i < products.length; i++) products[i] = (y === undefined ? x[i] : x[i] - y[i]) * weights[i];
      const result = measureInner(products);
      // The general path brings back a difference that overflowed before it met its weight.
      return result < Infinity ? result : general.measure(operandOf(x), y && operandOf(y));
    },
  });
}
