// SciPy's rules on rank, which are stricter than those of the calls that do the work.
import { NormkitError, type Value } from '@normkit/core';
import { operandOf, showList, sizeOf, storageTypeOf, viewOf } from '@normkit/core/toolkit';
import { stackRows } from '@normkit/distances';

/** Points, one to a row: a matrix, or a list of vectors from any libraries. */
export type Observations = Value | Iterable<Value>;

/** A matrix that can be read again, with its size. */
export interface Matrix {
  readonly value: Value;
  readonly count: number;
  readonly width: number;
}

/** Whether a shape is that of a vector, which some libraries can only hold as a single row or column. */
export function isVector(shape: readonly number[]): boolean {
  return shape.length === 1 || (shape.length === 2 && shape.includes(1));
}

/** A vector that can be read again, and its length. */
export function vectorOf(name: string, given: Value): [vector: Value, length: number] {
  const value = stackRows(given);
  const { shape } = viewOf(value);
  if (isVector(shape)) return [value, sizeOf(shape)];
  throw new NormkitError('BAD_RANK', `${name} must be a vector, not of shape ${showList(shape)}. For rows, use cdist.`);
}

/** Observations as a matrix. Dense float32 is widened, since SciPy's batches compute in float64. */
export function matrixOf(name: string, given: Observations): Matrix {
  const value = stackRows(given);
  const view = viewOf(value);
  const { shape } = view;
  if (shape.length !== 2) {
    throw new NormkitError(
      'BAD_RANK',
      `${name} must be a matrix with a point in each row, not of shape ${showList(shape)}.`,
    );
  }
  const isNarrow = view.layout !== 'sparse' && storageTypeOf(view) === Float32Array;
  return { value: isNarrow ? operandOf(value).toTensor() : value, count: shape[0], width: shape[1] };
}
