// The singular values of a bidiagonal matrix, by the differential qd algorithm with shifts (dqds). It works on the
// squares q of the diagonal and e of the entries above it, and subtracts nothing but the shift, so small values
// keep their digits.
import { NormkitError } from '../errors.js';
import { unitFor } from './scale.js';

const EPSILON = Number.EPSILON;
// An e below this is dropped, so that no quotient overflows.
const FLOOR = 1e-280;
// A value takes about five steps.
const STEPS_PER_VALUE = 200;

// Plain arrays of doubles, grown on need: allocating would be most of the time of a small matrix.
const nextQ: number[] = [];
const nextE: number[] = [];
/** For the last row of each unfinished block, the sum of the shifts that the block has had. */
const shiftSums: number[] = [];

/** One dqds step on rows `start..end`. It changes nothing, and gives false, if the shift is too large. */
function step(q: Float64Array, e: Float64Array, start: number, end: number, shift: number, noise: number): boolean {
  let d = q[start] - shift;
  for (let i = start; i < end && d >= 0; i++) {
    // A zero reaches the last row in one step, where a tiny number could take many.
    if (d < noise) d = 0;
    nextQ[i] = d + e[i];
    const ratio = q[i + 1] / nextQ[i];
    nextE[i] = e[i] * ratio;
    d = d * ratio - shift;
  }
  if (!(d >= 0)) return false;
  for (let i = start; i < end; i++) {
    q[i] = nextQ[i];
    e[i] = nextE[i];
  }
  q[end] = d;
  return true;
}

/**
 * Zeroes each negligible e in rows `start..end`, and then gives -1. If there is none, gives Laguerre's lower bound
 * on the least eigenvalue, from the sums of the eigenvalues' reciprocals and of their squares.
 */
function splitOrShift(q: Float64Array, e: Float64Array, start: number, end: number, shifted: number): number {
  const floor = Math.max(EPSILON * EPSILON * shifted, FLOOR);
  const unit = q[end];
  let split = false;
  // The squared length of column i of the inverse, and its squared products with the columns before it.
  let column = 1 / q[start];
  let products = 0;
  let sum = column * unit;
  let squares = sum * sum;
  for (let i = start; i < end; i++) {
    const reciprocal = 1 / q[i + 1];
    let coupling = e[i] * column;
    if (e[i] <= floor || coupling <= EPSILON * EPSILON) {
      e[i] = coupling = 0;
      shiftSums[i] = shifted;
      split = true;
    }
    products = e[i] * reciprocal * (products + column * unit * (column * unit));
    column = (1 + coupling) * reciprocal;
    sum += column * unit;
    squares += column * unit * (column * unit) + 2 * products;
  }
  if (split) return -1;
  const count = end - start + 1;
  // Allowing for the rounding of both sums keeps the bound below the eigenvalue.
  const spread = Math.max(count * squares * (1 + 8 * count * EPSILON) - sum * sum, 0);
  const bound = (count * unit) / (sum + Math.sqrt((count - 1) * spread));
  return bound > EPSILON * shifted ? bound : 0;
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
    let shifted = shiftSums[end];
    if (end - start < 2) {
      if (start < end) solvePair(q, e, start);
      for (; end >= start; end--) q[end] += shifted;
      continue;
    }
    for (let shift = splitOrShift(q, e, start, end, shifted); shift >= 0; ) {
      if (stepsLeft-- === 0) {
        throw new NormkitError('NO_CONVERGENCE', 'The singular values did not converge. Please report this matrix.');
      }
      if (step(q, e, start, end, shift, shift === 0 ? EPSILON * shifted : 0)) {
        shifted += shift;
        shift = splitOrShift(q, e, start, end, shifted);
      } else shift = shift / 2 > EPSILON * shifted ? shift / 2 : 0;
    }
    shiftSums[end] = shifted;
  }
}

/** Replaces the magnitudes on the `diagonal` by the singular values. Those `above` it, ending in 0, are used up. */
export function bidiagonalValues(diagonal: Float64Array, above: Float64Array): void {
  while (shiftSums.length < diagonal.length) for (const list of [nextQ, nextE, shiftSums]) list.push(NaN);
  // Each block has its own scale, so that a diagonal matrix of any range is exact.
  for (let first = 0, last = 0; first < diagonal.length; first = ++last) {
    let largest = diagonal[first];
    for (; above[last] > 0; last++) largest = Math.max(largest, above[last], diagonal[last + 1]);
    if (first === last) continue;
    const unit = unitFor(largest);
    for (let i = first; i <= last; i++) {
      diagonal[i] = (diagonal[i] / unit) * (diagonal[i] / unit);
      above[i] = (above[i] / unit) * (above[i] / unit);
      shiftSums[i] = 0;
    }
    solveSquares(diagonal, above, first, last);
    for (let i = first; i <= last; i++) diagonal[i] = Math.sqrt(diagonal[i]) * unit;
  }
}
