import assert from 'node:assert/strict';
import type { Same } from '../../types/programs/exactly.js';

/** Lists of any kind compare alike, numbers to 12 digits, and objects in the fields that are expected. */
function expectLike(actual: unknown, expected: unknown): void {
  if (typeof expected === 'number' && typeof actual === 'number') {
    assert(actual === expected || Math.abs(actual / expected - 1) < 1e-12, `${actual} is not ${expected}`);
  } else if (typeof expected === 'object' && expected !== null) {
    if (Array.isArray(expected)) assert.equal((actual as ArrayLike<unknown>).length, expected.length);
    for (const [key, part] of Object.entries(expected)) expectLike((actual as Record<string, unknown>)[key], part);
  } else assert.equal(actual, expected);
}

/** `gives<T>()(value, expected)` compiles only if `value` has just the type `T`, and throws unless it is as expected. */
export function gives<Expected>() {
  return <Actual>(
    value: Actual,
    expected: unknown,
    ..._mismatch: Same<Actual, Expected> extends true ? [] : [expected: Expected, actual: Actual]
  ): void => expectLike(value, expected);
}

/** The code of the error that `call` throws or rejects with. */
export async function codeOf(call: () => unknown): Promise<unknown> {
  try {
    await call();
  } catch (error) {
    return (error as { code?: unknown }).code;
  }
  return assert.fail('There was no error.');
}
