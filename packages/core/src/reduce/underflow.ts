// Elements that are too small for a double to hold all their digits: products, and magnitudes of complex numbers.
// What each loses is tiny, but many of them can add up to a normal result.
import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { magnitudeOf } from '../read/values/elements.js';
import { SMALLEST_NORMAL } from '../read/values/wide.js';

/** If `sizes[at]`, the size of the element at `position`, underflowed, takes in the true one and leaves a zero there. */
export function takeUnderflow<State>(
  reduction: BlockReduction<State>,
  state: State,
  x: Expression,
  position: number,
  sizes: Float64Array,
  at: number,
): State {
  if (!(reduction.stepScaled && sizes[at] < SMALLEST_NORMAL && (sizes[at] > 0 || x.weights.length > 0))) return state;
  const [scalar, exponent] = x.wide(position);
  const magnitude = magnitudeOf(scalar);
  sizes[at] = 0;
  return magnitude > 0 ? reduction.stepScaled(state, magnitude, exponent) : state;
}

/** Measures again each slice of `x` whose result, found from rounded sizes, is small enough to show an underflow. */
export function mendUnderflows(
  { reduction, power = 1 }: Distance,
  x: Expression,
  results: Float64Array,
  measure: (slice: number) => number,
): void {
  const weighted = x.weights.length > 0;
  if (!reduction?.stepScaled || (!weighted && x.a.store.floats && (!x.b || x.b.store.floats))) return;
  const floor = ((1e17 * x.size) / results.length) ** Math.max(1 / power, 1) * Number.MIN_VALUE;
  for (let i = 0; i < results.length; i++) {
    if (results[i] < floor && (weighted || results[i] > 0)) results[i] = measure(i);
  }
}
