// Tells a positive semidefinite matrix that has been rounded from one that is plainly indefinite.
import { powerSum } from '@normkit/kernels';
import { cholesky } from './cholesky.js';

// An entry printed to six significant digits is off by up to this share of itself.
const SIX_DIGITS = 5e-6;

/** The last decimal place of entries that were rounded to 4 to 15 of them and kept a few digits; otherwise 0. */
function lastDecimal(matrix: Float64Array, largest: number): number {
  for (let decimals = 0, shift = 1; decimals <= 15; decimals++, shift *= 10) {
    if (!matrix.every((entry) => Math.round(entry * shift) / shift === entry)) continue;
    return decimals >= 4 && largest * shift >= 100 ? 1 / shift : 0;
  }
  return 0;
}

/** Whether no eigenvalue of a finite matrix's symmetric part is further below zero than rounding explains. */
export function isSemidefinite(matrix: Float64Array, order: number): boolean {
  const largest = powerSum(Infinity, matrix);
  if (largest === 0) return true;
  const isFloat32 = matrix.every((entry) => entry === Math.fround(entry));
  // A pseudo-inverse of ill-conditioned data has far more noise than one rounding, though not on its diagonal.
  const [diagonalNoise, noise] = isFloat32 ? [2 ** -24, 2 ** -24] : [2 ** -48, 2 ** -32];
  const slack = order * noise + (Math.sqrt(order) * lastDecimal(matrix, largest)) / largest;
  const eased = matrix.map((entry) => entry / largest);
  for (let at = 0; at < eased.length; at += order + 1) {
    if (eased[at] < -order * diagonalNoise) return false;
    eased[at] += order * SIX_DIGITS * Math.max(eased[at], 0);
  }
  return cholesky(eased, order, slack) !== undefined;
}
