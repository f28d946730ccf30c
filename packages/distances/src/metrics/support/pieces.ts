// Cuts pairs of vectors into pieces that fit a fixed workspace, so that no metric allocates for its input.
import { type Distance, defineDistance, type Floats, type Laws, type Operand } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { DISTANCES } from './description.js';

/** The length of the longest piece. */
export const PIECE = 2048;

/** Room for the terms of one piece. No code of the user's runs while it is in use, so one copy serves all calls. */
export class Workspace {
  private whole: Float64Array | undefined;
  private part: Float64Array | undefined;

  /** The first `count` elements. The last such view is kept, since a hot loop asks for one length. */
  first(count: number): Float64Array {
    this.whole ??= new Float64Array(PIECE);
    if (count === PIECE) return this.whole;
    if (this.part?.length !== count) this.part = this.whole.subarray(0, count);
    return this.part;
  }

  /** A piece multiplied by `factor`. */
  times(piece: Floats, factor: number): Float64Array {
    const out = this.first(piece.length);
    for (let i = 0; i < out.length; i++) out[i] = piece[i] * factor;
    return out;
  }
}

/** The workspace for terms of the first vector, or of both. */
export const left: Workspace = /* @__PURE__ */ new Workspace();
/** A second workspace. */
export const right: Workspace = /* @__PURE__ */ new Workspace();

/** Takes in matching pieces of two vectors. */
export type Visit = (x: Floats, y: Floats) => void;

/** Makes one pass over two values. Pairs of zeros that sparse input does not store are left out. */
export type Pass = (visit: Visit) => void;

/** Visits two vectors a piece at a time. */
export function forEachPiece(x: Floats, y: Floats, visit: Visit): void {
  if (x.length <= PIECE) visit(x, y);
  else for (let at = 0; at < x.length; at += PIECE) visit(x.subarray(at, at + PIECE), y.subarray(at, at + PIECE));
}

// Holds a visitor only until its walk starts, so that it keeps no input alive.
const waiting: Visit[] = [];

// A reduction whose state is the visitor, so that the core does the reading of layouts and sparse entries.
const Walk = /* @__PURE__ */ defineDistance<Visit>({
  name: 'Walk',
  start: () => waiting.pop() as Visit,
  stepBlock(visit: Visit, x: Floats, y: Floats) {
    forEachPiece(x, y, visit);
    return visit;
  },
  merge: (visit) => visit,
  finish: () => 0,
  ignoresZeros: true,
});

/** The pass over two operands. */
export function passOver(a: Operand, b: Operand): Pass {
  return (visit) => {
    waiting.push(visit);
    Walk.measure(a, b);
  };
}

/** The pass over two float vectors. */
export function passOverFloats(x: Floats, y: Floats): Pass {
  return (visit) => forEachPiece(x, y, visit);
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

/** Defines an entrywise distance that reads its input more than once. */
export function defineInPasses(name: string, laws: Laws, measure: (pass: Pass) => number): Distance<'entrywise'> {
  return defineDistance({
    name,
    module: DISTANCES,
    laws,
    measure: (a, b) => measure(passOver(a, b)),
    measureFloats: (x, y) => measure(passOverFloats(x, y)),
  });
}
