import type { Operand } from '@normkit/core';
import { allocateArray, widenHalves } from '@normkit/core/internal';
import { bytesOf, checkRoom, concatenate, typedArrayOf } from '../bytes.js';
import { doublesOf } from '../elements.js';
import { type NarrowFormat, narrow } from '../narrow.js';
import { decodeFloat80, encodeFloat80, FLOAT80_BYTES } from './float80.js';

/** How a real number is stored without loss: in 8 bytes, or in the 10 of the x87 extended format. */
export type RealFormat = 'float64' | 'float80';

/** Any way to store a real number. */
export type Format = RealFormat | NarrowFormat;

const BYTES: Readonly<Record<Format, number>> = {
  float64: 8,
  float80: FLOAT80_BYTES,
  float32: 4,
  float16: 2,
  bfloat16: 2,
};

/** The formats, for a message. */
export const FORMAT_NAMES = "'float64', 'float80', 'float32', 'float16' or 'bfloat16'";

/** Whether `value` names a format, or is left out. */
export function isFormat(value: unknown): value is Format | undefined {
  return value === undefined || (typeof value === 'string' && Object.hasOwn(BYTES, value));
}

/** The size of one real number. */
export function realBytes(format: Format = 'float64'): number {
  return BYTES[format];
}

/** The bytes of an operand's elements, in a buffer of their own: as complex numbers if `complex` or any is. */
export function encodeReals(x: Operand, complex: boolean, format: Format): Uint8Array {
  checkRoom(x.size * BYTES[format] * (complex ? 2 : 1));
  const own = complex ? undefined : x.floats();
  if (format === 'float80') return encodeFloat80(doublesOf(x, complex).data);
  if (format !== 'float64')
    return bytesOf(narrow(x, own ?? doublesOf(x, complex).data, format, format, 'Choose a wider format'));
  const { data } = doublesOf(x, complex);
  return data.buffer === own?.buffer ? concatenate([data]) : bytesOf(data);
}

function widenBfloats(halves: Uint16Array, out: Float32Array): Float32Array {
  const bits = new Int32Array(out.buffer);
  for (let i = 0; i < halves.length; i++) bits[i] = halves[i] << 16;
  return out;
}

/** The numbers in some bytes: a view of them, where they are aligned float64 or float32. */
export function decodeReals(bytes: Uint8Array, format: Format = 'float64'): Float64Array | Float32Array {
  if (format === 'float80') return decodeFloat80(bytes);
  if (format === 'float64') return typedArrayOf(Float64Array, bytes, 0, bytes.length) as Float64Array;
  if (format === 'float32') return typedArrayOf(Float32Array, bytes, 0, bytes.length) as Float32Array;
  const out = allocateArray(Float32Array, bytes.length / 2);
  const halves = typedArrayOf(Uint16Array, bytes, 0, bytes.length) as Uint16Array;
  return format === 'float16' ? widenHalves(halves, out) : widenBfloats(halves, out);
}
