import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import { checkNorm } from '../protocol/checks.js';
import type { Domain, Norm } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import type { Value } from '../protocol/values.js';
import type { Expression } from '../read/expression.js';
import { operandOf } from '../read/operand-of.js';
import { gridOf } from '../read/views/grid.js';
import { indexAt, shapesMatch } from '../read/views/shape.js';
import { NormkitError, showList } from '../support/errors.js';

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
  return defineNorm({
    name: 'Weighted',
    parameters: [inner, Object.freeze(copy)],
    module: CORE,
    domain: inner.domain,
    laws: inner.laws,
    measure(x: Operand): number {
      if (grid.shape.length > 0 && !shapesMatch(grid.shape, x.shape)) {
        throw new NormkitError(
          'SHAPE_MISMATCH',
          `Weights of shape ${showList(grid.shape)} do not fit shape ${showList(x.shape)}. Give one per measured element, or pass axis.`,
        );
      }
      return inner.measure((x as Expression).times(grid.fitTo(x.shape)));
    },
  });
}
