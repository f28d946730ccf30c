// IEEE half precision: a sign, 5 bits of exponent biased by 15, and 10 of fraction.
const SMALLEST = 1 / 16_777_216;
const INFINITE = 0x7c00;

function halfValue(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  let size = exponent === 0 ? fraction * SMALLEST : (1024 + fraction) * (1 << (exponent - 1)) * SMALLEST;
  if (exponent === 31) size = fraction === 0 ? Infinity : NaN;
  return bits & 0x8000 ? -size : size;
}

let values: Float32Array | undefined;

/** Widens half floats into `out`, which is exact. */
export function widenHalves(halves: Uint16Array, out: Float32Array): Float32Array {
  values ??= new Float32Array(65536).map((_, bits) => halfValue(bits));
  const table = values;
  for (let i = 0; i < halves.length; i++) out[i] = table[halves[i]];
  return out;
}

/** The bits of the nearest half float, ties to even; undefined for a finite number that would overflow. */
export function halfBits(value: number): number | undefined {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  if (!Number.isFinite(value)) return sign | INFINITE;
  if (Math.abs(value) >= 65520) return undefined;
  const units = Math.abs(value) / SMALLEST;
  // The bits beyond the 11 that a significand keeps.
  const shift = 32 - Math.clz32(units / 2048);
  // Adding 2^52 leaves no room for a fraction, so the addition itself rounds. A carry moves on into the exponent.
  const significand = units / (1 << shift) + 2 ** 52 - 2 ** 52;
  return sign | ((shift << 10) + significand);
}
