import type { Floats } from '../floats.js';
import type { TermName } from '../terms.js';

/**
 * What is summed over the coordinates of a pair: (x − y)², |x − y|, the largest |x − y| in place of a sum
 * (which may miss a NaN), x·y, or the bits in which two 32-bit words differ.
 */
export type Term = 'squares' | 'magnitudes' | 'largest' | 'products' | 'bits';

/** Every {@link Term}. */
export const TERMS: readonly Term[] = ['squares', 'magnitudes', 'largest', 'products', 'bits'];

/** The elements of rows: words for `bits`, and floats for every other term. */
export type Lanes = Floats | Int32Array;

/** The constructor of {@link Lanes}. */
export type LanesType = Float64ArrayConstructor | Float32ArrayConstructor | Int32ArrayConstructor;

/** Adjacent row-major rows, at least one. */
export interface Block {
  readonly data: Lanes;
  /** One factor per row. NaN makes all of the row's values doubtful. */
  readonly scales: Float64Array;
}

/**
 * How a pair of rows becomes a value: `offset` plus their sum times both scales, or for `products` minus it.
 * A value whose magnitude is outside `floor..ceiling` is doubtful, and is given as NaN.
 *
 * Terms are formed and added in the rows' own type. At any width, a sum is off by no more than its terms' own
 * rounding and max(`run`, 12) + 2 roundings of the sum of their magnitudes. It does not depend on where the
 * two rows stand, or on which side.
 */
export interface Recipe {
  readonly term: Term;
  /** The elements in a row, at least one. */
  readonly width: number;
  /** How many terms are added plainly between compensated steps. At most 31 for `bits`, which are counted in bytes. */
  readonly run: number;
  /** Whether to take pairs one by one, which is faster when a side has only a few rows. */
  readonly thin: boolean;
  /** Whether to give the square root of the value. */
  readonly root: boolean;
  readonly offset: number;
  readonly floor: number;
  readonly ceiling: number;
}

/** A recipe for any term. Only those that are `narrow` take float32, and then without weights. */
export interface TermRecipe extends Omit<Recipe, 'term'> {
  readonly term: TermName;
  /** The p of `powers`. */
  readonly power?: number | undefined;
  /** One per coordinate, by which its term is multiplied at the cost of a rounding; or its half period. */
  readonly weights?: Float64Array | undefined;
}

/** The most rows that may run down in one call. */
export const MAX_DOWN = 1024;
/** The most rows that may run across in one call. */
export const MAX_ACROSS = 256;
/** The low bits of a hit's position, which hold its row across. */
export const ACROSS_BITS = 8;
/** The most bytes in the block of either side. */
export const MAX_BLOCK_BYTES = 2097152;
/** The most bytes in a row. */
export const MAX_ROW_BYTES = 65536;

/** The pairs that passed a screen, in row-major order. A position is `down · MAX_ACROSS + across`. */
export interface Hits {
  readonly positions: Int32Array;
  readonly values: Float64Array;
}

/** All pairs of two blocks of one type. */
export interface BatchKernels {
  /** Writes the value of each pair to `out[down · stride + across]`. Tells whether any is doubtful. */
  measure(recipe: Recipe, down: Block, across: Block, out: Float64Array, stride: number): boolean;
  /** The pairs whose value is not above the limit of their row across, doubtful ones included. */
  screen(recipe: Recipe, down: Block, across: Block, limits: Float64Array): Hits;
  /** Room for rows that these kernels then read without copying; undefined where any array serves as well. */
  allocate(Type: LanesType, length: number): Lanes | undefined;
}

/** The batch kernels as normkit's own backends have them. */
export interface TermKernels extends BatchKernels {
  measure(recipe: TermRecipe, down: Block, across: Block, out: Float64Array, stride: number): boolean;
  screen(recipe: TermRecipe, down: Block, across: Block, limits: Float64Array): Hits;
}
