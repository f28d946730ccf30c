// The singular values of a sum of terms of very different sizes, by one-sided Jacobi rotations. These disturb a row
// only in proportion to its own length, so small values keep their digits.
import type { RankOne } from './eliminate.js';

// Convergence is quadratic, and takes about ten.
const SWEEP_LIMIT = 60;

function dot(x: Float64Array, y: Float64Array): number {
  let total = 0;
  for (let i = 0, error = 0; i < x.length; i++) {
    const addend = x[i] * y[i] - error;
    const next = total + addend;
    error = next - total - addend;
    total = next;
  }
  return total;
}

function addMultiple(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; factor !== 0 && i < y.length; i++) y[i] += factor * x[i];
}

/** Makes the columns orthonormal and changes the rows to keep the sum, so that the columns no longer matter. */
function absorbColumns(terms: readonly RankOne[]): void {
  for (const [i, { pivot, column, row }] of terms.entries()) {
    const square = dot(column, column);
    for (const later of terms.slice(i + 1)) {
      const share = dot(column, later.column) / square;
      addMultiple(later.column, -share, column);
      addMultiple(row, share * (later.pivot / pivot), later.row);
    }
    for (let j = 0, length = Math.sqrt(square); j < row.length; j++) row[j] *= length;
  }
}

/** Rotates `x` and `ratio · y` to be orthogonal, unless they are. Tells whether it did. */
function rotate(x: Float64Array, y: Float64Array, ratio: number): boolean {
  let xx = 0;
  let xy = 0;
  let yy = 0;
  for (let i = 0; i < x.length; i++) {
    xx += x[i] * x[i];
    xy += x[i] * y[i];
    yy += y[i] * y[i];
  }
  if (Math.abs(xy) <= 2 * Number.EPSILON * Math.sqrt(x.length * xx * yy)) return false;
  // The tangent and sine are kept divided by the ratio, whose square may underflow.
  const slope = (ratio * ratio * yy - xx) / (2 * xy);
  const tangent = (slope < 0 ? -1 : 1) / (Math.abs(slope) + Math.hypot(ratio, slope));
  const cosine = 1 / Math.hypot(1, tangent * ratio);
  const sine = tangent * cosine;
  const backSine = sine * ratio * ratio;
  // 1 − cosine, without the rounding that would lengthen a row at every small turn.
  const shrink = (sine * backSine) / (1 + cosine);
  for (let i = 0; i < x.length; i++) {
    const first = x[i];
    x[i] -= shrink * first + backSine * y[i];
    y[i] -= shrink * y[i] - sine * first;
  }
  return true;
}

/** The singular values of the sum of the terms, which are used up, in any order, and how far each may be off. */
export function gradedValues(terms: readonly RankOne[]): { values: Float64Array; errors: Float64Array } {
  const lengths = (): Float64Array =>
    Float64Array.from(terms, ({ pivot, row }) => Math.abs(pivot) * Math.sqrt(dot(row, row)));
  absorbColumns(terms);
  // A value that ends far below its pivot, or below its row's length here, has lost digits to cancellation.
  const errors = lengths().map((length, i) => Number.EPSILON * Math.max(length, Math.abs(terms[i].pivot)));
  let turned = true;
  for (let sweep = 0; turned && sweep < SWEEP_LIMIT; sweep++) {
    turned = false;
    for (const [i, { pivot, row }] of terms.entries()) {
      for (const later of terms.slice(i + 1)) turned = rotate(row, later.row, later.pivot / pivot) || turned;
    }
  }
  return { values: lengths(), errors: turned ? errors.fill(Infinity) : errors };
}
