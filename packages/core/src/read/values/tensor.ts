import type { Tensor } from '../../protocol/tensor.js';
import { checkOptions } from '../../support/checks.js';
import { describe, NormkitError } from '../../support/errors.js';
import { isObject } from '../../support/probing.js';
import { checkShape, rowMajorStrides } from '../views/shape.js';
import { isList } from '../views/store.js';
import { checkBounds } from '../views/strided-store.js';
import { walkable } from './walk.js';

/** Where a tensor's elements lie in its buffer. */
export interface TensorOptions {
  /** In elements; row-major by default. They may be negative or zero. */
  readonly strides?: readonly number[];
  /** The position of the first element; 0 by default. */
  readonly offset?: number;
  /** Whether the buffer interleaves real and imaginary parts. Strides and offset then count complex numbers. */
  readonly complex?: boolean;
}

/** A gapless row-major tensor, for data that is known to fit. */
export function packedTensor<Data extends ArrayLike<unknown>>(
  data: Data,
  shape: readonly number[],
  complex = false,
): Tensor<Data> {
  return { layout: 'strided', data, shape, strides: rowMajorStrides(shape), offset: 0, complex };
}

/** Whether `value` is a {@link Tensor}. */
export function isTensor(value: unknown): value is Tensor {
  return isObject(value) && 'layout' in value && value.layout === 'strided' && isList((value as Tensor).data);
}

/** Views `data` as an array of the given shape, without copying it. The view must lie inside the buffer. */
export function tensor<Data extends ArrayLike<unknown>, const Shape extends readonly number[]>(
  data: Data,
  shape: Shape,
  options?: TensorOptions & { readonly complex?: false },
): Tensor<Data, Shape, false>;
/** Views interleaved real and imaginary parts as an array of complex numbers. */
export function tensor<Data extends ArrayLike<unknown>, const Shape extends readonly number[]>(
  data: Data,
  shape: Shape,
  options: TensorOptions & { readonly complex: true },
): Tensor<Data, Shape, true>;
/** Views `data` as an array of the given shape, real or complex as the options say. */
export function tensor<Data extends ArrayLike<unknown>, const Shape extends readonly number[]>(
  data: Data,
  shape: Shape,
  options?: TensorOptions,
): Tensor<Data, Shape>;
export function tensor<Data extends ArrayLike<unknown>, Shape extends readonly number[]>(
  data: Data,
  shape: Shape,
  options?: TensorOptions,
): Tensor<Data, Shape> {
  checkOptions(options, ['strides', 'offset', 'complex']);
  if (!isList(data)) throw new NormkitError('BAD_VIEW', `A tensor's data must be an array, not ${describe(data)}.`);
  checkShape(shape);
  const { strides = rowMajorStrides(shape), offset = 0, complex = false } = options ?? {};
  if (typeof complex !== 'boolean') {
    throw new NormkitError('BAD_OPTION', `complex must be true or false, not ${describe(complex)}.`);
  }
  const view: Tensor<Data, Shape> = { layout: 'strided', data, shape, strides, offset, complex };
  checkBounds(view);
  const own = (list: readonly number[]): readonly number[] => Object.freeze([...list]);
  return Object.freeze(walkable({ ...view, shape: own(shape) as Shape, strides: own(strides) }));
}
