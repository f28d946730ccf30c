import type { Tensor, TypedArray } from '@normkit/core';
import { allocateArray, walkable, widenHalves } from '@normkit/core/internal';
import { type Bytes, bytesOf, fieldsOf, piecesOf, typedArrayOf } from '../bytes.js';
import { checkLimits, type Limits, type NpyReadOptions, type TextOptions } from '../limits.js';
import { type Dtype, STORAGE } from './dtypes.js';
import { type NpyHeader, parseHeader } from './header.js';
import { decodeText, type StringArray } from './text.js';

/** The array that holds each dtype once it is decoded. */
interface Decoded {
  bool: Uint8Array;
  int8: Int8Array;
  int16: Int16Array;
  int32: Int32Array;
  int64: BigInt64Array;
  uint8: Uint8Array;
  uint16: Uint16Array;
  uint32: Uint32Array;
  uint64: BigUint64Array;
  float16: Float32Array;
  float32: Float32Array;
  float64: Float64Array;
  complex64: Float32Array;
  complex128: Float64Array;
}

interface ArrayOf<D extends Dtype>
  extends Tensor<Decoded[D], readonly number[], D extends `complex${string}` ? true : false> {
  readonly dtype: D;
}

/**
 * A tensor that remembers its NumPy type: testing `dtype` narrows `data` and `complex`.
 * `bool` is held in a `Uint8Array`, and `float16` in a `Float32Array`.
 */
export type NpyArray<D extends Dtype = Dtype> = D extends Dtype ? ArrayOf<D> : never;

/** Gapless data as an array of the given shape and order. */
export function npyArray(data: TypedArray, dtype: Dtype, shape: readonly number[], fortranOrder: boolean): NpyArray {
  const strides = shape.slice();
  for (let i = 0, stride = 1; i < shape.length; i++) {
    const axis = fortranOrder ? i : shape.length - 1 - i;
    strides[axis] = stride;
    stride *= shape[axis];
  }
  const complex = STORAGE[dtype].parts === 2;
  return walkable({ layout: 'strided', data, shape, strides, offset: 0, complex, dtype } as NpyArray);
}

/** Reverses the bytes of each entry. They pass as integers, since a float could change the bits of a NaN. */
function swapBytes(data: TypedArray): void {
  for (const piece of piecesOf(data)) {
    const fields = fieldsOf(piece);
    const end = piece.length;
    if (data.BYTES_PER_ELEMENT === 2) {
      for (let at = 0; at < end; at += 2) fields.setUint16(at, fields.getUint16(at), true);
    } else if (data.BYTES_PER_ELEMENT === 4) {
      for (let at = 0; at < end; at += 4) fields.setInt32(at, fields.getInt32(at), true);
    } else {
      for (let at = 0; at < end; at += 8) {
        const high = fields.getInt32(at);
        fields.setInt32(at, fields.getInt32(at + 4), true);
        fields.setInt32(at + 4, high, true);
      }
    }
  }
}

/** Whether every byte is 0 or 1. NumPy reads any other as true, and saves it as it is. */
function areBits(bytes: Uint8Array): boolean {
  let seen = 0;
  for (let i = 0; i < bytes.length; i++) seen |= bytes[i];
  return seen <= 1;
}

/** Turns a file's bits into numbers: in place, but for half floats, which go into `wide`. */
export function toNumbers(stored: TypedArray, { dtype, littleEndian }: NpyHeader, wide?: Float32Array): TypedArray {
  if (!littleEndian) swapBytes(stored);
  if (dtype === 'float16') {
    return widenHalves(
      stored as Uint16Array,
      wide?.subarray(0, stored.length) ?? allocateArray(Float32Array, stored.length),
    );
  }
  if (dtype === 'bool' && !areBits(stored as Uint8Array)) for (let i = 0; i < stored.length; i++) stored[i] &&= 1;
  return stored;
}

/** {@link decodeNpy}, for arguments that have been checked. */
export function decodeArray(bytes: Uint8Array, options: NpyReadOptions | undefined): NpyArray | StringArray {
  const header = parseHeader(bytes, bytes.length, options);
  const { dtype, dataOffset, dataBytes } = header;
  if (dtype === 'string') return decodeText(header, bytes.subarray(dataOffset, dataOffset + dataBytes));
  const changes =
    !header.littleEndian || (dtype === 'bool' && !areBits(bytes.subarray(dataOffset, dataOffset + dataBytes)));
  const stored = typedArrayOf(STORAGE[dtype].type, bytes, dataOffset, dataBytes, changes);
  const data = changes || dtype === 'float16' ? toNumbers(stored, header) : stored;
  return npyArray(data, dtype, header.shape, header.fortranOrder);
}

/** Reads a `.npy` file's bytes, which with `strings: true` may hold text. */
export function decodeNpy(bytes: Bytes, options: Limits & TextOptions): NpyArray | StringArray;
/**
 * Reads a `.npy` file's bytes. Aligned little-endian data is viewed, not copied, so the result then shares
 * memory with `bytes`. Fortran order shows in the strides.
 *
 * @example
 * norm(decodeNpy(await response.arrayBuffer()));
 */
export function decodeNpy(bytes: Bytes, limits?: Limits): NpyArray;
export function decodeNpy(bytes: Bytes, options?: NpyReadOptions): NpyArray | StringArray {
  checkLimits(options, ['strings']);
  return decodeArray(bytesOf(bytes), options);
}
