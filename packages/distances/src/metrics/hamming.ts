import { type Distance, defineDistance, type Floats, NormkitError } from '@normkit/core';
import { differingBits } from '@normkit/kernels/pairs';
import { DISTANCES, METRIC } from './support/description.js';
import { complexOf, gapBetween } from './support/elements.js';
import { forEachPiece, PIECE } from './support/pieces.js';

interface Tally {
  size: number;
  unequal: number;
}

/** 1 where two elements differ and 0 where they do not; NaN if either is. */
function mismatch(x: unknown, y: unknown): number {
  if (typeof x === typeof y && (typeof x === 'boolean' || typeof x === 'bigint')) return x === y ? 0 : 1;
  const gap = gapBetween(x, y);
  if (!Number.isNaN(gap)) return Math.sign(gap);
  // Equal infinities have no difference either.
  const [a, b] = [complexOf(x), complexOf(y)];
  return [a.re, a.im, b.re, b.im].some(Number.isNaN) ? NaN : +(a.re !== b.re || a.im !== b.im);
}

/** The share of positions at which two values differ, from 0 to 1. */
export const Hamming: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Tally>({
  name: 'Hamming',
  module: DISTANCES,
  laws: METRIC,
  start: () => ({ size: 0, unequal: 0 }),
  stepBlock(tally: Tally, x: Floats, y: Floats) {
    let unequal = 0;
    for (let i = 0; i < x.length; i++) {
      unequal += +(x[i] !== y[i]);
      if (Number.isNaN(x[i]) || Number.isNaN(y[i])) tally.unequal = NaN;
    }
    return { size: tally.size + x.length, unequal: tally.unequal + unequal };
  },
  stepElements(tally: Tally, x: unknown, y: unknown) {
    tally.size++;
    tally.unequal += mismatch(x, y);
    return tally;
  },
  merge: (into, other) => ({ size: into.size + other.size, unequal: into.unequal + other.unequal }),
  finish: ({ size, unequal }) => unequal / size,
});

let bytes: [Uint8Array, Uint8Array] | undefined;

/** Stores a piece as bytes, and tells whether it is free of NaN. */
function packBytes(piece: Floats, out: Uint8Array): boolean {
  let clean = true;
  for (let i = 0; i < piece.length; i++) {
    const value = piece[i];
    out[i] = value;
    if ((value | 0) === value && value >= -128 && value <= 255) continue;
    if (!Number.isNaN(value)) {
      throw new NormkitError(
        'BAD_ELEMENT',
        `BitHamming measures bytes, not ${value}. Pack the bits into a Uint8Array, or use Hamming.`,
      );
    }
    clean = false;
  }
  return clean;
}

/** The number of bits in which two runs of packed bytes differ. Bytes may be signed or unsigned. */
export const BitHamming: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<number>({
  name: 'BitHamming',
  module: DISTANCES,
  laws: METRIC,
  start: () => 0,
  stepBlock(start: number, x: Floats, y: Floats) {
    bytes ??= [new Uint8Array(PIECE), new Uint8Array(PIECE)];
    const [a, b] = bytes;
    let count = start;
    forEachPiece(x, y, (first, second) => {
      const clean = [packBytes(first, a), packBytes(second, b)].every(Boolean);
      count += clean ? differingBits(a.subarray(0, first.length), b.subarray(0, first.length)) : NaN;
    });
    return count;
  },
  merge: (into, other) => into + other,
  finish: (count) => count,
  ignoresZeros: true,
});
