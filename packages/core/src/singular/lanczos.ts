// The largest eigenvalue of AᵀA, by the Lanczos iteration. Squaring costs that one eigenvalue no accuracy.
import type { Workspace } from '@normkit/kernels/matrix';
import { raiseToTop } from './bisect.js';
import { padded } from './workspace.js';

/** AᵀA, as far as the iteration needs it. Vectors are offsets into `space`, and padded with zeros. */
export interface Gram {
  readonly space: Workspace;
  readonly size: number;
  /** Where there is room for three vectors. */
  readonly vectors: number;
  /** Writes AᵀAx to `out`. */
  multiply(x: number, out: number): void;
  /**
   * Adds `latest` to a basis, and takes that basis out of `residual`, whose squared length it is given and gives.
   * Without it, convergence is only slower.
   */
  orthogonalize?(latest: number, residual: number, square: number): number;
}

// On the eigenvalue, so half of this on the singular value.
const TOLERANCE = 1e-13;
// An eigenvector can be missed only if the start vector has less than this share of its usual component along it.
const LEAST_SHARE = 1e-6;

/** Fixed pseudo-random numbers, so that no structure is orthogonal to them; none is small, so no axis nearly is. */
function writeStart(data: Float64Array, offset: number, size: number): void {
  for (let i = 0, state = 0x2545f491; i < size; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    data[offset + i] = state / 2 ** 31 + (state < 0 ? -0.5 : 0.5);
  }
}

/**
 * Σ pⱼ(x)² over the Lanczos polynomials; 0 unless `x` is above every eigenvalue of their tridiagonal matrix.
 * The squared component of the start vector along all eigenvectors above `x` is at most its reciprocal.
 */
function evidenceAgainst(x: number, diagonal: readonly number[], beside: readonly number[]): number {
  let sum = 1;
  for (let j = 0, square = 1, carried = 0; j < diagonal.length; j++) {
    const pivot = x - diagonal[j] - carried;
    if (!(pivot > 0)) return 0;
    carried = beside[j] / pivot;
    square *= pivot / carried;
    sum += square;
  }
  return sum;
}

/**
 * The largest eigenvalue, or undefined if it is not certain after `stepLimit` steps. An estimate that has stopped
 * moving, or has a small residual, may still sit inside a cluster; so the iteration ends only once there is no room
 * for an eigenvalue above it.
 */
export function largestEigenvalue(gram: Gram, stepLimit: number): number | undefined {
  const { space, size, vectors } = gram;
  const stride = padded(size);
  let [previous, latest, residual] = [vectors, vectors + stride, vectors + 2 * stride];
  space.data.fill(0, vectors, residual + stride);
  writeStart(space.data, residual, size);
  // The tridiagonal matrix: its diagonal, and the squares of the entries beside it.
  const diagonal: number[] = [];
  const beside: number[] = [];
  let length = Math.sqrt(space.combine(stride, 1, residual, 0, residual, residual));
  let estimate = 0;
  for (let steps = 1, nextCheck = 1; steps <= stepLimit; steps++) {
    [previous, latest, residual] = [latest, residual, previous];
    space.combine(stride, 1 / length, latest, 0, latest, latest);
    gram.multiply(latest, residual);
    const quotient = space.combine(stride, 1, residual, -length, previous, latest);
    let square = space.combine(stride, 1, residual, -quotient, latest, residual);
    if (gram.orthogonalize) square = gram.orthogonalize(latest, residual, square);
    diagonal.push(quotient);
    beside.push(square);
    length = Math.sqrt(square);
    estimate = Math.max(estimate, quotient);

    if (steps < nextCheck && steps < stepLimit && length > TOLERANCE * estimate) continue;
    // A start vector in the null space has told us nothing.
    if (!(estimate > 0)) return undefined;
    nextCheck = steps + Math.max(3, steps >> 4);
    estimate = raiseToTop(estimate, (x) => evidenceAgainst(x, diagonal, beside) !== 0);
    if (evidenceAgainst(estimate * (1 + TOLERANCE), diagonal, beside) * LEAST_SHARE ** 2 >= size) return estimate;
  }
  return undefined;
}
