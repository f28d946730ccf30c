// The range in which a kernel's unscaled sum can be trusted: terms lost to underflow are then negligible,
// and any number of such sums can still be added.

/** The largest sum that can be trusted. */
export const CEILING = 1e270;

/** The smallest sum that can be trusted from float64 terms. */
export const FLOOR = 1e-270;

/** The smallest sum that can be trusted from float32 terms. */
export const FLOOR_32 = 1e-24;

/** The smallest sum that can be trusted from a kernel that read `x`. */
export function floorFor(x: unknown): number {
  return x instanceof Float32Array ? FLOOR_32 : FLOOR;
}
