import type { Expression } from '../blocks/expression.js';
import type { Operand } from '../blocks/operand.js';
import { operandOf } from '../blocks/operand-of.js';
import { NormkitError, showList } from '../errors.js';
import type { Value } from '../types/values.js';
import { gridOf } from '../views/grid.js';
import { indexAt, shapesMatch } from '../views/shape.js';
import { checkNorm } from './checks.js';
import { defineNorm } from './define.js';
import { CORE } from './descriptor.js';
import type { Domain, Norm } from './protocol.js';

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
