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
