// JavaScript Sets under a distance that has `measureSets`. To any other, a Set is an iterable like the rest.
import { NormkitError } from '../support/errors.js';
import type { Distance } from './descriptor.js';

/** Whether `value` is a `Set`, from any realm. */
export function isSet(value: unknown): value is ReadonlySet<unknown> {
  // Some hosts throw when a property that they lack is read.
  return (
    typeof value === 'object' && value !== null && Symbol.toStringTag in value && value[Symbol.toStringTag] === 'Set'
  );
}

/** Throws where a distance of sets would read a `Set`, or a list of them, position by position. */
export function refuseSets({ name, measureSets }: Distance, a: unknown, b: unknown): void {
  const holdsSets = (value: unknown): boolean =>
    Array.isArray(value) ? typeof value.at(0) === 'object' && value.some(isSet) : isSet(value);
  if (!measureSets || !(holdsSets(a) || holdsSets(b))) return;
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    `${name} measures a Set only as a whole and against another Set. Pass two Sets to distance, or lists of them to cdist.`,
  );
}
