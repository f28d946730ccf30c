// A sum in about 70 bits with a bound on its error, which nearly always settles how the true sum rounds.
import { type Floats, powerSum } from '@normkit/kernels';
import { CEILING, FLOOR, floorFor, SPLIT_BLOCK, SPLIT_TERMS, splitSum } from '@normkit/kernels/internal';
import { exponentOf, productError, sumError } from '../../support/rounding.js';
import type { Term, Totalling } from './totalling.js';

// 2^-53, as a literal so that a bundler can drop it.
const EPSILON = 1.1102230246251565e-16;
// What the kernel's roundings can take from the sum of the rests, as a share of the sum of their sizes.
const REST_ERROR = 256 * EPSILON;
// Adding this many units leaves no room for a fraction of one.
const SHIFT = 1.5 * 2 ** 52;

const SAMPLE = 128;

const sums = /* @__PURE__ */ new Float64Array(2);

/** A power of two above the p-th root of a sum that is roughly known; NaN if that is too extreme to split. */
function powerAbove(p: number, sum: number, floor: number): number {
  return sum >= floor && sum <= CEILING ? 2 ** (exponentOf(1.01 * (p === 2 ? Math.sqrt(sum) : sum)) + 1) : NaN;
}

/** The same for the p-norm of `x − y`, or 0 for a zero vector. */
function boundOn(p: number, x: Floats, y: Floats | undefined): number {
  return powerAbove(p, powerSum(p, x, y), floorFor(x)) || (powerSum(Infinity, x, y) === 0 ? 0 : NaN);
}

/** Leaves the split sum in `sums`, given bounds on the factors' norms, and gives one on the sizes of its rests. */
function split(term: Term, x: Floats, y: Floats | undefined, xBound: number, yBound: number): number {
  // Cut to this share of their norms, the factors give terms whose every partial sum fits in 53 bits.
  const unit = term === 'gap' ? 2 ** -50 : 2 ** -26;
  splitSum(SPLIT_TERMS[term], x, y, SHIFT * unit * xBound, SHIFT * unit * yBound, sums);
  // Each is at most a unit, and their products are bounded by Cauchy–Schwarz.
  return term === 'gap' ? x.length * unit * xBound : Math.sqrt(x.length) * unit * xBound * yBound;
}

/** The sum lies within `error` of `high + low`. An error of NaN means that nothing is known. */
export class Estimate implements Totalling {
  private high = 0;
  private low = 0;
  private error = 0;
  /** The mean term of the last block, or 0. */
  private perElement = 0;

  constructor(private readonly term: Term) {}

  addBlock(x: Floats, y: Floats | undefined): void {
    if (x.length <= SPLIT_BLOCK) this.addShort(x, y);
    else {
      for (let at = 0; at < x.length && this.error >= 0; at += SPLIT_BLOCK) {
        this.addShort(x.subarray(at, at + SPLIT_BLOCK), y?.subarray(at, at + SPLIT_BLOCK));
      }
    }
  }

  private addShort(x: Floats, y: Floats | undefined): void {
    const { term } = this;
    if (term === 'product') {
      this.add(split(term, x, y, boundOn(2, x, undefined), boundOn(2, y as Floats, undefined)));
      return;
    }
    const p = term === 'gap' ? 1 : 2;
    // A sum of gaps tells afterwards whether its bound held, so a guess from a sample mostly spares a pass.
    if (x.length > 2 * SAMPLE) {
      this.perElement ||= powerSum(p, x.subarray(0, SAMPLE), y?.subarray(0, SAMPLE)) / SAMPLE;
      const guess = powerAbove(p, 2 * this.perElement * x.length, FLOOR);
      const rests = guess > 0 ? split(term, x, y, guess, guess) : NaN;
      const needed = powerAbove(p, sums[0] + sums[1], FLOOR);
      this.perElement = 0;
      if (needed <= guess && needed >= guess / 8) {
        this.perElement = (sums[0] + sums[1]) / x.length;
        this.add(rests);
        return;
      }
    }
    const bound = boundOn(p, x, y);
    this.add(split(term, x, y, bound, bound));
  }

  /** Takes in the last split sum. */
  private add(rests: number): void {
    const carried = sumError(this.high, sums[0]) + sums[1];
    this.high += sums[0];
    this.low += carried;
    this.error += REST_ERROR * rests + 2 * EPSILON * (Math.abs(carried) + Math.abs(this.low));
  }

  addElements(): void {
    this.error = NaN;
  }

  /** The double nearest to the sum, or to its square root; undefined if the bound leaves two candidates. */
  nearest(root: boolean): number | undefined {
    let { high, low } = this;
    // Doubled, it also covers the roundings below.
    let error = 2 * this.error;
    if (root && error !== 0) {
      const estimate = Math.sqrt(high + low);
      low = (high - estimate * estimate + low - productError(estimate, estimate)) / (2 * estimate);
      // One step of Newton's leaves an error of the order of ε².
      error = error / estimate + estimate * 2 ** -100;
      high = estimate;
    }
    const least = high + (low - error);
    return least === high + (low + error) ? least : undefined;
  }
}
