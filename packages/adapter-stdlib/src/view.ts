import type { GetterView, View } from '@normkit/core';
import { type Accessor, type ComplexArray, isAccessor, partsTypeOf, type StdlibNdarray } from './host.js';

/** Whether each axis steps over all the narrower ones, so that no two elements share a place. */
function isSpread(shape: readonly number[], strides: readonly number[]): boolean {
  const steps = shape.map((length, axis) => [Math.abs(strides[axis]), length]).sort(([a], [b]) => a - b);
  let reach = 0;
  for (const [step, length] of steps) {
    if (length > 1 && step <= reach) return false;
    reach += step * (length - 1);
  }
  return true;
}

/** Whether an accessor would truncate a quotient. Its storage is hidden, so one element is tried and put back. */
function truncates(data: Accessor, address: number): boolean {
  const element = data.get(address);
  if (typeof element !== 'number') return false;
  data.set(0.5, address);
  const stored = data.get(address);
  data.set(element, address);
  return stored !== 0.5;
}

function accessorView(data: Accessor, shape: number[], strides: number[], offset: number, readOnly: boolean): View {
  const address = (index: readonly number[]): number => {
    let sum = offset;
    for (let axis = 0; axis < strides.length; axis++) sum += index[axis] * strides[axis];
    return sum;
  };
  const set: GetterView['set'] = (index, element) => data.set(element, address(index));
  let writable: boolean | undefined;
  return {
    layout: 'getter',
    shape,
    get: (index) => data.get(address(index)),
    // The core cannot see an accessor's storage, so it is checked here, once a write is wanted.
    get set() {
      writable ??= !readOnly && (shape.includes(0) || (isSpread(shape, strides) && !truncates(data, offset)));
      return writable ? set : undefined;
    },
  };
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
