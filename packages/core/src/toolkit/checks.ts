import * as descriptors from '../protocol/checks.js';
import * as memory from '../support/allocate.js';
import * as checks from '../support/checks.js';
import { expect } from './expect.js';

/** A float64 array for a result. Throws `TOO_LARGE` where the engine refuses one of that length. */
export function allocate(length: number): Float64Array {
  expect(typeof length === 'number', 'a length', length);
  return memory.allocate(length);
}

/** Throws `BAD_OPTION` unless `options` is undefined or an object with only the `known` names. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  expect(Array.isArray(known) && known.every((name) => typeof name === 'string'), 'a list of names', known);
  checks.checkOptions(options, known);
}

/** Throws `BAD_PARAMETER` unless `p` is a positive number. */
export function checkPower(name: string, p: number): void {
  expect(typeof name === 'string', 'a name', name);
  descriptors.checkPower(name, p);
}
