import type { Floats } from '@normkit/kernels';
import type { Formula } from '../../protocol/descriptor.js';
import type { Operand } from '../../protocol/operand.js';
import { Expression } from '../../read/expression.js';
import { forEachBlockPair } from '../../reduce/fold-pairs.js';

/** What is summed over the pairs of elements. */
export type Term = Extract<Formula, { kind: 'sum' }>['term'];

/** A sum in progress. A missing `y` stands for zeros. */
export interface Totalling {
  addBlock(x: Floats, y: Floats | undefined): void;
  /** Takes in one pair of elements in their own types. */
  addElements(x: unknown, y: unknown): void;
}

/** Adds the terms of `x` against `y`, or of `x` alone. Elements reach the sum as stored, before any subtraction. */
export function addOperands(total: Totalling, x: Operand, y: Operand | undefined): void {
  const { a, b, weights } = x as Expression;
  const [first, second] = !y && b && weights.length === 0 ? [new Expression(a), new Expression(b)] : [x, y];
  forEachBlockPair(
    first,
    second ?? first,
    (own, other) => total.addBlock(own, second && other),
    (own, other) => total.addElements(own, second ? other : 0),
  );
}
