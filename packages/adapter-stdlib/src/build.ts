import type { Floats, Tensor } from '@normkit/core';
import { allocateArray, checkHeap } from '@normkit/core/internal';
import { type NdarrayClass, partsTypeOf, type StdlibNdarray } from './host.js';

/** The dtype and buffer for a result's data. What stdlib has no dtype for is `generic`. */
function storageFor(template: StdlibNdarray, { data, complex }: Tensor): [dtype: string, buffer: unknown] {
  if (!complex) {
    const tag = (data as Partial<Float64Array>)[Symbol.toStringTag] ?? '';
    const dtype = /^(Float|Int|Uint)\d+C?/.exec(tag)?.[0].toLowerCase();
    if (dtype) return [dtype, data];
    checkHeap(data.length, tag ? data.length : 0, 'a generic ndarray');
    return ['generic', Array.from(data)];
  }
  // A complex buffer's class can only be taken from the template, and serves only if it is wide enough.
  const Parts = partsTypeOf(template.data);
  if (Parts === Float64Array || (Parts && data instanceof Float32Array)) {
    const Complexes = template.data.constructor as new (buffer: ArrayBufferLike) => unknown;
    const parts = allocateArray<Floats>(Parts, data.length);
    parts.set(data as ArrayLike<number>);
    return [Parts === Float64Array ? 'complex128' : 'complex64', new Complexes(parts.buffer)];
  }
  checkHeap(data.length / 2, data.length / 2, 'a generic ndarray');
  return ['generic', Array.from({ length: data.length / 2 }, (_, i) => ({ re: data[2 * i], im: data[2 * i + 1] }))];
}

/** A writable row-major ndarray of the template's class. */
export function build(template: StdlibNdarray, result: Tensor): StdlibNdarray {
  const { shape, strides } = result;
  const Ndarray = template.constructor as NdarrayClass;
  return new Ndarray(...storageFor(template, result), [...shape], shape.length ? [...strides] : [0], 0, 'row-major');
}
