import { Euclidean, type Norm, type Value } from '@normkit/core';
import { operandOf, showList } from '@normkit/core/toolkit';
import { badParameter, published } from './support/parameters.js';
import { defineWeighted } from './support/weighted.js';

const NAME = 'StandardizedEuclidean';

/** √Σ(|x − y|² / variance), for one positive finite variance per coordinate. The variances are copied. */
export function StandardizedEuclidean(variances: Value): Norm<'vector'> {
  if (variances === undefined) throw badParameter(NAME, 'a vector of variances', 'undefined');
  const { data, shape, complex } = operandOf(variances).toTensor();
  if (complex) throw badParameter(NAME, 'real variances', 'complex ones');
  if (!(shape.length === 1 || (shape.length === 2 && shape.includes(1)))) {
    throw badParameter(NAME, 'a vector of variances', `shape ${showList(shape)}`);
  }
  const bad = data.findIndex((variance) => !(variance > 0 && variance < Infinity));
  if (bad >= 0)
    throw badParameter(NAME, 'finite variances > 0 (drop a constant coordinate)', `${data[bad]} at index [${bad}]`);
  const weights = data.map((variance) => 1 / Math.sqrt(variance));
  return defineWeighted(NAME, published(data, [data.length]), Euclidean, weights);
}
