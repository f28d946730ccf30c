import type { Operand } from '../protocol/operand.js';
import { Expression, isExpression } from './expression.js';
import { viewOf } from './values/resolve.js';
import { type Grid, gridOf } from './views/grid.js';

/** Any supported value as an expression. */
export function expressionOf(value: unknown): Expression {
  return isExpression(value) ? value : new Expression(gridOf(viewOf(value)));
}

/** Reads any supported value in place, whatever its library and layout. An iterable is used up. */
export const operandOf: (value: unknown) => Operand = expressionOf;

/** One grid for any supported value. An operand that is itself a difference or product is read through a getter. */
export function plainGrid(value: unknown): Grid {
  return isExpression(value) && value.plain ? value.a : gridOf(viewOf(value));
}

/** Fills `out` from position `start` if all those elements are plain numbers, and tells whether they were. */
export function readNumbers(operand: Operand, start: number, out: Float64Array): boolean {
  return (operand as Expression).gather(start, out);
}
