import type { Floats } from '@normkit/kernels';

/**
 * Says that a `measureFloats` is a function of one sum from the kernels, wherever that sum lies between 1e-24 and 1e270.
 * The shortcuts then take the sum themselves from plain arrays and bytes, without copying them.
 */
export interface FromSum {
  /** Σ|x − y|, Σ(x − y)² or max |x − y| as `powerSum` gives them, or Σxy or the cosine as `dot` and `cosine` do. */
  readonly term: 'magnitudes' | 'squares' | 'largest' | 'products' | 'cosine';
  /** The distance for that sum over `size` elements, or NaN to decline. Without it, the sum is the distance. */
  readonly finish: ((sum: number, size: number) => number) | undefined;
}

/** A `measureFloats`. Those of the p-norms and of forms say what they rest on, so a descriptor that borrows one gains that too. */
export interface MeasureFloats {
  (x: Floats, y?: Floats): number;
  readonly fromSum?: FromSum | undefined;
}

/**
 * Measures a sparse row against a dense vector, or gives NaN to decline. `x` holds the row's entries, whose
 * `positions` are listed from `start`, and `y` the vector's elements there.
 */
export type MeasureEntries = (x: Float64Array, y: Float64Array, positions: ArrayLike<number>, start: number) => number;
