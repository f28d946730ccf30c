import { type AxisOptions, defineDistance, distance, type Floats, type Reduced, type Value } from '@normkit/core';
import { exponentOf, productError, sumError } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import { cosine, dot } from '@normkit/kernels/pairs';
import { addMoments, cosineOfMoments, emptyMoments, type Moments, mergeMoments } from '../metrics/support/moments.js';
import { forEachPiece, passOver, times } from '../metrics/support/pieces.js';
import { add } from '../support/total.js';

/** Below this, the products may have cancelled so far that their roundings show. */
const NEAR_ZERO = 1e-4;

/** Takes in two blocks, with Σxy in twice the working precision. */
function addPrecisely(moments: Moments, first: Floats, second: Floats): Moments {
  forEachPiece(first, second, (xs, ys, left, right) => {
    const [xExponent, yExponent] = [xs, ys].map((piece) => exponentOf(powerSum(Infinity, piece)));
    const [x, y] = [times(xs, 2 ** -xExponent, left), times(ys, 2 ** -yExponent, right)];
    let sum = 0;
    let error = 0;
    for (let i = 0; i < x.length; i++) {
      const product = x[i] * y[i];
      if (product === 0) continue;
      error += productError(x[i], y[i]) + sumError(sum, product);
      sum += product;
    }
    add(add(moments.xy, sum, xExponent + yExponent), error, xExponent + yExponent);
    add(moments.xx, dot(x, x), 2 * xExponent);
    add(moments.yy, dot(y, y), 2 * yExponent);
  });
  return moments;
}

const clamped = (value: number): number => Math.min(Math.max(value, -1), 1);
const finish = (moments: Moments): number => clamped(cosineOfMoments(moments));

// What can be read twice is first measured by the kernels. The reduction is for what cannot.
const CosineSimilarity = /* @__PURE__ */ defineDistance<Moments>({
  name: 'cosineSimilarity',
  start: emptyMoments,
  stepBlock: addPrecisely,
  merge: mergeMoments,
  finish,
  ignoresZeros: true,
  measure(a, b) {
    const measureBy = (step: typeof addMoments): number => {
      const moments = emptyMoments();
      passOver(a, b)((x, y) => step(moments, x, y));
      return finish(moments);
    };
    const plain = measureBy(addMoments);
    return Math.abs(plain) < NEAR_ZERO ? measureBy(addPrecisely) : plain;
  },
  measureFloats(x, y) {
    const plain = cosine(x, y);
    return Math.abs(plain) >= NEAR_ZERO ? clamped(plain) : finish(addPrecisely(emptyMoments(), x, y));
  },
});

/**
 * Σxy / (‖x‖ ‖y‖), from −1 to 1. Unlike 1 − `Cosine`, it keeps its digits near 0. It is NaN for a zero vector.
 *
 * @example
 * cosineSimilarity([1, 0], Float32Array.of(3, 4)); // 0.6
 */
export function cosineSimilarity(a: Value, b: Value): number;
/**
 * One similarity per slice along `axis`, as `distance` gives them.
 *
 * @example
 * cosineSimilarity([[3, 4], [0, 1]], [1, 0], { axis: 1 }); // [0.6, 0]
 */
export function cosineSimilarity<A extends Value, const O extends AxisOptions>(
  a: A,
  b: Value,
  options: O | undefined,
): Reduced<A, O>;
export function cosineSimilarity(a: Value, b: Value, options?: AxisOptions): unknown {
  return distance(a, b, CosineSimilarity, options);
}
