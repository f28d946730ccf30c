import { type Distance, defineDistance, type Floats, NormkitError, type Operand } from '@normkit/core';
import { BLOCK } from '@normkit/core/internal';
import { indexAt, operandOf, showList } from '@normkit/core/toolkit';
import { differingBits } from '@normkit/kernels/pairs';
import { defineForm } from '../forms/define-form.js';
import { isCount } from '../support/counts.js';
import { DISTANCES, METRIC } from './support/description.js';
import { forEachPiece, passOver } from './support/pieces.js';

function isByte(value: number): boolean {
  return (value | 0) === value && value >= -128 && value <= 255;
}

function notAByte(value: number, place = ''): NormkitError {
  return new NormkitError(
    'BAD_ELEMENT',
    `BitHamming measures bytes, not ${value}${place}. Pack the bits into a Uint8Array, or use Hamming.`,
  );
}

/** Stores a piece as bytes, and tells whether it is free of NaN. */
function packBytes(piece: Floats, out: Uint8Array): boolean {
  let clean = true;
  for (let i = 0; i < piece.length; i++) {
    out[i] = piece[i];
    if (isByte(piece[i])) continue;
    if (!Number.isNaN(piece[i])) throw notAByte(piece[i]);
    clean = false;
  }
  return clean;
}

let workspace: [Uint8Array, Uint8Array] | undefined;

function addBits(start: number, x: Floats, y: Floats): number {
  workspace ??= [new Uint8Array(BLOCK), new Uint8Array(BLOCK)];
  const [a, b] = workspace;
  let count = start;
  forEachPiece(x, y, (first, second) => {
    const clean = [packBytes(first, a), packBytes(second, b)].every(Boolean);
    count += clean ? differingBits(a.subarray(0, first.length), b.subarray(0, first.length)) : NaN;
  });
  return count;
}

/** Runs `count`. A block does not know where it lies, so after a failure the values are searched for the index. */
function locating(values: readonly (Operand | Floats)[], count: () => number): number {
  try {
    return count();
  } catch (error) {
    for (const operand of values.map(operandOf)) {
      operand.forEachStored((position) => {
        const value = operand.value(position);
        if (typeof value !== 'number' || isByte(value) || Number.isNaN(value)) return;
        throw notAByte(value, ` at index ${showList(indexAt(operand.shape, position, []))}`);
      });
    }
    throw error;
  }
}

/** The number of bits in which two runs of packed bytes differ. Bytes may be signed or unsigned. */
export const BitHamming: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<number>({
  name: 'BitHamming',
  module: DISTANCES,
  laws: METRIC,
  form: /* @__PURE__ */ defineForm({ term: 'bits' }),
  start: () => 0,
  isState: (count) => isCount(count) || Number.isNaN(count),
  stepBlock: addBits,
  merge: (into, other) => into + other,
  finish: (count) => count,
  ignoresZeros: true,
  measure: (a, b) =>
    locating([a, b], () => {
      let count = 0;
      passOver(
        a,
        b,
      )((x, y) => {
        count = addBits(count, x, y);
      });
      return count;
    }),
  measureFloats: (x, y) => locating([x, y], () => addBits(0, x, y)),
  measureBytes: differingBits,
});
