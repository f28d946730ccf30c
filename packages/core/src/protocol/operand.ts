import type { Floats } from '@normkit/kernels';
import type { Complex } from './element.js';
import type { Tensor } from './tensor.js';

/**
 * What a descriptor measures: a whole value, one slice of it, or the difference of two, whatever the
 * layout. Elements are computed as they are read. A position counts elements in row-major order.
 * An operand is itself a value that `norm` and `distance` accept.
 */
export interface Operand {
  readonly shape: readonly number[];
  /** The number of elements. */
  readonly size: number;
  /** Whether {@link forEachStored} skips unstored zeros. */
  readonly sparse: boolean;
  /** The real element at an index. Throws on a complex one. */
  get(...index: number[]): number;
  /** The element at a position, in its own type; in a difference or product, as a real or complex number. */
  element(position: number): unknown;
  /** The element at a position, as a real or complex number. */
  value(position: number): number | Complex;
  /** Fills `out` with the real elements from position `start`. Throws on a complex one. */
  read(start: number, out: Float64Array): void;
  /** The storage of `count` elements from `start` (all by default), if they are adjacent floats. Never write to it. */
  floats(start?: number, count?: number): Floats | undefined;
  /** A gapless row-major float64 copy, complex if any element is. */
  toTensor(): Tensor<Float64Array>;
  /** Visits positions in ascending order: all of them, or if sparse only those that are stored. */
  forEachStored(visit: (position: number) => void): void;
  /** The same elements with axis i taken from `axes[i]`. */
  permute(axes: readonly number[]): Operand;
  /** The slice at a position of the first `leadingAxes` axes (one by default), which it drops. */
  slice(position: number, leadingAxes?: number): Operand;
}
