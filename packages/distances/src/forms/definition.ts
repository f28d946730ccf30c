// What a descriptor may declare about the way that it is computed.
import type { RowStep, TermName } from '@normkit/kernels/internal';

/** What can be summed over the coordinates of a pair. The manual's page on extending lists the formulas. */
export type FormTerm = TermName;

/** What a form's `finish` is told of one pair. The object is used again, so it must not be kept. */
export interface PairSums {
  /** The sum of `term`, after the `outcome`. */
  readonly sum: number;
  /** The sum of `secondTerm`. */
  readonly second: number;
  /** What is `known` of the first row. */
  readonly x: number;
  /** What is `known` of the second row. */
  readonly y: number;
  /** The number of coordinates, or the sum of the `weights`. */
  readonly size: number;
}

/** A map of points into a space where their Euclidean distance tells the metric's. */
export interface Embedding {
  /** The elements of a point. */
  readonly width: number;
  /** The elements of its image. */
  readonly dimensions: number;
  /**
   * The map that takes `origin`, a point amid the data, to 0; undefined if there is none that can be trusted.
   * An image may be off by a few roundings of its own length, and holds a NaN if its point must be left alone.
   */
  around(origin: Float64Array): ((point: Float64Array, image: Float64Array) => void) | undefined;
}

/** A distance as a sum over coordinates. A pair for which any step gives NaN is measured by the definition. */
export interface FormDefinition {
  /**
   * What is done to each row, once. A function changes a float64 copy in place, and must be exact unless the
   * outcome is a cosine.
   */
  readonly rows?: RowStep | ((row: Float64Array) => void) | undefined;
  /** In place of `rows`, for the root of `squares`: a map that rounds. Points too close for it are not trusted. */
  readonly embedding?: Embedding | undefined;
  /** What is summed over the coordinates of a pair. */
  readonly term: FormTerm;
  /** The p of the term `powers`. */
  readonly power?: number | undefined;
  /** A factor ≥ 0 for each coordinate's terms, and for its part in what is `known`. They are copied. */
  readonly weights?: ArrayLike<number> | undefined;
  /** Each coordinate's period, or one for all, for the term `wrappedSquares`. They are copied. */
  readonly periods?: ArrayLike<number> | number | undefined;
  /** What the sum becomes: itself (the default), its square root or, for `products`, −Σxy or 1 − Σxy / (‖x‖ ‖y‖). */
  readonly outcome?: 'sum' | 'root' | 'negated' | 'cosine' | undefined;
  /** Another term to sum, for `finish`. Unlike the first, it is not checked for underflow. */
  readonly secondTerm?: FormTerm | undefined;
  /** What `finish` is told of each row: Σ|x| or Σx². */
  readonly known?: 'magnitudes' | 'squares' | undefined;
  /** The distance, if it is not the outcome. It must give NaN where it would magnify the rounding of the sums. */
  readonly finish?: ((sums: PairSums) => number) | undefined;
  /** Declares that `finish` rises with `sum` alone, and gives the `sum` of a distance. Searches then skip `finish`. */
  readonly inverse?: ((distance: number) => number) | undefined;
}
