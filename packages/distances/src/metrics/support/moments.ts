// The three sums behind a cosine. A block is rescaled only when the kernel's plain sums cannot be trusted.
import type { Floats } from '@normkit/core';
import { exponentOf } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import { cosineSums } from '@normkit/kernels/pairs';
import {
  add,
  addTotal,
  emptyTotal,
  isNonNegative,
  isSafe,
  isTotal,
  type Total,
  totalExponent,
  totalValue,
} from '../../support/total.js';
import { forEachPiece, times } from './pieces.js';

/** Σxy, Σx² and Σy². */
export interface Moments {
  readonly xy: Total;
  readonly xx: Total;
  readonly yy: Total;
}

/** The moments of nothing. */
export function emptyMoments(): Moments {
  return { xy: emptyTotal(), xx: emptyTotal(), yy: emptyTotal() };
}

const sums = /* @__PURE__ */ new Float64Array(3);

function addSums(moments: Moments, xExponent: number, yExponent: number): void {
  add(moments.xy, sums[0], xExponent + yExponent);
  add(moments.xx, sums[1], 2 * xExponent);
  add(moments.yy, sums[2], 2 * yExponent);
}

/** Takes in two blocks. */
export function addMoments(moments: Moments, x: Floats, y: Floats): Moments {
  cosineSums(x, y, sums);
  if (isSafe(sums[1], x) && isSafe(sums[2], x)) addSums(moments, 0, 0);
  else {
    forEachPiece(x, y, (first, second, left, right) => {
      const xExponent = exponentOf(powerSum(Infinity, first));
      const yExponent = exponentOf(powerSum(Infinity, second));
      cosineSums(times(first, 2 ** -xExponent, left), times(second, 2 ** -yExponent, right), sums);
      addSums(moments, xExponent, yExponent);
    });
  }
  return moments;
}

/** Adds what other moments hold. */
export function mergeMoments(into: Moments, other: Moments): Moments {
  addTotal(into.xy, other.xy);
  addTotal(into.xx, other.xx);
  addTotal(into.yy, other.yy);
  return into;
}

/** Σxy / √(Σx² Σy²); NaN if either vector is zero or not finite. */
export function cosineOfMoments({ xy, xx, yy }: Moments): number {
  const xShift = totalExponent(xx) >> 1;
  const yShift = totalExponent(yy) >> 1;
  // One root of the product is exact for equal sums, which two roots are not.
  return totalValue(xy, xShift + yShift) / Math.sqrt(totalValue(xx, 2 * xShift) * totalValue(yy, 2 * yShift));
}

/** `1 − cosine`, kept within [0, 2]. */
export function cosineDistance(cosine: number): number {
  return Math.min(Math.max(1 - cosine, 0), 2);
}

/** Whether saved moments are those of some two vectors. */
export function areMoments(moments: Moments): boolean {
  const { xy, xx, yy } = moments;
  return isTotal(xy) && isNonNegative(xx) && isNonNegative(yy) && !(Math.abs(cosineOfMoments(moments)) > 1.001);
}
