// Lets a tensor be iterated along its first axis.
import type { Tensor } from '../../protocol/tensor.js';
import { allocateArray, checkHeap } from '../../support/allocate.js';
import { typeOfArray } from '../views/store.js';

/** A row of real elements: a view of typed data where they are adjacent, else a copy. */
function rowOf(data: ArrayLike<unknown>, start: number, length: number, stride: number): ArrayLike<unknown> {
  const type = typeOfArray(data);
  if (type && stride === 1) return (data as Uint8Array).subarray(start, start + length);
  if (!type) checkHeap(length, 0, 'a row');
  const row = (type ? allocateArray(type, length) : []) as unknown[];
  for (let i = 0; i < length; i++) row[i] = data[start + i * stride];
  return row;
}

function* walk(this: Tensor): Generator<unknown> {
  const { data, complex } = this;
  const [count, ...shape] = this.shape;
  const [step, ...strides] = this.strides;
  for (let i = 0, offset = this.offset; i < count; i++, offset += step) {
    if (shape.length === 0) yield complex ? { re: data[2 * offset], im: data[2 * offset + 1] } : data[offset];
    else if (shape.length === 1 && !complex) yield rowOf(data, offset, shape[0], strides[0]);
    else yield walkable({ layout: 'strided', data, shape, strides, offset, complex });
  }
}

/** Makes a new tensor iterable, if it has an axis. The method is hidden, so that the tensor stays plain data. */
export function walkable<T extends Tensor>(tensor: T): T {
  return tensor.shape.length > 0 ? Object.defineProperty(tensor, Symbol.iterator, { value: walk }) : tensor;
}
