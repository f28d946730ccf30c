import { dot } from '@normkit/kernels/pairs';

/**
 * The row-major lower triangle L for which L·Lᵀ is the symmetric part of `matrix`, plus `shift` on the diagonal;
 * undefined unless that is positive definite.
 */
export function cholesky(matrix: Float64Array, order: number, shift = 0): Float64Array | undefined {
  const lower = new Float64Array(order * order);
  const row = (index: number, length: number): Float64Array => lower.subarray(index * order, index * order + length);
  for (let i = 0; i < order; i++) {
    for (let j = 0; j < i; j++) {
      const entry = matrix[i * order + j] / 2 + matrix[j * order + i] / 2;
      lower[i * order + j] = (entry - dot(row(i, j), row(j, j))) / lower[j * order + j];
    }
    const pivot = matrix[i * order + i] + shift - dot(row(i, i), row(i, i));
    if (!(pivot > 0)) return undefined;
    lower[i * order + i] = Math.sqrt(pivot);
  }
  return lower;
}
