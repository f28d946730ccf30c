// Σxy from the kernels, or a product at a time where their sum has left the safe range.
import type { Floats } from '@normkit/core';
import { dot } from '@normkit/kernels/pairs';
import { add, addProduct, emptyTotal, isSafe, type Total, totalValue } from './total.js';

function addEach(total: Total, x: Floats, y: Floats): Total {
  for (let i = 0; i < x.length; i++) addProduct(total, x[i], y[i]);
  return total;
}

/** Adds Σxy. */
export function addProducts(total: Total, x: Floats, y: Floats): Total {
  const sum = dot(x, y);
  return isSafe(sum, x) ? add(total, sum) : addEach(total, x, y);
}

/** Σxy as a double. */
export function sumOfProducts(x: Floats, y: Floats): number {
  const sum = dot(x, y);
  return isSafe(sum, x) ? sum : totalValue(addEach(emptyTotal(), x, y));
}
