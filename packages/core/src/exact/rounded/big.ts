// Roots and roundings of big integers.
import { scaled } from '../../support/rounding.js';

/** The number of bits of a positive integer, or up to three more. */
const bitsOf = (value: bigint): number => 4 * value.toString(16).length;

/** The greatest common divisor of two positive integers. */
export function commonDivisor(a: bigint, b: bigint): bigint {
  let [divisor, rest] = [a, b];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return divisor;
}

function floorRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  const dropped = BigInt(Math.max(bitsOf(value) / 2 - 48, 0));
  // Newton's steps descend to the root from anywhere above it.
  let root = BigInt(Math.ceil(Math.sqrt(Number(value >> (2n * dropped)))) + 1) << dropped;
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

/**
 * `top / bottom`, or its square root, times `2^shift`, as an integer that is made odd if it is inexact.
 * Rounding that by two or more bits gives the same as rounding the true value.
 */
export function roundToOdd(top: bigint, bottom: bigint, root: boolean, shift: number): bigint {
  const bits = BigInt(root ? 2 * shift : shift);
  const [dividend, divisor] = bits > 0n ? [top << bits, bottom] : [top, bottom << -bits];
  const floor = root ? floorRoot(dividend / divisor) : dividend / divisor;
  return (root ? floor * floor : floor) * divisor === dividend ? floor : floor | 1n;
}

/** The double nearest to `top / bottom` ≥ 0, or to its square root, with ties to even. */
export function nearestDouble(top: bigint, bottom: bigint, root: boolean): number {
  if (top === 0n) return 0;
  // About 64 bits, but only two below the last that a subnormal has.
  const shift = Math.min(64 - (bitsOf(top) - bitsOf(bottom)) / (root ? 2 : 1), 1076);
  const digits = roundToOdd(top, bottom, root, shift);
  // Under a leading bit, a subnormal rounds at its own last place.
  const lead = digits < 1n << 54n ? 2 ** 54 : 0;
  return scaled(Number(digits + BigInt(lead)) - lead, -shift);
}
