// Sums of powers that neither overflow nor underflow. The kernels' unscaled sum is tried first,
// and a block is rescaled only when that sum falls outside a safe range.

import { type Floats, powerSum } from '@normkit/kernels';
import { CEILING, FLOOR_32, floorFor } from '@normkit/kernels/internal';
import type { BlockReduction } from '../protocol/descriptor.js';
import { SMALLEST_NORMAL } from '../read/values/wide.js';
import { productError, scaled } from '../support/rounding.js';
import { BLOCK, borrow, release } from '../support/scratch.js';

/** Stands for `scale^p · (sum + error)`; for an infinite p, `sum` is the largest magnitude. */
export interface PowerSum {
  scale: number;
  sum: number;
  error: number;
}

/** The p that the kernels are given: past 2^60, a p-norm rounds to the largest magnitude. */
export function kernelPower(p: number): number {
  return p > 2 ** 60 ? Infinity : p;
}

/** The p-th root of a sum of powers. */
export function root(sum: number, p: number): number {
  if (p === 2) return Math.sqrt(sum);
  if (p === 1 || p === Infinity) return sum;
  if (p === 3) return Math.cbrt(sum);
  const estimate = sum ** (1 / p);
  // The rounding of 1/p is magnified by the logarithm of the result; one Newton step removes it.
  const correction = (sum / estimate ** p - 1) / p;
  return p < 1e6 && Math.abs(correction) < 1e-9 ? estimate + estimate * correction : estimate;
}

function add(p: number, state: PowerSum, scale: number, sum: number): PowerSum {
  if (p === Infinity) {
    state.sum = Math.max(state.sum, sum);
    return state;
  }
  if (sum === 0) return state;
  if (!(state.sum + sum < Infinity)) return { scale: 1, sum: state.sum + sum, error: 0 };
  if (state.sum === 0) state.scale = scale;
  let addend = sum;
  if (scale < state.scale) addend *= (scale / state.scale) ** p;
  else if (scale > state.scale) {
    const factor = (state.scale / scale) ** p;
    state.sum *= factor;
    state.error *= factor;
    state.scale = scale;
  }
  const next = state.sum + addend;
  state.error += state.sum > addend ? state.sum - next + addend : addend - next + state.sum;
  state.sum = next;
  return state;
}

function chooseScale(p: number, state: PowerSum, largest: number): number {
  // Keeping the scale while it serves spares the total a rounding for each block.
  if (state.scale !== 1 && (largest / state.scale) ** p < 1e9) return state.scale;
  // Dividing by a power of two is exact, but for a large p only the largest element itself is close enough.
  return p > 16 ? largest : 2 ** Math.min(Math.max(Math.floor(Math.log2(largest)), -1022), 1023);
}

function addRescaled(p: number, start: PowerSum, x: Floats, y: Floats | undefined): PowerSum {
  // Equal points are the common way to get here, and need no more than this.
  if (powerSum(Infinity, x, y) === 0) return start;
  const scratch = borrow();
  let state = start;
  for (let at = 0; at < x.length; at += BLOCK) {
    const block = scratch.first(Math.min(BLOCK, x.length - at));
    for (let i = 0; i < block.length; i++) block[i] = y === undefined ? x[at + i] : x[at + i] - y[at + i];
    const largest = powerSum(Infinity, block);
    if (p === Infinity || !(largest > 0 && largest < Infinity)) {
      state = add(p, state, 1, largest);
      continue;
    }
    // Below p = 1/2 every power is in range as it is, while a quotient could underflow and still matter.
    const scale = p < 0.5 ? 1 : chooseScale(p, state, largest);
    for (let i = 0; i < block.length; i++) block[i] /= scale;
    state = add(p, state, scale, powerSum(p, block));
  }
  release(scratch);
  return state;
}

function addScaled(p: number, state: PowerSum, magnitude: number, exponent: number): PowerSum {
  if (p >= 0.5) return add(p, state, SMALLEST_NORMAL, scaled(magnitude, exponent + 1022) ** p);
  // The rounding of the exponent's product would be magnified by its size.
  return add(p, state, 1, magnitude ** p * 2 ** (exponent * p) * 2 ** productError(exponent, p));
}

function isState({ scale, sum, error }: PowerSum): boolean {
  return scale > 0 && scale < Infinity && !(sum < 0) && Math.abs(error) <= (sum < Infinity ? sum / 2 : 0);
}

function isSafe(p: number, sum: number, floor: number): boolean {
  // An infinite maximum may only be a float32 difference that overflowed.
  return p === Infinity ? sum !== Infinity : sum >= floor && sum <= CEILING;
}

const start = (): PowerSum => ({ scale: 1, sum: 0, error: 0 });

function finish(p: number, { scale, sum, error }: PowerSum): number {
  return scale * root(sum + error, p);
}

/** The reduction of the p-norm. */
export function powerReduction(p: number): BlockReduction<PowerSum> {
  return {
    start,
    stepBlock(state, x, y) {
      const sum = powerSum(p, x, y);
      // A sum too small to trust is harmless beside a total that is large enough.
      const trusted = isSafe(p, state.scale === 1 ? Math.max(sum, state.sum) : sum, floorFor(x));
      return trusted ? add(p, state, 1, sum) : addRescaled(p, state, x, y);
    },
    // Above this p, a norm is too close to its largest element for the underflows to add up.
    stepScaled: p > 16 ? undefined : (state, magnitude, exponent) => addScaled(p, state, magnitude, exponent),
    isState: (state) => isState(state) && (p < Infinity || (state.scale === 1 && state.error === 0)),
    merge: (into, other) => add(p, into, other.scale, other.sum + other.error),
    finish: (state) => finish(p, state),
    ignoresZeros: true,
    subtracts: true,
  };
}

/** The p-norm of `x`, or of `x − y`. */
export function powerNorm(p: number, x: Floats, y: Floats | undefined): number {
  const sum = powerSum(p, x, y);
  return isSafe(p, sum, floorFor(x)) ? root(sum, p) : finish(p, addRescaled(p, start(), x, y));
}

/** The same for p = 2, small enough for V8 to inline the whole way to the kernel. */
export function euclideanNorm(x: Floats, y: Floats | undefined): number {
  const sum = powerSum(2, x, y);
  return sum >= FLOOR_32 && sum <= CEILING ? Math.sqrt(sum) : powerNorm(2, x, y);
}

/** Turns unscaled power sums into norms, in place. Each one that cannot be trusted is measured again. */
export function finishPowerSums(
  p: number,
  sums: Float64Array,
  floor: number,
  measure: (index: number) => number,
): void {
  for (let i = 0; i < sums.length; i++) sums[i] = isSafe(p, sums[i], floor) ? root(sums[i], p) : measure(i);
}
