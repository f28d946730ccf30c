// The largest eigenvalue of AᵀA for a banded A, whose singular values can lie too close for any iteration.
// xI − AᵀA has a Cholesky factor just when x is above that eigenvalue, and the factor stays inside the band.
import { raiseToTop } from './bisect.js';
import type { SparseMatrix } from './sparse.js';

// The most entries to hold: twice 64 MB.
const CAPACITY = 8_000_000;
// About this many factorisations find every bit.
const TRIALS = 60;

/** The part of the lower triangle of AᵀA from each row's first entry to the diagonal. */
export class Envelope {
  /** Each row's first column. */
  private readonly firsts: Int32Array;
  private readonly size: number;
  /** About how many multiplications {@link largestEigenvalue} takes; Infinity if it would take too much memory. */
  readonly cost: number = Infinity;

  constructor(private readonly matrix: SparseMatrix) {
    const { height, width, starts, columns } = matrix;
    const firsts = new Int32Array(width).fill(width);
    let pairs = 0;
    for (let row = 0; row < height; row++) {
      let first = width;
      for (let slot = starts[row]; slot < starts[row + 1]; slot++) first = Math.min(first, columns[slot]);
      for (let slot = starts[row]; slot < starts[row + 1]; slot++) {
        firsts[columns[slot]] = Math.min(firsts[columns[slot]], first);
      }
      pairs += (starts[row + 1] - starts[row]) ** 2;
    }
    this.firsts = firsts;
    this.size = firsts.reduce((size, first, i) => size + i - first + 1, 0);
    if (this.size > CAPACITY) return;
    let products = this.size;
    for (let i = 0; i < width; i++) for (let j = firsts[i]; j <= i; j++) products += j - Math.max(firsts[i], firsts[j]);
    this.cost = pairs + TRIALS * products;
  }

  /** The largest eigenvalue of AᵀA. */
  largestEigenvalue(): number {
    const { firsts } = this;
    // Entry (i, j) lies at `origins[i] + j`.
    const origins = new Int32Array(firsts.length);
    for (let i = 1; i < firsts.length; i++) origins[i] = origins[i - 1] + i - firsts[i];
    const factor = new Float64Array(this.size);
    const gram = this.formGram(origins, factor);
    const lowerBound = origins.reduce((largest, origin, i) => Math.max(largest, gram[origin + i]), 0);
    return raiseToTop(lowerBound, (x) => this.hasFactor(x, gram, origins, factor));
  }

  private formGram(origins: Int32Array, errors: Float64Array): Float64Array {
    const { height, starts, columns, values } = this.matrix;
    const gram = new Float64Array(this.size);
    for (let row = 0; row < height; row++) {
      for (let slot = starts[row]; slot < starts[row + 1]; slot++) {
        for (let other = starts[row]; other <= slot; other++) {
          const at = origins[Math.max(columns[slot], columns[other])] + Math.min(columns[slot], columns[other]);
          const addend = values[slot] * values[other] - errors[at];
          const next = gram[at] + addend;
          errors[at] = next - gram[at] - addend;
          gram[at] = next;
        }
      }
    }
    return gram;
  }

  /** Whether xI − AᵀA is positive definite. */
  private hasFactor(x: number, gram: Float64Array, origins: Int32Array, factor: Float64Array): boolean {
    const { firsts } = this;
    for (let i = 0; i < firsts.length; i++) {
      const row = origins[i];
      let pivot = x - gram[row + i];
      // Compensated, since the last rows of a cyclic band span the whole matrix.
      for (let j = firsts[i], error = 0; j < i; j++) {
        const other = origins[j];
        let entry = -gram[row + j];
        for (let k = Math.max(firsts[i], firsts[j]); k < j; k++) entry -= factor[row + k] * factor[other + k];
        entry /= factor[other + j];
        factor[row + j] = entry;
        const addend = -entry * entry - error;
        const next = pivot + addend;
        error = next - pivot - addend;
        pivot = next;
      }
      if (!(pivot > 0)) return false;
      factor[row + i] = Math.sqrt(pivot);
    }
    return true;
  }
}
