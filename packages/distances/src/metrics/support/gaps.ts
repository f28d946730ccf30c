// Sums of gaps from the kernels, or a pair at a time where their sum has left the safe range.
import type { Floats } from '@normkit/core';
import { powerSum } from '@normkit/kernels';
import { add, addProduct, isSafe, type Total } from '../../support/total.js';

/** Adds Σ|x − y|, even where a gap overflows. */
export function addGaps(total: Total, x: Floats, y: Floats): Total {
  const sum = powerSum(1, x, y);
  if (sum === 0 || isSafe(sum)) return add(total, sum);
  for (let i = 0; i < x.length; i++) {
    const gap = Math.abs(x[i] - y[i]);
    if (gap === Infinity) addProduct(total, Math.abs(x[i] / 2 - y[i] / 2), 2);
    else addProduct(total, gap, 1);
  }
  return total;
}

/** Adds Σ(x − y)², or Σx², even where a gap overflows. */
export function addSquaredGaps(total: Total, x: Floats, y?: Floats): Total {
  const sum = powerSum(2, x, y);
  if (isSafe(sum, x)) return add(total, sum);
  // Equal points are the common way to get here, and need no more than this.
  if (powerSum(Infinity, x, y) === 0) return total;
  for (let i = 0; i < x.length; i++) {
    const other = y ? y[i] : 0;
    const gap = x[i] - other;
    if (Math.abs(gap) === Infinity) add(total, (x[i] * 2 ** -600 - other * 2 ** -600) ** 2, 1200);
    else addProduct(total, gap, gap);
  }
  return total;
}
