import {
  type Element,
  NormkitError,
  type Operand,
  type Tensor,
  type TypedArray,
  tensor,
  type Value,
} from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { allocateDistances } from '../support/allocate.js';
import { pairCount, rowOffset } from '../support/condensed.js';

declare module '@normkit/core' {
  interface ErrorCodes {
    /** A matrix given to `squareform` is not symmetric, or its diagonal is not zero. */
    BAD_DISTANCE_MATRIX: true;
  }
}

type Square = Tensor<Float64Array, readonly [number, number], false>;

// Mirroring in blocks of this side keeps both the rows and the columns in cache.
const SIDE = 32;

function expand(condensed: Operand): Square {
  const count = Math.round((1 + Math.sqrt(1 + 8 * condensed.size)) / 2);
  if (pairCount(count) !== condensed.size) {
    throw new NormkitError(
      'SHAPE_MISMATCH',
      `${condensed.size} distances are not all the pairs of any n points. Pass n(n − 1)/2 of them, as pdist gives.`,
    );
  }
  const data = allocateDistances(count * count, `${count}×${count} pairs`);
  for (let i = 0; i + 1 < count; i++) {
    condensed.read(rowOffset(i, count) + i + 1, data.subarray(i * count + i + 1, (i + 1) * count));
  }
  for (let top = 0; top < count; top += SIDE) {
    for (let j = top + 1; j < count; j++) {
      for (let i = top, end = Math.min(top + SIDE, j); i < end; i++) data[j * count + i] = data[i * count + j];
    }
  }
  return tensor(data, [count, count]);
}

function condense(square: Operand): Float64Array {
  const [count] = square.shape;
  const out = allocateDistances(pairCount(count), `all pairs of ${count} rows`);
  const row = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    square.read(i * count, row);
    // NaN stands where a metric is undefined, as Cosine is even from a zero vector to itself.
    if (row[i] !== 0 && !Number.isNaN(row[i])) {
      throw new NormkitError(
        'BAD_DISTANCE_MATRIX',
        `The diagonal must be zero, but [${i}, ${i}] is ${row[i]}. Set it to 0.`,
      );
    }
    for (let j = 0; j < i; j++) {
      const mirrored = out[rowOffset(j, count) + i];
      if (row[j] === mirrored || Object.is(row[j], mirrored)) continue;
      throw new NormkitError(
        'BAD_DISTANCE_MATRIX',
        `[${j}, ${i}] is ${mirrored}, but [${i}, ${j}] is ${row[j]}. Make the matrix symmetric.`,
      );
    }
    out.set(row.subarray(i + 1), rowOffset(i, count) + i + 1);
  }
  return out;
}

/**
 * Condensed distances, as `pdist` gives them, as a symmetric n×n tensor with a zero diagonal.
 *
 * @example
 * squareform([5]).data; // Float64Array [0, 5, 5, 0]
 */
export function squareform(
  distances: TypedArray | readonly Element[] | Tensor<ArrayLike<unknown>, readonly [number]>,
): Tensor<Float64Array, readonly [number, number], false>;
/** A symmetric matrix with a zero diagonal, as condensed distances. */
export function squareform(
  distances: readonly (TypedArray | readonly Element[])[] | Tensor<ArrayLike<unknown>, readonly [number, number]>,
): Float64Array;
/** Condensed distances as a square tensor, or the reverse, for a container whose type does not tell its rank. */
export function squareform(distances: Value): Tensor<Float64Array, readonly [number, number], false> | Float64Array;
export function squareform(distances: Value): Square | Float64Array {
  const operand = operandOf(distances);
  const { shape } = operand;
  if (shape.length === 1) return expand(operand);
  if (shape.length === 2 && shape[0] === shape[1]) return condense(operand);
  throw new NormkitError(
    shape.length === 2 ? 'SHAPE_MISMATCH' : 'BAD_RANK',
    `squareform cannot convert shape [${shape.join(', ')}]. Pass a vector or a square matrix.`,
  );
}
