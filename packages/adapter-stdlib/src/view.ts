import type { GetterView, View } from '@normkit/core';
import { type Accessor, type ComplexArray, isAccessor, partsTypeOf, type StdlibNdarray } from './host.js';

/** Whether each axis steps over all the narrower ones, so that no two elements share a place. */
function isSpread(shape: readonly number[], strides: readonly number[]): boolean {
  const steps = shape.map((length, axis) => [Math.abs(strides[axis]), length]).sort(([a], [b]) => a - b);
  let reach = 0;
  for (const [step, length] of steps) {
    if (length > 1 && step <= reach) return shape.includes(0);
    reach += step * (length - 1);
  }
  return true;
}

function accessorView(data: Accessor, shape: number[], strides: number[], offset: number, readOnly: boolean): View {
  const address = (index: readonly number[]): number => {
    let sum = offset;
    for (let axis = 0; axis < strides.length; axis++) sum += index[axis] * strides[axis];
    return sum;
  };
  const set: GetterView['set'] = (index, element) => data.set(element, address(index));
  // The core cannot see an accessor's storage, so its class and its strides are checked here.
  const writable = !readOnly && !/^(Uint|Int|Bool)/.test(data.constructor?.name) && isSpread(shape, strides);
  return { layout: 'getter', shape, get: (index) => data.get(address(index)), set: writable ? set : undefined };
}

/** An ndarray's own buffer. The buffer decides how it is read, because stdlib never checks `dtype` against it. */
export function view(array: StdlibNdarray): View {
  const { data, offset } = array;
  const shape = Array.from(array.shape);
  // A 0-d array has one stride.
  const strides = shape.length === 0 ? [] : Array.from(array.strides);
  const readOnly = array.flags?.READONLY === true || /^(u?int|bool|binary)/.test(String(array.dtype));
  if (!isAccessor(data))
    return { layout: 'strided', shape, data: data as ArrayLike<unknown>, strides, offset, readOnly };
  const Parts = partsTypeOf(data);
  if (!Parts) return accessorView(data, shape, strides, offset, readOnly);
  const { buffer, byteOffset, length } = data as ComplexArray;
  const parts = new Parts(buffer, byteOffset, 2 * length);
  return { layout: 'strided', shape, data: parts, strides, offset, readOnly, complex: true };
}
