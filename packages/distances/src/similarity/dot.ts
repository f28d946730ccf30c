import { type AxisOptions, defineDistance, distance, type Reduced, type Value } from '@normkit/core';
import { addProducts, sumOfProducts } from '../support/products.js';
import { addTotal, emptyTotal, type Total, totalValue } from '../support/total.js';

const Dot = /* @__PURE__ */ defineDistance<Total>({
  name: 'dot',
  start: emptyTotal,
  stepBlock: addProducts,
  merge: addTotal,
  finish: (total) => totalValue(total),
  ignoresZeros: true,
  measureFloats: sumOfProducts,
});

/**
 * Σxy, for two real values of one shape from any libraries. No product overflows or underflows on the way.
 *
 * @example
 * dot([1, 2, 3], Float32Array.of(4, 5, 6)); // 32
 */
export function dot(a: Value, b: Value): number;
/**
 * One product per slice along `axis`, as `distance` gives them.
 *
 * @example
 * dot([[1, 2], [3, 4]], [1, 1], { axis: 1 }); // [3, 7]
 */
export function dot<A extends Value, const O extends AxisOptions>(
  a: A,
  b: Value,
  options: O | undefined,
): Reduced<A, O>;
export function dot(a: Value, b: Value, options?: AxisOptions): unknown {
  return distance(a, b, Dot, options);
}
