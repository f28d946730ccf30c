// What mathjs values hold at run time. Its own declarations leave out the marks and the storage.
import type { BigNumber, Complex, Fraction, Unit } from './mathjs-types.js';

/** A mathjs `Range`, for which mathjs declares no type. */
export interface MathjsRange {
  readonly isRange: true;
  readonly start: number;
  readonly end: number;
  readonly step: number;
  size(): number[];
}

/** A `DenseMatrix` or `ImmutableDenseMatrix`. */
export interface DenseMatrix {
  readonly isImmutableDenseMatrix?: true;
  size(): number[];
  /** The live nested arrays. */
  valueOf(): unknown[];
  create(parts: { data: unknown; size: number[] }): unknown;
}

/** The compressed columns of a sparse matrix. */
export interface Compressed {
  readonly values: ArrayLike<unknown> | undefined;
  readonly index: ArrayLike<number>;
  readonly ptr: ArrayLike<number>;
  readonly size: readonly number[];
}

/** A `SparseMatrix`. */
export interface SparseMatrix {
  /** The live arrays. */
  toJSON(): Compressed;
  resize(size: number[], fill: number): SparseMatrix;
  create(parts: Compressed | number[][], datatype?: string): SparseMatrix;
}

/** The `Complex` class. */
export type ComplexClass = new (re: number, im: number) => Complex;

/** The `Fraction` class. */
export type FractionClass = new (textOrNumerator: string | number, denominator?: number) => Fraction;

/** The `BigNumber` class. */
export type BigNumberClass = (new (text: string) => BigNumber) & { readonly precision: number };

type Mark = `is${'Matrix' | 'DenseMatrix' | 'SparseMatrix' | 'Range' | 'Complex' | 'BigNumber' | 'Fraction' | 'Unit'}`;

/** Any value, as the bearer of mathjs's marks. Unlike `instanceof`, they hold across builds and instances. */
export type Marked = Partial<Record<Mark, unknown>> | undefined;

/** Whether `value` is a dense matrix. */
export const isDense = (value: unknown): value is DenseMatrix =>
  (value as Marked)?.isDenseMatrix === true && (value as Marked)?.isMatrix === true;

/** Whether `value` is a sparse matrix. */
export const isSparse = (value: unknown): value is SparseMatrix =>
  (value as Marked)?.isSparseMatrix === true && (value as Marked)?.isMatrix === true;

/** Whether `value` is a mathjs `Complex`. */
export const isComplex = (value: unknown): value is Complex => (value as Marked)?.isComplex === true;

/** Whether `value` is a `BigNumber`. */
export const isBigNumber = (value: unknown): value is BigNumber => (value as Marked)?.isBigNumber === true;

/** Whether `value` is a `Fraction`. */
export const isFraction = (value: unknown): value is Fraction => (value as Marked)?.isFraction === true;

/** Whether `value` is a `Unit`. */
export const isUnit = (value: unknown): value is Unit => (value as Marked)?.isUnit === true;
