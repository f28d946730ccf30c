import type { Floats } from '@normkit/kernels';
import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import { checkNorm } from '../protocol/checks.js';
import type { Domain, Norm } from '../protocol/descriptor.js';
import type { Value } from '../protocol/values.js';
import type { Expression } from '../read/expression.js';
import { operandOf } from '../read/operand-of.js';
import { type Grid, gridOf } from '../read/views/grid.js';
import { indexAt, shapesMatch } from '../read/views/shape.js';
import { reducing } from '../reduce/each-row.js';
import { foldWeighted, measureWeighted } from '../reduce/fold-weighted.js';
import { differenceOf } from '../reduce/operands.js';
import { NormkitError, showList } from '../support/errors.js';
import { BLOCK } from '../support/scratch.js';

/** Weights in the shape that is measured. Throws `SHAPE_MISMATCH` unless they have it, or are one scalar. */
export function fitWeights(weights: Grid, shape: readonly number[]): Grid {
  if (weights.shape.length === 0 || shapesMatch(weights.shape, shape)) return weights.fitTo(shape);
  throw new NormkitError(
    'SHAPE_MISMATCH',
    `Weights of shape ${showList(weights.shape)} do not fit shape ${showList(shape)}. Give one per measured element, or pass axis.`,
  );
}

/**
 * The norm `inner` of the elementwise product with `weights`, which are copied. They are finite, and either
 * one scalar or of the shape that is measured: with `axis`, that of the reduced axes in the order given.
 */
export function Weighted<D extends Domain>(inner: Norm<D>, weights: Value): Norm<D> {
  checkNorm(inner);
  const copy = operandOf(weights).toTensor();
  const bad = copy.data.findIndex((weight) => !Number.isFinite(weight));
  if (bad >= 0) {
    const index = showList(indexAt(copy.shape, copy.complex ? bad >> 1 : bad, []));
    throw new NormkitError(
      'BAD_PARAMETER',
      `Weighted needs finite weights, but has ${copy.data[bad]} at index ${index}.`,
    );
  }
  const grid = gridOf(copy);
  const { reduction } = inner;
  const { data, shape } = copy;
  // Without the triangle inequality, products too small for a double can still count.
  const onKernels = reduction && inner.laws.triangle && !copy.complex && shape.length > 0 && data.length > 1;
  const measure = (x: Expression): number => {
    const fitted = fitWeights(grid, x.shape);
    const direct = onKernels && !x.sparse && x.weights.length === 0 ? foldWeighted(reduction, x, data) : undefined;
    return direct ?? inner.measure(x.times(fitted));
  };
  const measureProducts = inner.measureFloats ?? reducing(inner);
  const measureFloats = (x: Floats, y: Floats | undefined): number =>
    (x.length === data.length && x.length <= BLOCK ? measureWeighted(measureProducts, x, y, data) : undefined) ??
    measure(differenceOf(operandOf(x), y && operandOf(y)));
  return defineNorm({
    name: 'Weighted',
    parameters: [inner, Object.freeze(copy)],
    module: CORE,
    domain: inner.domain,
    laws: inner.laws,
    formula: { kind: 'weighted', inner, weights: copy },
    measure,
    ...(onKernels && shape.length === 1 && { measureFloats }),
  });
}
