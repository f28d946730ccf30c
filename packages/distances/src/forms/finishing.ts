// Runs a form's `finish` over the sums of one row against many.
import { type FinishLoop, loopFor } from '../shortcuts/finish-loops.js';
import type { PairSums } from './definition.js';
import type { DeclaredForm } from './form.js';

/** Turns outcomes into distances in place. It is itself the {@link PairSums} of the pair at hand. */
export class Finisher implements PairSums {
  // Starting as doubles, these are never boxed.
  sum = NaN;
  second = NaN;
  x = NaN;
  y = NaN;
  size = NaN;
  count = 0;
  private doubtful = false;
  private values: Float64Array = new Float64Array(0);
  private start = 0;
  private known: Float64Array = this.values;
  private seconds: Float64Array | undefined;
  private secondStart = 0;
  private readonly finish: (sums: PairSums) => number;
  private readonly loop: FinishLoop;

  /** `cheapPairs` tells how many pairs are to come, if their sums take little time. */
  constructor({ finish, size }: DeclaredForm, width: number, cheapPairs: number) {
    this.size = size ?? width;
    this.finish = finish as (sums: PairSums) => number;
    this.loop = loopFor(this.finish, cheapPairs);
  }

  /**
   * Finishes the values from `start`, of a row of which `x` is known against rows of which `known` is.
   * Tells whether any is in doubt, and so NaN.
   */
  run(values: Float64Array, start: number, x: number, known: Float64Array, seconds?: Float64Array, from = 0): boolean {
    this.values = values;
    this.start = start;
    this.x = x;
    this.known = known;
    this.count = known.length;
    this.seconds = seconds;
    this.secondStart = from;
    this.doubtful = false;
    this.loop(this.finish, this);
    return this.doubtful;
  }

  at(column: number): PairSums {
    this.sum = this.values[this.start + column];
    this.y = this.known[column];
    if (this.seconds !== undefined) {
      this.second = this.seconds[this.secondStart + column];
      if (Number.isNaN(this.second)) this.sum = NaN;
    }
    return this;
  }

  put(column: number, distance: number): void {
    // What is known of a row may have overflowed, which the product with 0 shows.
    const isSound = !Number.isNaN(distance - this.sum + 0 * (this.x + this.y));
    if (!isSound) this.doubtful = true;
    this.values[this.start + column] = isSound ? distance : NaN;
  }
}
