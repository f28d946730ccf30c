// IEEE half precision: a sign, 5 bits of exponent biased by 15, and 10 of fraction.
const SMALLEST = 1 / 16_777_216;

/** The value of a half float, given its 16 bits. */
export function halfValue(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  let size = exponent === 0 ? fraction * SMALLEST : (1024 + fraction) * (1 << (exponent - 1)) * SMALLEST;
  if (exponent === 31) size = fraction === 0 ? Infinity : NaN;
  return bits & 0x8000 ? -size : size;
}

let values: Float32Array | undefined;

/** Widens half floats into `out`, which is exact. */
export function widenHalves<Out extends Float32Array | Float64Array>(halves: Uint16Array, out: Out): Out {
  values ??= new Float32Array(65536).map((_, bits) => halfValue(bits));
  const table = values;
  for (let i = 0; i < halves.length; i++) out[i] = table[halves[i]];
  return out;
}
