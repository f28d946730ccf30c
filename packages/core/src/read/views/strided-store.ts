import type { Floats } from '@normkit/kernels';
import type { StridedView } from '../../protocol/view.js';
import { describe, NormkitError, showList } from '../../support/errors.js';
import { checkAttached } from './detached.js';
import { gather, startsWithNumber } from './gather.js';
import { isFloats, type Store } from './store.js';

/** Throws `BAD_VIEW` unless every element of the view lies inside its buffer. */
export function checkBounds({ data, shape, strides, offset, complex }: StridedView): void {
  checkAttached(data);
  const capacity = complex ? Math.floor(data.length / 2) : data.length;
  let valid = Array.isArray(strides) && strides.length === shape.length && Number.isSafeInteger(offset) && offset >= 0;
  let first = offset;
  let last = offset;
  for (let axis = 0; valid && axis < shape.length; axis++) {
    valid = Number.isSafeInteger(strides[axis]);
    const reach = strides[axis] * (shape[axis] - 1);
    if (reach < 0) first += reach;
    else last += reach;
  }
  if (valid && ((first >= 0 && last < capacity) || shape.includes(0))) return;
  throw new NormkitError(
    'BAD_VIEW',
    `Shape ${showList(shape)} with strides ${showList([strides].flat())} and offset ${describe(offset)} does not fit ${capacity} elements.`,
  );
}

/** A buffer of elements. */
export class BufferStore implements Store {
  readonly floats: Floats | undefined;
  private readonly holdsObjects: boolean;

  constructor(private readonly data: ArrayLike<unknown>) {
    this.floats = isFloats(data) ? data : undefined;
    this.holdsObjects = Array.isArray(data) && !startsWithNumber(data);
  }

  element(address: number): unknown {
    return this.data[address];
  }

  gather(address: number, stride: number, count: number, out: Float64Array, at: number): boolean {
    return !this.holdsObjects && gather(this.data, address, stride, count, out, at);
  }
}

/** A buffer of interleaved real and imaginary parts. */
export function complexStore(data: ArrayLike<unknown>): Store {
  return {
    parts: new BufferStore(data),
    element: (address) => ({ re: data[2 * address], im: data[2 * address + 1] }),
    gather: () => false,
  };
}
