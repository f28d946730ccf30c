import { bytesOf, typedArrayOf } from '../bytes.js';
import { decodeFloat80, encodeFloat80, FLOAT80_BYTES } from './float80.js';

/** How a real number is stored: in 8 bytes, or in the 10 of the x87 extended format. */
export type RealFormat = 'float64' | 'float80';

/** Whether `value` names a format, or is left out. */
export function isRealFormat(value: unknown): value is RealFormat | undefined {
  return value === undefined || value === 'float64' || value === 'float80';
}

/** The size of one real number. */
export function realBytes(format: RealFormat | undefined): number {
  return format === 'float80' ? FLOAT80_BYTES : 8;
}

/** The bytes of some doubles, which for float64 are the array's own. */
export function encodeReals(values: Float64Array, format: RealFormat | undefined): Uint8Array {
  return format === 'float80' ? encodeFloat80(values) : bytesOf(values);
}

/** The doubles in some bytes: a view of them, where they are aligned float64. */
export function decodeReals(bytes: Uint8Array, format: RealFormat | undefined): Float64Array {
  return format === 'float80'
    ? decodeFloat80(bytes)
    : (typedArrayOf(Float64Array, bytes, 0, bytes.length) as Float64Array);
}
