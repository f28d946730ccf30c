// Steps that lose nothing: scaling by powers of two, and recovering what a sum or product rounded away.

/** About ⌊log₂|value|⌋, kept to where its power of two and the inverse are both doubles; 0 for NaN. */
export function exponentOf(value: number): number {
  return Math.min(Math.max(Math.floor(Math.log2(Math.abs(value))), -1023), 1023) || 0;
}

/** `value · 2^exponent`, also where that power itself is out of range. */
export function scaled(value: number, exponent: number): number {
  if (exponent === 0) return value;
  const clamped = Math.min(Math.max(exponent, -3000), 3000);
  const third = Math.trunc(clamped / 3);
  return value * 2 ** third * 2 ** third * 2 ** (clamped - 2 * third);
}

/** What rounding took from `a + b` (Knuth). */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

function upperHalf(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** What rounding took from `a · b` (Dekker), for factors below 2^996. */
export function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `a · b − c · d`, accurate however nearly the products cancel. */
export function productGap(a: number, b: number, c: number, d: number): number {
  const first = productError(a, b);
  const second = productError(c, d);
  return a * b - c * d + (first - second) + sumError(first, -second);
}
