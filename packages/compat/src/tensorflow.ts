import {
  Euclidean,
  MaxColumnSum,
  MaxRowSum,
  type Norm,
  NormkitError,
  PNorm,
  Spectral,
  type Value,
} from '@normkit/core';
import { checkOptions, resolveAxes, showList } from '@normkit/core/toolkit';
import { type Axis, badOrder, measure, type Result } from './dialect.js';

/** The keyword arguments of `tf.norm`. */
export interface NormOptions {
  /** 'euclidean' (the default), Infinity or any positive real; for matrices 'euclidean', 'fro', 1, 2 or Infinity. */
  readonly ord?: 'euclidean' | 'fro' | number | undefined;
  /** None for one flat vector, an integer for a batch of vectors, a pair for a batch of matrices. */
  readonly axis?: Axis;
  /** Keeps the reduced axes, at size 1. */
  readonly keepdims?: boolean | null | undefined;
  /** @deprecated Use `keepdims`. */
  readonly keep_dims?: boolean | null | undefined;
  /** Accepted and unused. */
  readonly name?: string | null | undefined;
}

function vectorDescriptor(ord: unknown): Norm {
  if (ord === 'euclidean') return Euclidean;
  if (typeof ord === 'number' && ord > 0) return PNorm(ord);
  throw badOrder(ord, 'a vector', "'euclidean' or a positive number ('fro' needs a pair of axes)");
}

function matrixDescriptor(ord: unknown): Norm {
  if (ord === 'euclidean' || ord === 'fro') return Euclidean;
  if (ord === 1) return MaxColumnSum;
  if (ord === 2) return Spectral;
  if (ord === Infinity) return MaxRowSum;
  throw badOrder(ord, 'a matrix', "'euclidean', 'fro', 1, 2 or Infinity");
}

/**
 * TensorFlow's `tf.norm`. Without `axis`, `x` is one flat vector whatever its rank.
 *
 * @example
 * norm([[1, -2], [3, 4]], { ord: 1 }); // 10
 * norm([[1, -2], [3, 4]], { ord: 1, axis: [0, 1] }); // 6
 */
export function norm<X extends Value, const O extends NormOptions = Record<never, never>>(
  x: X,
  options?: O,
): Result<X, O>;
export function norm(x: unknown, options?: NormOptions): unknown {
  checkOptions(options, ['ord', 'axis', 'keepdims', 'keep_dims', 'name']);
  const { ord = 'euclidean', axis, keepdims = null, keep_dims = null } = options ?? {};
  if (keepdims !== null && keep_dims !== null) {
    throw new NormkitError('BAD_OPTION', 'Both keepdims and its deprecated alias keep_dims are given. Drop keep_dims.');
  }
  if (Array.isArray(axis) && axis.length !== 2) {
    throw new NormkitError('BAD_AXIS', `Bad axis: ${showList(axis)}. Give an integer or a pair, or leave it out.`);
  }
  const descriptor = Array.isArray(axis) ? matrixDescriptor(ord) : vectorDescriptor(ord);
  return measure(x, keepdims ?? keep_dims, (shape) => [descriptor, resolveAxes(axis ?? undefined, shape)]);
}
