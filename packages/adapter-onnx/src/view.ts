import { type GetterView, NormkitError, tensor, type View } from '@normkit/core';
import { halfValue, widenHalves } from '@normkit/core/internal';
import { rowMajorStrides, showList, sizeOf } from '@normkit/core/toolkit';
import { type OnnxTensor, tagOf } from './host.js';

const PLAIN_TYPE = /^(float(16|32|64)|u?int(8|16|32|64)|bool)$/;

/** How to read elements that no typed array shows as they are. */
interface Packing extends Required<Pick<GetterView, 'read' | 'arrayType'>> {
  /** How many elements the data has room for. */
  readonly capacity: number;
  at(position: number): number;
}

function halves(bits: Uint16Array): Packing {
  return {
    arrayType: Float32Array,
    capacity: bits.length,
    at: (position) => halfValue(bits[position]),
    read: (start, out) => void widenHalves(bits.subarray(start, start + out.length), out),
  };
}

/** Two integers in each byte, the first in the low bits. */
function nibbles(bytes: ArrayLike<number>, signed: boolean): Packing {
  const sign = signed ? 8 : 0;
  const at = (position: number): number =>
    (((bytes[Math.floor(position / 2)] >> (4 * (position & 1))) & 15) ^ sign) - sign;
  return {
    arrayType: signed ? Int8Array : Uint8Array,
    capacity: 2 * bytes.length,
    at,
    read(start, out) {
      for (let i = 0; i < out.length; i++) out[i] = at(start + i);
    },
  };
}

function packedView(shape: readonly number[], { arrayType, capacity, at, read }: Packing): GetterView {
  if (capacity < sizeOf(shape)) {
    throw new NormkitError(
      'BAD_VIEW',
      `The tensor has dims ${showList(shape)}, but its data holds ${capacity} elements. Was its buffer transferred?`,
    );
  }
  const strides = rowMajorStrides(shape);
  const get = (index: readonly number[]): number => at(index.reduce((sum, i, axis) => sum + i * strides[axis], 0));
  return { layout: 'getter', shape, get, read, arrayType };
}

function checkOnCpu({ location = 'cpu', dims }: OnnxTensor): void {
  if (location.startsWith('cpu')) return;
  const fault =
    location === 'none'
      ? 'is disposed. Measure it first'
      : `is not on the CPU, but in a ${location}. First await its getData(), or in transformers.js that of its ort_tensor`;
  throw new NormkitError('BAD_VIEW', `The tensor of dims ${showList(dims)} ${fault}.`);
}

/** A tensor's own buffer. */
export function view(x: OnnxTensor): View {
  checkOnCpu(x);
  const { type, data } = x;
  const shape = [...x.dims];
  // Where the runtime has no Float16Array, half floats come as their bits.
  if (type === 'float16' && tagOf(data) === 'Uint16Array') return packedView(shape, halves(data as Uint16Array));
  if (/^u?int4$/.test(type)) return packedView(shape, nibbles(data as Uint8Array, type === 'int4'));
  if (PLAIN_TYPE.test(type)) return tensor(data, shape);
  throw new NormkitError('BAD_ELEMENT', `Cannot read a tensor of type '${type}' as numbers. Pass a numeric tensor.`);
}
