import { type Distance, defineDistance, NormkitError, type Operand, type Value } from '@normkit/core';
import { operandOf, showList } from '@normkit/core/toolkit';
import { isVector } from '../shapes.js';
import { realsOf } from './sums.js';

/** Makes a metric whose terms are multiplied by checked weights. */
export type Weigher = (weights: Float64Array) => Distance;

/** A copy of `w`. Throws unless it has one finite weight ≥ 0 for each of `width` coordinates. */
export function checkedWeights(w: Value, width: number): Float64Array {
  const operand = operandOf(w);
  if (operand.size !== width || !isVector(operand.shape)) {
    const shape = showList(operand.shape);
    throw new NormkitError(
      'SHAPE_MISMATCH',
      `w has shape ${shape}. Give one weight for each of the ${width} coordinates.`,
    );
  }
  const weights = realsOf(operand);
  const bad = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (bad < 0) return weights;
  throw new NormkitError('BAD_PARAMETER', `w must hold finite weights ≥ 0, not ${weights[bad]} at index [${bad}].`);
}

/** The weighted counterpart of `plain`, whose name and laws it has. */
export function weighted(plain: Distance, measure: (a: Operand, b: Operand) => number): Distance {
  return defineDistance({ name: `Weighted${plain.name}`, domain: 'vector', laws: plain.laws, measure });
}
