// The singular values of a bidiagonal matrix, by the differential qd algorithm with shifts (dqds). It works on the
// squares q of the diagonal and e of the entries above it, and subtracts nothing but the shift, so small values
// keep their digits.
import { NormkitError } from '../support/errors.js';
import { unitFor } from './scale.js';

const EPSILON = 2.220446049250313e-16;
// An e below this is dropped, so that no quotient overflows.
const FLOOR = 1e-280;
// A value takes about five steps.
const STEPS_PER_VALUE = 200;

// Plain arrays of doubles, grown on need: allocating would be most of the time of a small matrix.
const formerQ: number[] = [];
const formerE: number[] = [];
// For the last row of each unfinished block: the sum of the shifts that the block has had, and the one to try next.
const shiftSums: number[] = [];
const shifts: number[] = [];

/** Laguerre's lower bound on the least of `count` positive numbers, from Σ1/x and Σ1/x². */
function leastAtLeast(count: number, sum: number, squares: number): number {
  // Allowing for the rounding of both sums keeps the bound below.
  const spread = Math.max(count * squares * (1 + 8 * count * EPSILON) - sum * sum, 0);
  return count / (sum + Math.sqrt((count - 1) * spread));
}

/**
 * One dqds step on the block of rows `start..end`. It splits the block at each negligible e, chooses a shift for each
 * part, and gives the first row of the last. A shift that proves too large is only made smaller.
 */
function step(q: Float64Array, e: Float64Array, start: number, end: number): number {
  const before = shiftSums[end];
  const shift = shifts[end] > EPSILON * before ? shifts[end] : 0;
  const shifted = before + shift;
  // A zero reaches the last row in one step, where a tiny d could take many.
  const noise = shift === 0 ? EPSILON * shifted : 0;
  const floor = Math.max(EPSILON * EPSILON * shifted, FLOOR);
  // The sums are taken in a unit near the least eigenvalue, which keeps their squares in range.
  const unit = q[end];
  let top = start;
  let d = q[start] - shift;
  // Of the new matrix: the e above row i, the squared length of column i of the inverse, and its squared products
  // with the columns before it. They add up to the sums of the eigenvalues' reciprocals and of their squares.
  let above = 0;
  let column = 0;
  let products = 0;
  let sum = 0;
  let squares = 0;
  let i = start;
  for (; i <= end && d >= 0; i++) {
    if (d < noise) d = 0;
    formerQ[i] = q[i];
    formerE[i] = e[i];
    const pivot = d + e[i];
    const ratio = i < end ? q[i + 1] / pivot : 0;
    d = d * ratio - shift;

    const reciprocal = 1 / pivot;
    products = above * reciprocal * (products + column * unit * (column * unit));
    column = (1 + above * column) * reciprocal;
    sum += column * unit;
    squares += column * unit * (column * unit) + 2 * products;
    above = e[i] * ratio;
    if (above <= floor || above * column <= EPSILON * EPSILON) {
      shiftSums[i] = shifted;
      shifts[i] = squares > FLOOR ? unit * leastAtLeast(i - top + 1, sum, squares) : 0;
      above = column = products = sum = squares = 0;
      if (i < end) top = i + 1;
    }
    q[i] = pivot;
    e[i] = above;
  }
  if (i > end) return top;
  while (i-- > start) {
    q[i] = formerQ[i];
    e[i] = formerE[i];
  }
  shifts[end] = shift / 4;
  return start;
}

/** Replaces the q of rows `at` and `at + 1` by the eigenvalues of that 2×2 block. */
function solvePair(q: Float64Array, e: Float64Array, at: number): void {
  const trace = q[at] + e[at] + q[at + 1];
  const gap = (q[at] + e[at] - q[at + 1]) / trace;
  const larger = (trace * (1 + Math.sqrt(gap * gap + 4 * (e[at] / trace) * (q[at + 1] / trace)))) / 2;
  q[at + 1] *= q[at] / larger;
  q[at] = larger;
}

/** Replaces the q of rows `first..last` by the eigenvalues. */
function solveSquares(q: Float64Array, e: Float64Array, first: number, last: number): void {
  let stepsLeft = STEPS_PER_VALUE * (last - first + 1);
  for (let end = last; end >= first; ) {
    let start = end;
    while (start > first && e[start - 1] > 0) start--;
    for (; end - start > 1; start = step(q, e, start, end)) {
      if (stepsLeft-- > 0) continue;
      throw new NormkitError('NO_CONVERGENCE', 'The singular values did not converge. Please report this matrix.');
    }
    if (start < end) solvePair(q, e, start);
    for (const shifted = shiftSums[end]; end >= start; end--) q[end] += shifted;
  }
}

/** Replaces the magnitudes on the `diagonal` by the singular values. Those `above` it, ending in 0, are used up. */
export function bidiagonalValues(diagonal: Float64Array, above: Float64Array): void {
  while (shiftSums.length < diagonal.length) for (const list of [formerQ, formerE, shiftSums, shifts]) list.push(NaN);
  // Each block has its own scale, so that a diagonal matrix of any range is exact.
  for (let first = 0, last = 0; first < diagonal.length; first = ++last) {
    let largest = diagonal[first];
    for (; above[last] > 0; last++) largest = Math.max(largest, above[last], diagonal[last + 1]);
    if (first === last) continue;
    const unit = unitFor(largest);
    for (let i = first; i <= last; i++) {
      diagonal[i] = (diagonal[i] / unit) * (diagonal[i] / unit);
      above[i] = (above[i] / unit) * (above[i] / unit);
      if (above[i] <= FLOOR) above[i] = 0;
      shiftSums[i] = shifts[i] = 0;
    }
    solveSquares(diagonal, above, first, last);
    for (let i = first; i <= last; i++) diagonal[i] = Math.sqrt(diagonal[i]) * unit;
  }
}
