// The core trusts its own calls of these helpers. From outside, their arguments are checked first.
import type { Operand } from '../protocol/operand.js';
import { isList } from '../read/views/store.js';
import { describe, NormkitError } from '../support/errors.js';

/** Throws `BAD_PARAMETER` unless the argument `value` is `valid`. */
export function expect(valid: boolean, wanted: string, value: unknown): void {
  if (!valid) throw new NormkitError('BAD_PARAMETER', `Expected ${wanted}, not ${describe(value)}.`);
}

/** `shape` as a plain array, if it is a list of numbers. */
export function shapeIn(shape: readonly number[]): readonly number[] {
  let valid = isList(shape);
  for (let axis = 0; valid && axis < shape.length; axis++) valid = typeof shape[axis] === 'number';
  expect(valid, 'a shape, which is a list of numbers', shape);
  return Array.isArray(shape) ? shape : Array.prototype.slice.call(shape);
}

/** `operand`, if it is one. */
export function operandIn(operand: Operand): Operand {
  expect(typeof operand?.forEachStored === 'function', 'an operand, as operandOf gives', operand);
  return operand;
}
