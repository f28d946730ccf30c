// Cuts pairs of vectors into pieces that fit the core's scratch blocks, so that no metric allocates for its input.
import type { Floats, Operand } from '@normkit/core';
import { BLOCK, borrow, forEachBlockPair, release } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';

/** Takes in matching pieces of two vectors. `left` and `right` are room for terms, and as long as the pieces. */
export type Visit = (x: Floats, y: Floats, left: Float64Array, right: Float64Array) => void;

/** Makes one pass over two values. Pairs of zeros that sparse input does not store are left out. */
export type Pass = (visit: Visit) => void;

/** Visits two vectors a piece at a time. */
export function forEachPiece(x: Floats, y: Floats, visit: Visit): void {
  const left = borrow();
  const right = borrow();
  if (x.length <= BLOCK) visit(x, y, left.first(x.length), right.first(x.length));
  else {
    for (let at = 0; at < x.length; at += BLOCK) {
      const count = Math.min(BLOCK, x.length - at);
      visit(x.subarray(at, at + count), y.subarray(at, at + count), left.first(count), right.first(count));
    }
  }
  release(right);
  release(left);
}

/** The pass over two operands. */
export function passOver(a: Operand, b: Operand): Pass {
  return (visit) => forEachBlockPair(a, b, (x, y) => forEachPiece(x, y, visit));
}

/** The pass over two float vectors. */
export function passOverFloats(x: Floats, y: Floats): Pass {
  return (visit) => forEachPiece(x, y, visit);
}

/** Writes a piece multiplied by `factor` to `out`. */
export function times(piece: Floats, factor: number, out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = piece[i] * factor;
  return out;
}

/** The largest magnitude in each of the two values; NaN if it holds one. */
export function largestIn(pass: Pass): [number, number] {
  const largest: [number, number] = [0, 0];
  pass((x, y) => {
    largest[0] = Math.max(largest[0], powerSum(Infinity, x));
    largest[1] = Math.max(largest[1], powerSum(Infinity, y));
  });
  return largest;
}
