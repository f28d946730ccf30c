import { distance, type Element, NormkitError, type Tensor, type TypedArray, tensor, type Value } from '@normkit/core';
import { checkOptions, describe, operandOf } from '@normkit/core/toolkit';
import { JensenShannon } from '@normkit/distances';

/** The keyword arguments of `jensenshannon`. */
export interface JensenShannonOptions {
  /** The base of the logarithm, above 1; e by default. */
  readonly base?: number | null | undefined;
  /** The axis along which each distribution lies; 0 by default. */
  readonly axis?: number | undefined;
  readonly keepdims?: boolean | undefined;
}

/** The root of the Jensen-Shannon divergence of two vectors, each divided by its sum. */
export function jensenshannon(
  p: TypedArray | readonly Element[],
  q: TypedArray | readonly Element[],
  options?: JensenShannonOptions & { readonly keepdims?: false | undefined },
): number;
/** The same along an axis: a number where none is left, and otherwise a tensor. */
export function jensenshannon(p: Value, q: Value, options?: JensenShannonOptions): number | Tensor<Float64Array>;
export function jensenshannon(p: Value, q: Value, options?: JensenShannonOptions): number | Tensor<Float64Array> {
  checkOptions(options, ['base', 'axis', 'keepdims']);
  const { axis = 0, keepdims: keepDims = false } = options ?? {};
  const base = options?.base ?? Math.E;
  if (!(typeof base === 'number' && base > 1))
    throw new NormkitError('BAD_PARAMETER', `base must be a number above 1, not ${describe(base)}.`);
  const unit = Math.sqrt(Math.log(base));
  const result = distance(operandOf(p), operandOf(q), JensenShannon, { axis, keepDims }) as
    | number
    | Tensor<Float64Array>;
  return typeof result === 'number'
    ? result / unit
    : tensor(
        result.data.map((nats) => nats / unit),
        result.shape,
      );
}
