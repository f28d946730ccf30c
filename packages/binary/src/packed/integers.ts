import { NormkitError } from '@normkit/core';
import { describe } from '@normkit/core/toolkit';

/** Throws unless `list` is an array of whole numbers from `least` to `most`. */
export function checkIntegers(
  noun: string,
  list: ArrayLike<number>,
  least: number,
  most: number,
  remedy: string,
): void {
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && 'length' in list)) {
    throw new NormkitError('UNSUPPORTED_VALUE', `Expected an array of ${noun}s, not ${describe(list)}.`);
  }
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (Number.isInteger(value) && value >= least && value <= most) continue;
    throw new NormkitError(
      typeof value === 'number' ? 'OUT_OF_RANGE' : 'BAD_ELEMENT',
      `The ${noun} at index ${i} is ${describe(value)}, not an integer from ${least} to ${most}. ${remedy}.`,
    );
  }
}
