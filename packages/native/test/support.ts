import { createRequire } from 'node:module';
import { status } from '@normkit/native';
import { describe } from 'vitest';
import { currentTarget } from '../src/binary.js';

export const TYPES = [Float64Array, Float32Array];

/** Declares tests that need the addon, which is the selected backend in them. */
export function onNative(tests: () => void) {
  describe.skipIf(!status.loaded)('on native', tests);
}

/** The addon's own functions of one family, for the instruction set in use. */
export function rawAddon(family = 'reductions') {
  const sets = createRequire(import.meta.url)(`../dist/${currentTarget()}/normkit.node`);
  return sets[status.instructionSet][family];
}

/** Repeatable numbers in (-1, 1). */
export function randomNumbers(length: number, seed: number): number[] {
  let state = 48271 * seed + 11;
  return Array.from({ length }, () => {
    state = (state * 48271) % 2147483647;
    return state / 1073741823.5 - 1;
  });
}

/** Small integers, whose sums of products every float type holds exactly. */
export function randomIntegers(length: number, seed: number): number[] {
  return randomNumbers(length, seed).map((value) => Math.round(9 * value) + 0);
}

/** The sum of terms of ordinary scale, in BigInt fixed point, rounded once. */
export function exactSum(terms: Iterable<number>): number {
  let sum = 0n;
  for (const term of terms) sum += BigInt(Math.round(term * 2 ** 200));
  return Number(sum) / 2 ** 200;
}

export const range = (length: number, from = 0): number[] => Array.from({ length }, (_, i) => from + i);
