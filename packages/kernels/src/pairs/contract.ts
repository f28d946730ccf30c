import type { Floats } from '../floats.js';

/** 8-bit integers. */
export type Bytes = Int8Array | Uint8Array;

/** What is summed over 8-bit integers. */
export type ByteTerm = 'magnitudes' | 'squares' | 'products' | 'cosine';

/**
 * Sums over two vectors of one type and length.
 *
 * As in the reductions, the rounding error does not grow with the length, and range is the caller's concern:
 * products of float32 input may be formed in float32, one that underflows may be lost, and a sum that overflows
 * or meets an infinity is Infinity or NaN. A result does not depend on where the vectors lie in memory.
 * Float64 vectors of up to 8,192 elements are added in one order on every backend, and so give the same bits.
 */
export interface PairKernels {
  /** Σxy. */
  dot(x: Floats, y: Floats): number;
  /** Writes Σxy, Σx² and Σy² to `out`. All three are added in one order, so they are equal for equal vectors. */
  cosineSums(x: Floats, y: Floats, out: Float64Array): void;
  /** Σxy / √(Σx² Σy²) from those sums; NaN where they may have suffered overflow or underflow. */
  cosine(x: Floats, y: Floats): number;
  /** The number of bits in which two runs of bytes differ. */
  differingBits(x: Uint8Array, y: Uint8Array): number;
  /** @internal Σ|x − y|, Σ(x − y)² or Σxy, exactly, or the cosine from exact sums, which is NaN for a zero vector. */
  byteSum?(term: ByteTerm, x: Bytes, y: Bytes): number;
}
