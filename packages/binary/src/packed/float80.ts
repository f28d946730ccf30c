// The x87 extended format: a 64-bit significand whose leading bit is explicit, then 15 bits of exponent and the sign.
import { allocateArray } from '@normkit/core/internal';
import { fieldsOf, type NewBytes } from '../bytes.js';

/** The size of one number. */
export const FLOAT80_BYTES = 10;

const BIAS = 16383;
const SPECIAL = 0x7fff;
const LEADING = 0x80000000;
const QUIET_NAN = 0xc0000000;

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function write(out: DataView, at: number, value: number): void {
  // A subnormal double is normal here, so it is scaled up to find its leading bit.
  const lift = Math.abs(value) < 2 ** -1000 ? 64 : 0;
  double.setFloat64(0, lift ? value * 2 ** 64 : value);
  const [high, low] = [double.getInt32(0), double.getInt32(4)];
  const biased = (high >>> 20) & 0x7ff;
  const sign = (high >>> 16) & 0x8000;
  if (Number.isNaN(value)) {
    out.setUint32(at + 4, QUIET_NAN, true);
    out.setUint16(at + 8, SPECIAL, true);
  } else if (value === 0) {
    out.setUint16(at + 8, sign, true);
  } else {
    out.setInt32(at, low << 11, true);
    out.setInt32(at + 4, LEADING | (high << 11) | (low >>> 21), true);
    out.setUint16(at + 8, sign | (biased === 0x7ff ? SPECIAL : biased - 1023 - lift + BIAS), true);
  }
}

/** `significand · 2^(exponent − 63)` below the normal doubles, rounded once, ties to even. */
function subnormal(significand: bigint, exponent: number): number {
  const shift = BigInt(Math.min(-1074 - (exponent - 63), 66));
  const units = significand >> shift;
  const twiceRest = 2n * (significand - (units << shift));
  const up = twiceRest + (units & 1n) > 1n << shift;
  return Number(up ? units + 1n : units) * Number.MIN_VALUE;
}

function readMagnitude(fields: DataView, at: number, biased: number): number {
  const [high, low] = [fields.getUint32(at + 4, true), fields.getUint32(at, true)];
  // Zero, or a subnormal of this format, which is far below any double.
  if (biased === 0) return 0;
  // Without its leading bit it is no number, as on every x87 since the 80387.
  if (high < LEADING) return NaN;
  if (biased === SPECIAL) return high === LEADING && low === 0 ? Infinity : NaN;
  const exponent = biased - BIAS;
  if (exponent > 1023) return Infinity;
  if (exponent < -1022) return subnormal(fields.getBigUint64(at, true), exponent);
  double.setInt32(0, (exponent + 1023) << 20);
  double.setInt32(4, 0);
  // The sum is the only rounding: the rest scales by powers of two.
  return ((high * 2 ** 32 + low) / 2 ** 63) * double.getFloat64(0);
}

/** The numbers in extended format, which holds every double exactly. */
export function encodeFloat80(values: ArrayLike<number>): NewBytes {
  const bytes = allocateArray(Uint8Array, values.length * FLOAT80_BYTES);
  const fields = fieldsOf(bytes);
  for (let i = 0; i < values.length; i++) write(fields, i * FLOAT80_BYTES, values[i]);
  return bytes;
}

/** The nearest doubles, ties to even, as C's cast from `long double` gives them. */
export function decodeFloat80(bytes: Uint8Array): Float64Array {
  const values = allocateArray(Float64Array, bytes.length / FLOAT80_BYTES);
  const fields = fieldsOf(bytes);
  for (let i = 0; i < values.length; i++) {
    const top = fields.getUint16(i * FLOAT80_BYTES + 8, true);
    const magnitude = readMagnitude(fields, i * FLOAT80_BYTES, top & SPECIAL);
    values[i] = top > SPECIAL ? -magnitude : magnitude;
  }
  return values;
}
