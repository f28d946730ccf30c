import {
  Euclidean,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  type Norm,
  NormkitError,
  Nuclear,
  PNorm,
  Spectral,
  Sum,
  type Value,
} from '@normkit/core';
import { checkOptions, resolveAxes, showList } from '@normkit/core/toolkit';
import { type Axis, badOrder, measure, type Result, type Translation } from './dialect.js';
import { NegativeOrder, NonzeroCount, Smallest, SmallestSingularValue } from './numpy-orders.js';

/** The keyword arguments of `numpy.linalg.matrix_norm`. */
export interface MatrixNormOptions {
  /** For a matrix: 'fro' (the default), 'nuc', ±1, ±2 or ±Infinity. */
  readonly ord?: 'fro' | 'f' | 'nuc' | number | null | undefined;
  /** Keeps the reduced axes, at size 1. */
  readonly keepdims?: boolean | undefined;
}

/** The keyword arguments of `numpy.linalg.norm`. */
export interface NormOptions extends MatrixNormOptions {
  /** One axis for vectors, or two for matrices. */
  readonly axis?: Axis;
}

/** The keyword arguments of `numpy.linalg.vector_norm`. */
export interface VectorNormOptions extends NormOptions {
  /** Any real number or ±Infinity; 2 by default. */
  readonly ord?: number | null | undefined;
}

type Shape = readonly number[];
type None = Record<never, never>;

/** An order that takes a minimum along `axes` has no answer where they are empty. */
function checkNotEmpty(ord: number, shape: Shape, axes: Shape): void {
  if (axes.every((axis) => shape[axis] > 0)) return;
  throw new NormkitError(
    'BAD_PARAMETER',
    `ord ${ord} takes a minimum, and shape ${showList(shape)} has nothing to take it of. Use a positive order.`,
  );
}

function vectorDescriptor(ord: unknown, shape: Shape, axes: Shape): Norm {
  if (typeof ord !== 'number' || Number.isNaN(ord)) throw badOrder(ord, 'a vector', 'a number');
  if (ord > 0) return PNorm(ord);
  if (ord > -Infinity) return ord === 0 ? NonzeroCount : NegativeOrder(ord);
  checkNotEmpty(ord, shape, axes);
  return Smallest;
}

function translateMatrix(ord: unknown, shape: Shape, axes: Shape): Translation {
  if (ord === 'fro' || ord === 'f') return [Euclidean, axes];
  if (ord === 'nuc') return [Nuclear, axes];
  if (ord === 1) return [MaxColumnSum, axes];
  if (ord === 2) return [Spectral, axes];
  if (ord === Infinity) return [MaxRowSum, axes];
  if (ord === -2) {
    checkNotEmpty(ord, shape, axes);
    return [SmallestSingularValue, axes];
  }
  if (ord !== -1 && ord !== -Infinity) throw badOrder(ord, 'a matrix', "'fro', 'nuc', ±1, ±2 or ±Infinity");
  // The smallest row sum is the smallest column sum of the transpose.
  const [summed, compared] = ord === -1 ? axes : [axes[1], axes[0]];
  checkNotEmpty(ord, shape, [compared]);
  return [Mixed(Sum, Smallest), [summed, compared]];
}

/**
 * `numpy.linalg.norm`. With `ord` and no `axis`, a vector gets a vector norm and a matrix a matrix norm.
 *
 * @example
 * norm([[1, -2], [3, 4]], { ord: 1 }); // 6
 */
export function norm<X extends Value, const O extends NormOptions = None>(x: X, options?: O): Result<X, O>;
export function norm(x: unknown, options?: NormOptions): unknown {
  checkOptions(options, ['ord', 'axis', 'keepdims']);
  const { ord = null, axis = null, keepdims } = options ?? {};
  return measure(x, keepdims, (shape) => {
    const axes = resolveAxes(axis ?? undefined, shape);
    if (ord === null && axis === null) return [Euclidean, axes];
    if (axes.length === 1) return [vectorDescriptor(ord ?? 2, shape, axes), axes];
    if (axes.length === 2) return translateMatrix(ord ?? 'fro', shape, axes);
    const fault =
      axis === null
        ? `With an ord, shape ${showList(shape)} is neither a vector nor a matrix`
        : `Bad axis: ${showList(axes)}`;
    throw new NormkitError(
      axis === null ? 'BAD_RANK' : 'BAD_AXIS',
      `${fault}. Give one axis or two, or use vectorNorm.`,
    );
  });
}

/** The Array API's `vector_norm`: the elements along `axis` (all, by default) form one vector. */
export function vectorNorm<X extends Value, const O extends VectorNormOptions = None>(x: X, options?: O): Result<X, O>;
export function vectorNorm(x: unknown, options?: VectorNormOptions): unknown {
  checkOptions(options, ['ord', 'axis', 'keepdims']);
  return measure(x, options?.keepdims, (shape) => {
    const axes = resolveAxes(options?.axis ?? undefined, shape);
    return [vectorDescriptor(options?.ord ?? 2, shape, axes), axes];
  });
}

/** The Array API's `matrix_norm`: the last two axes hold the matrices. */
export function matrixNorm<X extends Value, const O extends MatrixNormOptions = None>(
  x: X,
  options?: O,
): Result<X, O & { axis: [-2, -1] }>;
export function matrixNorm(x: unknown, options?: MatrixNormOptions): unknown {
  checkOptions(options, ['ord', 'keepdims']);
  return measure(x, options?.keepdims, (shape) => {
    if (shape.length >= 2) return translateMatrix(options?.ord ?? 'fro', shape, resolveAxes([-2, -1], shape));
    throw new NormkitError('BAD_RANK', `Shape ${showList(shape)} holds no matrix. Use vectorNorm.`);
  });
}
