import type { Tensor } from '../protocol/tensor.js';
import { operandOf } from '../read/operand-of.js';
import type { Grid } from '../read/views/grid.js';
import { indexAt, shapesMatch } from '../read/views/shape.js';
import { NormkitError, showList } from '../support/errors.js';

/** A copy of the weights. Throws `BAD_PARAMETER` unless they are finite. */
export function copyWeights(weights: unknown): Tensor<Float64Array> {
  const copy = operandOf(weights).toTensor();
  const bad = copy.data.findIndex((weight) => !Number.isFinite(weight));
  if (bad >= 0) {
    const index = showList(indexAt(copy.shape, copy.complex ? bad >> 1 : bad, []));
    throw new NormkitError(
      'BAD_PARAMETER',
      `Weighted needs finite weights, but has ${copy.data[bad]} at index ${index}.`,
    );
  }
  return Object.freeze(copy);
}

/** Weights in the shape that is measured. Throws `SHAPE_MISMATCH` unless they have it, or are one scalar. */
export function fitWeights(weights: Grid, shape: readonly number[]): Grid {
  if (weights.shape.length === 0 || shapesMatch(weights.shape, shape)) return weights.fitTo(shape);
  throw new NormkitError(
    'SHAPE_MISMATCH',
    `Weights of shape ${showList(weights.shape)} do not fit shape ${showList(shape)}. Give one per measured element, or pass axis.`,
  );
}
