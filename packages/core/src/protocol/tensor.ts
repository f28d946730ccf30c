import type { Complex } from './element.js';
import type { StridedView } from './view.js';

/**
 * A shape over a buffer. It is its own {@link StridedView}, and being plain data it survives `structuredClone`.
 * `Shape` is a tuple where the rank is known, and `IsComplex` is `false` where the data is known not to be interleaved.
 */
export interface Tensor<
  Data extends ArrayLike<unknown> = ArrayLike<unknown>,
  Shape extends readonly number[] = readonly number[],
  IsComplex extends boolean = boolean,
> extends StridedView {
  readonly data: Data;
  readonly shape: Shape;
  readonly complex: IsComplex;
}

/** What lies along the first axis: an element, a row of real ones in an array like the data, or else a tensor. */
type Item<Data extends ArrayLike<unknown>, Shape, IsComplex extends boolean> = Shape extends readonly [number]
  ? IsComplex extends true
    ? Complex
    : Data[number]
  : Shape extends readonly [number, number]
    ? IsComplex extends true
      ? IterableTensor<Tensor<Data, readonly [number], true>>
      : Data
    : Shape extends readonly [number, ...infer Rest extends [number, number, ...number[]]]
      ? IterableTensor<Tensor<Data, Readonly<Rest>, IsComplex>>
      : (IsComplex extends true ? Complex : Data[number] | Data) | IterableTensor<Tensor<Data, number[], IsComplex>>;

/**
 * A tensor that normkit made: spreading it, `for…of` and `Array.from` walk its first axis. {@link Tensor} itself
 * cannot promise that, since any plain object with its fields is one too.
 *
 * @example
 * [...(lengths as IterableTensor<typeof lengths>)];
 */
export type IterableTensor<T extends Tensor = Tensor> = T & {
  [Symbol.iterator](): IterableIterator<Item<T['data'], T['shape'], T['complex']>>;
};
