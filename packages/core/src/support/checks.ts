import { describe, NormkitError } from './errors.js';

/** Throws `BAD_OPTION` unless `options` is undefined or an object with only the `known` names. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  const unknown = isObject ? Object.keys(options).find((name) => !known.includes(name)) : undefined;
  if (isObject && unknown === undefined) return;
  const fault = isObject ? `Unknown option '${unknown}'` : `Options must be an object, not ${describe(options)}`;
  throw new NormkitError('BAD_OPTION', `${fault}. The options are: ${known.join(', ')}.`);
}

/** Throws `BAD_DEFINITION` unless each of `members` is a function on `definition`. */
export function checkFunctions(caller: string, definition: unknown, members: readonly string[]): void {
  for (const member of members) {
    if (typeof (definition as Record<string, unknown> | undefined)?.[member] !== 'function') {
      throw new NormkitError('BAD_DEFINITION', `${caller} needs a function '${member}'.`);
    }
  }
}

/** Throws `BAD_DEFINITION` unless `definition` has a name. */
export function checkName(caller: string, definition: { readonly name: string }): void {
  if (typeof definition?.name !== 'string' || definition.name === '') {
    throw new NormkitError('BAD_DEFINITION', `${caller} needs a string 'name'.`);
  }
}

/** Returns what a callback of `owner` gave, if it is a number. */
export function checkResult(owner: string, result: unknown): number {
  if (typeof result === 'number') return result;
  throw new NormkitError('BAD_DEFINITION', `${owner} returned ${describe(result)}; it must return a number.`);
}
