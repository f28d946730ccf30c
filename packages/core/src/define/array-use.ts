// A definition written for arrays would otherwise take an operand for an empty one, and be wrong in silence.
import { Expression } from '../read/expression.js';
import { NormkitError } from '../support/errors.js';

function refuse(): never {
  throw new NormkitError(
    'BAD_DEFINITION',
    'An operand is not an array. Use its size and get(i), or give a function of two arrays to defineDistance as measureFloats.',
  );
}

/** Makes operands throw where they are used as arrays. Only definitions need it, so they bring it to a bundle. */
export function refuseArrayUse(): void {
  const { prototype } = Expression;
  if ('length' in prototype) return;
  for (const method of [Symbol.iterator, 'entries', 'every', 'filter', 'forEach', 'map', 'reduce', 'some']) {
    Object.defineProperty(prototype, method, { value: refuse });
  }
  // Looking at these is harmless, as adapters do to recognise their own values. Taking one for a number is not.
  for (const key of ['length', 0]) Object.defineProperty(prototype, key, { value: { valueOf: refuse } });
}
