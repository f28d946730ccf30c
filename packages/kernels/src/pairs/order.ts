// The one order in which every backend adds up a pair of float64 vectors, with no fused multiply-add. JavaScript can
// follow it at full speed, so plain arrays are read in place and still give the bits that a kernel would.
//
// - A step is 16 elements. Each of 4 lanes takes its 4 terms of a step, 4 apart, as (t0 + t1) + (t2 + t3).
// - A run is up to 8 steps. Its lanes are added in turn, and the result goes to a compensated total.
// - What is left after the last whole step is added in turn, and then to the total. So is a vector of one step.

/** What is summed over a pair: |x − y|, (x − y)², xy, or xy beside x² and y²; or the largest |x − y|, in any order. */
export type PairTerm = 'magnitudes' | 'squares' | 'largest' | 'products' | 'cosine';

/** The elements of a step. */
export const STEP = 16;

/** The sum of a term and, for a cosine, Σx² and Σy². Loops fill one in, since returned doubles would be boxed. */
export class RunningSums {
  sum = NaN;
  xx = NaN;
  yy = NaN;
  private sumError = NaN;
  private xxError = NaN;
  private yyError = NaN;

  /** Starts from the first run. */
  begin(sum: number, xx: number, yy: number): void {
    this.sum = sum;
    this.xx = xx;
    this.yy = yy;
    this.sumError = this.xxError = this.yyError = 0;
  }

  /** Adds a later run. */
  add(sumRun: number, xxRun: number, yyRun: number): void {
    const { sum, xx, yy } = this;
    this.sum += sumRun - this.sumError;
    this.xx += xxRun - this.xxError;
    this.yy += yyRun - this.yyError;
    this.sumError = this.sum - sum - (sumRun - this.sumError);
    this.xxError = this.xx - xx - (xxRun - this.xxError);
    this.yyError = this.yy - yy - (yyRun - this.yyError);
  }
}
