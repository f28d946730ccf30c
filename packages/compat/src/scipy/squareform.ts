import { type Element, NormkitError, type Operand, type Tensor, type TypedArray, type Value } from '@normkit/core';
import { allocate, checkOptions, describe, operandOf, showList } from '@normkit/core/toolkit';
import * as distances from '@normkit/distances';
import { pairCount, rowOffset } from '@normkit/distances/internal';

/** The keyword arguments of `squareform`. */
export interface SquareformOptions {
  /** Insists on one direction. */
  readonly force?: 'no' | 'tovector' | 'tomatrix' | undefined;
  /** Whether a matrix must be symmetric with a zero diagonal; true by default. If not, its upper triangle is taken. */
  readonly checks?: boolean | undefined;
}

type Square = Tensor<Float64Array, readonly [number, number], false>;

function upperTriangle(square: Operand): Float64Array {
  const [count] = square.shape;
  const out = allocate(pairCount(count));
  for (let i = 0; i + 1 < count; i++) {
    const offset = rowOffset(i, count);
    square.read(i * count + i + 1, out.subarray(offset + i + 1, offset + count));
  }
  return out;
}

function checkForce(force: unknown, shape: readonly number[]): void {
  const rank = ['no', 'tomatrix', 'tovector'].indexOf(typeof force === 'string' ? force.toLowerCase() : '');
  if (rank < 0)
    throw new NormkitError('BAD_OPTION', `force must be 'no', 'tovector' or 'tomatrix', not ${describe(force)}.`);
  if (rank === 0 || rank === shape.length) return;
  throw new NormkitError(
    'BAD_RANK',
    `force: '${force}' needs a ${rank === 1 ? 'vector' : 'matrix'}, not shape ${showList(shape)}.`,
  );
}

/** Condensed distances as a symmetric tensor with a zero diagonal. */
export function squareform(
  X: TypedArray | readonly Element[] | Tensor<ArrayLike<unknown>, readonly [number]>,
  options?: SquareformOptions,
): Tensor<Float64Array, readonly [number, number], false>;
/** A square matrix as condensed distances. */
export function squareform(
  X: readonly (TypedArray | readonly Element[])[] | Tensor<ArrayLike<unknown>, readonly [number, number]>,
  options?: SquareformOptions,
): Float64Array;
/** Either of those, for a container whose type does not tell its rank. */
export function squareform(
  X: Value,
  options?: SquareformOptions,
): Tensor<Float64Array, readonly [number, number], false> | Float64Array;
export function squareform(X: Value, options?: SquareformOptions): Square | Float64Array {
  checkOptions(options, ['force', 'checks']);
  const { force = 'no', checks = true } = options ?? {};
  if (typeof checks !== 'boolean')
    throw new NormkitError('BAD_OPTION', `checks must be true or false, not ${describe(checks)}.`);
  const operand = operandOf(X);
  const { shape } = operand;
  checkForce(force, shape);
  return !checks && shape.length === 2 && shape[0] === shape[1]
    ? upperTriangle(operand)
    : distances.squareform(operand);
}
