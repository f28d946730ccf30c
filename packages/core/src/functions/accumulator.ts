import { Euclidean } from '../norms/entrywise.js';
import { checkDistance, checkNorm } from '../protocol/checks.js';
import type { Distance } from '../protocol/descriptor.js';
import { refuseSets } from '../protocol/sets.js';
import type { Value } from '../protocol/values.js';
import { expressionOf, plainGrid } from '../read/operand-of.js';
import { feed } from '../reduce/operands.js';
import { checkResult } from '../support/checks.js';
import { NormkitError } from '../support/errors.js';
import { matchShapes } from './distance.js';
import { loadState, type SavedAccumulator, saveState } from './saved-state.js';

/** A norm or distance in progress, over data that comes in parts. */
export interface Accumulator {
  /** Takes in a chunk of any shape; with `other`, the chunk's distance from it. A bad chunk changes nothing. */
  add(chunk: Value, other?: Value): Accumulator;
  /** Takes in all that another accumulator of the same descriptor has, given as itself or as its parsed JSON. */
  merge(other: Accumulator | SavedAccumulator): Accumulator;
  /** The result so far. */
  value(): number;
  /** Its state for `JSON.stringify`, Infinity and NaN included. */
  toJSON(): SavedAccumulator;
}

/**
 * Starts a reduction for streams and shards, or resumes one from its parsed JSON.
 *
 * @example
 * accumulator(Euclidean).add([3]).add([4]).value(); // 5
 */
export function accumulator(descriptor: Distance = Euclidean, saved?: SavedAccumulator): Accumulator {
  checkDistance(descriptor);
  const { reduction } = descriptor;
  if (!reduction) {
    throw new NormkitError(
      'BAD_DESCRIPTOR',
      `${descriptor.name} needs the whole value at once. Accumulate a reduction, such as Euclidean, PNorm(p) or KNorm(k).`,
    );
  }
  const label = String(descriptor);
  let state = reduction.start();
  const self: Accumulator = {
    add(chunk, other) {
      if (other === undefined) checkNorm(descriptor);
      refuseSets(descriptor, chunk, other);
      const [x, y] = other === undefined ? [expressionOf(chunk)] : matchShapes(plainGrid(chunk), plainGrid(other));
      state = reduction.merge(state, feed(descriptor, reduction.start(), x, y));
      return self;
    },
    merge(other) {
      const json = typeof (other as Accumulator)?.toJSON === 'function' ? (other as Accumulator).toJSON() : other;
      state = reduction.merge(state, loadState(label, json as SavedAccumulator, reduction));
      return self;
    },
    value: () => checkResult(descriptor.name, reduction.finish(state)),
    toJSON: () => saveState(label, state),
  };
  return saved === undefined ? self : self.merge(saved);
}
