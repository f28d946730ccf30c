// What the NumPy and TensorFlow dialects share: their axis options, and results in the input's precision.
import { type Floats, type Norm, NormkitError, norm, type Reduced, type Tensor, tensor } from '@normkit/core';
import { buildLike, describe, isTensor, operandOf, storageTypeOf, viewOf } from '@normkit/core/toolkit';

/** One axis or several. As in Python, negative ones count from the end; `null` stands for `None`. */
export type Axis = number | readonly number[] | null | undefined;

type Absent = null | undefined;
type Field<O, Name> = O[Name & keyof O];
type Keeps<K> = [K] extends [false | Absent] ? false : [K] extends [true] ? true : boolean;
type CoreOptions<O> = { axis: Field<O, 'axis'>; keepDims: Keeps<Field<O, 'keepdims' | 'keep_dims'>> };

/** `R` in the precision of `X`. */
type Rounded<X, R> = R extends number
  ? R
  : R extends Tensor
    ? Tensor<Floats>
    : X extends Float32Array
      ? Float32Array
      : X extends { readonly data: Float32Array }
        ? X
        : R;

/** What measuring `X` under the options `O` gives: a number at rank 0, else a container of `X`'s library. */
export type Result<X, O> =
  CoreOptions<O> extends { axis: Absent; keepDims: false } ? number : Rounded<X, Reduced<X, CoreOptions<O>>>;

/** A call in the core's terms. */
export type Translation = readonly [descriptor: Norm, axes: readonly number[]];

/** The error for an order that is not among the `allowed`. */
export function badOrder(ord: unknown, subject: string, allowed: string): NormkitError {
  return new NormkitError('BAD_PARAMETER', `The ord of ${subject} must be ${allowed}, not ${describe(ord)}.`);
}

/** Reads `x` once, and measures it as `translate` says for its shape. float32 input gives float32 results. */
export function measure(x: unknown, keepdims: unknown, translate: (shape: readonly number[]) => Translation): unknown {
  const keepDims = keepdims ?? false;
  if (typeof keepDims !== 'boolean') {
    throw new NormkitError('BAD_OPTION', `keepdims must be true or false, not ${describe(keepdims)}.`);
  }
  const view = viewOf(x);
  // Asking `x` again could find an iterator used up, or download from a GPU twice.
  const operand = operandOf(isTensor(view) ? view : x);
  const [descriptor, axis] = translate(operand.shape);
  const result = norm(operand, descriptor, { axis, keepDims });
  const single = storageTypeOf(view) === Float32Array;
  if (typeof result === 'number') return single ? Math.fround(result) : result;
  return buildLike(x, single ? tensor(new Float32Array(result.data), result.shape) : result);
}
