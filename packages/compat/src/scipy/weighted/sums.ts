// Weighted sums over one pair, which neither overflow nor underflow whatever the sizes of weights and elements.
import type { Operand } from '@normkit/core';
import { exponentOf } from '@normkit/core/internal';
import { subtracted } from '@normkit/core/toolkit';
import { add, emptyTotal, isSafe, type Total } from '@normkit/distances/internal';

/** An operand's real elements, in an array of their own. */
export function realsOf(x: Operand): Float64Array {
  const reals = new Float64Array(x.size);
  x.read(0, reals);
  return reals;
}

/** |x − y| of each coordinate, with exact types subtracted before they are rounded. It may overflow. */
export function gapsOf(a: Operand, b: Operand): Float64Array {
  const { data, complex } = subtracted(a, b).toTensor();
  if (!complex) return data.map(Math.abs);
  return Float64Array.from({ length: a.size }, (_, i) => Math.hypot(data[2 * i], data[2 * i + 1]));
}

/** Adds `weight · x · y · 2^exponent`. Swapping `x` and `y` changes no bit. */
export function addTerm(total: Total, weight: number, x: number, y = 1, exponent = 0): Total {
  const product = x * y;
  const term = weight * product;
  if (weight === 0 || x === 0 || y === 0) return add(total, weight * 0 * (x * 0) * (y * 0));
  if (isSafe(product) && isSafe(term)) return add(total, term, exponent);
  const [first, second, third] = [weight, x, y].map(exponentOf);
  return add(total, weight * 2 ** -first * (x * 2 ** -second * (y * 2 ** -third)), first + second + third + exponent);
}

/** Σ weight · term. */
export function sumOf(weights: Float64Array, term: (i: number) => number): Total {
  const total = emptyTotal();
  for (let i = 0; i < weights.length; i++) addTerm(total, weights[i], term(i));
  return total;
}

/** Σ weight · |x − y|^p, for p = 2 or p ≤ 1. */
export function sumOfGaps(weights: Float64Array, a: Operand, b: Operand, p: number): Total {
  const total = emptyTotal();
  for (const [i, whole] of gapsOf(a, b).entries()) {
    const [x, y] = whole === Infinity ? [a.value(i), b.value(i)] : [];
    const isHalved = typeof x === 'number' && typeof y === 'number';
    const gap = isHalved ? Math.abs(x / 2 - y / 2) : whole;
    const doubling = isHalved ? 2 ** p : 1;
    if (p === 2) addTerm(total, weights[i], gap, gap, isHalved ? 2 : 0);
    else addTerm(total, weights[i], p === 1 ? gap : gap ** p, doubling);
  }
  return total;
}
