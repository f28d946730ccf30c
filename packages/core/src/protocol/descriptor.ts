import type { Floats } from '@normkit/kernels';
import type { FromSum, MeasureEntries, MeasureFloats } from './from-sum.js';
import type { Operand } from './operand.js';
import type { Tensor } from './tensor.js';

/**
 * The shapes that a descriptor measures. Each also takes a scalar.
 * - `entrywise`: any rank.
 * - `vector`: one axis, or a single row or column.
 * - `columns`: two axes, or one read as a column.
 * - `matrix`: two axes.
 * - `scalar`: nothing else.
 */
export type Domain = 'entrywise' | 'vector' | 'columns' | 'matrix' | 'scalar';

/** What a distance promises wherever it is defined. */
export interface Laws {
  /** d(a, b) = d(b, a) */
  readonly symmetric: boolean;
  /** d(a, c) ≤ d(a, b) + d(b, c) */
  readonly triangle: boolean;
  /** d(a, a) = 0 */
  readonly zeroToSelf: boolean;
  /** d(a, b) ≥ 0 */
  readonly nonNegative: boolean;
}

/** The steps that every reduction has. A state must be plain data: numbers, arrays and objects. */
export interface ReductionSteps<State> {
  /** A new state that has seen nothing. */
  start(): State;
  /** The state that has seen what both have. It may change and return `into`, but must not change or keep `other`. */
  merge(into: State, other: State): State;
  /** The result. It must not change the state. */
  finish(state: State): number;
  /** Whether zeros (for a distance, pairs of zeros) leave the state as it is, so that sparse input may skip them. */
  readonly ignoresZeros?: boolean;
  /** Whether a saved state is one that these steps can reach. It has the fields of a new one, of the same types. */
  isState?(state: State): boolean;
}

/** A reduction as the core runs it, a block at a time. Elements come in any order. */
export interface BlockReduction<State> extends ReductionSteps<State> {
  /**
   * Takes in a block of any length, which it must neither change nor keep; it may change and return the state.
   * For a norm, only the magnitudes of `x` count. For another distance, `x` and `y` hold pairs and have one type.
   */
  stepBlock(state: State, x: Floats, y: Floats | undefined): State;
  /** Whether a norm's `stepBlock` can be given a `y`, and then takes in `x − y` itself. */
  readonly subtracts?: boolean;
  /**
   * For a distance: takes in one pair of elements in their own types, where a block is not all plain numbers.
   * Without it, big integers and fractions are rounded before they meet, and complex numbers are refused.
   */
  stepElements?(state: State, x: unknown, y: unknown): State;
  /**
   * @internal For a norm that ignores zeros: takes in `magnitude · 2^exponent`, a product or complex number too small
   * for a double to hold all its digits. Without it, that is rounded.
   */
  stepScaled?(state: State, magnitude: number, exponent: number): State;
  /** @internal Takes in whole operands, to see every element as it is stored. A norm may get `x` alone. */
  stepOperands?(state: State, x: Operand, y: Operand | undefined): State;
}

/**
 * What a built-in descriptor computes, in terms that another arithmetic can follow. Like `@normkit/core/internal`,
 * it is outside the compatibility promise.
 * - `sum`: Σ|x − y|, Σ|x − y|² or Σxy, then perhaps its square root or its negative. `CorrectlyRounded` takes these.
 * - `largest`: the sum of the `count` largest magnitudes.
 * - `weighted`: `inner` of the elementwise product. Weights that are `rounded` serve only doubles.
 * - `nested`: `outer` of the results of `inner` along one axis of a matrix.
 */
export type Formula =
  | { readonly kind: 'sum'; readonly term: 'gap' | 'squaredGap' | 'product'; readonly finish?: 'root' | 'negate' }
  | { readonly kind: 'largest'; readonly count: number }
  | { readonly kind: 'weighted'; readonly inner: Distance; readonly weights: Tensor; readonly rounded?: boolean }
  | { readonly kind: 'nested'; readonly inner: Norm; readonly outer: Norm; readonly axis: 0 | 1 };

/** How a distance follows from sums over coordinates, as `defineForm` of `@normkit/distances` declares it. It is opaque. */
export interface Form {
  /** @internal The distance between two float vectors of one type and length, or NaN where the definition must give it. */
  readonly estimate?: ((x: Floats, y: Floats) => number) | undefined;
  /** @internal The same for two operands of one shape, which are read a block at a time. */
  readonly estimateOperands?: ((x: Operand, y: Operand) => number) | undefined;
  /** @internal For a form that is one plain sum: its `measureFloats`, given the one for pairs that it cannot trust. */
  readonly bySum?: ((otherwise: MeasureFloats) => MeasureFloats) | undefined;
  /** @internal How to measure sparse rows against this vector from their entries alone, if they can be. */
  readonly against?: ((vector: Float64Array) => MeasureEntries | undefined) | undefined;
}

/**
 * How a distance responds to scaling, by which `Weighted` keeps it accurate for close points and extreme products.
 * - `gaps`: it depends on x − y alone.
 * - `pairs`: no pair of elements minds being multiplied by a factor of its own, other than zero.
 * - `both`: multiplying both values by c > 0 multiplies it by c^`degree`.
 * - `each`: so does multiplying either one.
 */
export type Scaling = { readonly of: 'gaps' | 'pairs' } | { readonly of: 'both' | 'each'; readonly degree: number };

/** The protocol of a distance: a frozen value, made by `defineDistance` or `defineNorm`. */
export interface Distance<D extends Domain = Domain> {
  readonly kind: 'norm' | 'distance';
  readonly name: string;
  /** The arguments it was made from, such as the p of `PNorm(p)`; undefined for a ready-made value. */
  readonly parameters: readonly unknown[] | undefined;
  /** The module that exports it, or its factory, under `name`. Workers load it from there. */
  readonly module: string | undefined;
  readonly domain: D;
  readonly laws: Laws;
  /** The p of the entrywise p-norm that this equals, if any, which opens the kernels for axes and batches to it. */
  readonly power: number | undefined;
  /** @internal What it computes, if it is built in and says. */
  readonly formula?: Formula | undefined;
  /** Its form, if it declares one, which opens the kernels to it. */
  readonly form?: Form | undefined;
  /** @internal How it responds to scaling, if it is no norm and says. */
  readonly scaling?: Scaling | undefined;
  /** Its reduction, if it is one. */
  readonly reduction: BlockReduction<unknown> | undefined;
  /** The distance between two operands of one shape. A norm also takes `x` alone. */
  measure(x: Operand, y?: Operand): number;
  /** The same for float vectors of one type and length, without building operands. */
  readonly measureFloats: ((x: Floats, y?: Floats) => number) | undefined;
  /** The same for two `Uint8Array`s of one length. */
  readonly measureBytes: ((x: Uint8Array, y: Uint8Array) => number) | undefined;
  /** The distance between two JavaScript Sets, if it measures them by their members. */
  readonly measureSets?: ((a: ReadonlySet<unknown>, b: ReadonlySet<unknown>) => number) | undefined;
  /** @internal The sum that `measureFloats` rests on, if it says so. */
  readonly fromSum?: FromSum | undefined;
  /** Its name and parameters, such as `PNorm(3)`. */
  toString(): string;
}

/** The protocol of a norm. Every norm is also the distance it induces. */
export interface Norm<D extends Domain = Domain> extends Distance<D> {
  readonly kind: 'norm';
}
