// Hands a descriptor its operands.

import type { BlockReduction, Distance, Domain } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import { Expression } from '../read/expression.js';
import { plainGrid } from '../read/operand-of.js';
import { fold } from './fold.js';
import { foldPairs } from './fold-pairs.js';

/** `x − y`, or `x` alone. */
export function differenceOf(x: Operand, y?: Operand): Expression {
  return y ? new Expression(plainGrid(x), plainGrid(y)) : (x as Expression);
}

/** `a − b` for operands of one shape, computed as it is read. Exact types are subtracted before they are rounded. */
export const subtracted: (a: Operand, b: Operand) => Operand = differenceOf;

/** Feeds a descriptor's reduction the elements of `x`, or those of `x` against `y`. */
export function feed(
  descriptor: Pick<Distance, 'kind' | 'reduction'>,
  state: unknown,
  x: Operand,
  y?: Operand,
): unknown {
  const reduction = descriptor.reduction as BlockReduction<unknown>;
  if (reduction.stepOperands) return reduction.stepOperands(state, x, y);
  if (descriptor.kind === 'norm') return fold(reduction, state, differenceOf(x, y));
  return foldPairs(reduction, state, x as Expression, y as Expression);
}

/** Gives an operand exactly the rank of the domain. */
export function conform(x: Operand, domain: Domain): Operand {
  const rank = domain === 'vector' ? 1 : 2;
  if (domain === 'entrywise' || domain === 'scalar' || x.shape.length === rank) return x;
  const shape = [x.size, 1].slice(0, rank);
  return (x as Expression).mapGrids((grid) => grid.with(shape, [grid.step, 0].slice(0, rank)));
}
