// Logarithms and powers of float64 lanes.

// Numbers are loaded from memory, because V8 rebuilds a vector constant each time it is used.
// biome-ignore format: a table
const NUMBERS: usize = memory.data<f64>([
  1, 0.5, 52, -1, -1023, 1024, Math.LN2, 2 * Math.LOG2E, Math.SQRT1_2, f64.MIN_NORMAL_VALUE,
  4503599627370496.0, 4503599627370496.0 + 1023, 4503599627370496.0 + 2048, 1e-300,
]);

/** The places of the numbers above. */
export enum Is {
  One,
  Half,
  FiftyTwo,
  MinusOne,
  LeastExponent,
  MostExponent,
  Ln2,
  TwoOverLn2,
  RootHalf,
  LeastNormal,
  TwoTo52,
  /** Adding this rounds to an integer, and leaves its biased exponent in the low bits. */
  Rounder,
  WideRounder,
  Negligible,
}

/** A number in both lanes. */
export function number(place: Is): v128 {
  return v128.load64_splat(NUMBERS + 8 * place);
}

// atanh s = s + s³ · Σ s^2k / (2k + 3)
// biome-ignore format: a table
const ATANH: usize = memory.data<f64>([
  1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19, 1.0 / 21, 1.0 / 23, 1.0 / 25,
]);

// e^t = 1 + t · Σ t^k / (k + 1)!
// biome-ignore format: a table
const EXP: usize = memory.data<f64>([
  1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800,
  1.0 / 39916800, 1.0 / 479001600,
]);

function cubic(at: usize, z: v128, square: v128): v128 {
  const low = f64x2.add(v128.load64_splat(at), f64x2.mul(z, v128.load64_splat(at + 8)));
  const high = f64x2.add(v128.load64_splat(at + 16), f64x2.mul(z, v128.load64_splat(at + 24)));
  return f64x2.add(low, f64x2.mul(square, high));
}

/** Twelve terms of a series, grouped so that the chain of dependent operations is short (Estrin). */
function series(at: usize, z: v128): v128 {
  const square = f64x2.mul(z, z);
  const fourth = f64x2.mul(square, square);
  const last = f64x2.mul(fourth, inline.always(cubic(at + 64, z, square)));
  const rest = f64x2.mul(fourth, f64x2.add(inline.always(cubic(at + 32, z, square)), last));
  return f64x2.add(inline.always(cubic(at, z, square)), rest);
}

/** atanh s − s, for |s| up to about 0.2. */
function atanhExcess(s: v128): v128 {
  const z = f64x2.mul(s, s);
  return f64x2.mul(f64x2.mul(s, z), inline.always(series(ATANH, z)));
}

function clamp(value: v128, lowest: Is, highest: Is): v128 {
  return f64x2.pmin(f64x2.pmax(value, number(lowest)), number(highest));
}

/** x^p for x ≥ 0, as 2^(p · log2 x). `pHigh` is p rounded to float32. */
export function realPower(x: v128, p: v128, pHigh: v128): v128 {
  // x = m · 2^e with m in [√½, √2); subnormals are made normal first.
  const one = number(Is.One);
  const subnormal = f64x2.lt(x, number(Is.LeastNormal));
  const normal = v128.bitselect(f64x2.mul(x, number(Is.TwoTo52)), x, subnormal);
  const shifted = i64x2.add(normal, i64x2.sub(one, number(Is.RootHalf)));
  const m = i64x2.add(i64x2.shr_u(i64x2.shl(shifted, 12), 12), number(Is.RootHalf));
  const biased = v128.or(i64x2.shr_u(shifted, 52), number(Is.TwoTo52));
  const e = f64x2.sub(f64x2.sub(biased, number(Is.Rounder)), v128.and(subnormal, number(Is.FiftyTwo)));
  const s = f64x2.div(f64x2.sub(m, one), f64x2.add(m, one));
  const atanh = f64x2.add(s, inline.always(atanhExcess(s)));

  // pHigh · e is exact, so a large exponent costs no digits of the fraction r.
  const whole = f64x2.mul(pHigh, e);
  const rest = f64x2.add(f64x2.mul(f64x2.sub(p, pHigh), e), f64x2.mul(f64x2.mul(p, number(Is.TwoOverLn2)), atanh));
  const n = inline.always(clamp(f64x2.nearest(f64x2.add(whole, rest)), Is.LeastExponent, Is.MostExponent));
  const r = inline.always(clamp(f64x2.add(f64x2.sub(whole, n), rest), Is.MinusOne, Is.One));
  const t = f64x2.mul(r, number(Is.Ln2));
  const exp = f64x2.add(one, f64x2.mul(t, inline.always(series(EXP, t))));
  const power = f64x2.mul(exp, i64x2.shl(f64x2.add(n, number(Is.Rounder)), 52));

  // Zero, Infinity and NaN, the only values that doubling does not increase, are their own powers.
  return v128.bitselect(power, x, f64x2.gt(f64x2.add(x, x), x));
}

// Half a binade, and the offset that keeps a difference of exponents positive.
const EXPONENT_SHIFT: usize = memory.data<u64>([((<u64>1) << 51) + ((<u64>1) << 63), (<u64>1) << 63]);

/** x ln(x / y) − (x − y), for x and y that are 0 or from 1e-290 to 1; finite also where only y is 0. */
export function divergence(x: v128, y: v128): v128 {
  const top = f64x2.pmax(x, number(Is.Negligible));
  const bottom = f64x2.pmax(y, number(Is.Negligible));
  // The bits of a double are nearly its logarithm, so this finds the k for which `near` = y · 2^k is within 1.5 times x.
  const biased = i64x2.shr_u(i64x2.add(i64x2.sub(top, bottom), v128.load64_splat(EXPONENT_SHIFT)), 52);
  const near = i64x2.add(bottom, v128.xor(i64x2.shl(biased, 52), v128.load64_splat(EXPONENT_SHIFT + 8)));
  const k = f64x2.sub(v128.or(biased, number(Is.TwoTo52)), number(Is.WideRounder));
  const gap = f64x2.sub(top, near);
  const s = f64x2.div(gap, f64x2.add(top, near));
  // With 2xs = gap + s · gap, the gap drops out before it can cancel, and `far` is 0 for close x and y.
  const far = f64x2.sub(f64x2.mul(top, f64x2.mul(k, number(Is.Ln2))), f64x2.sub(near, bottom));
  const close = f64x2.add(f64x2.mul(s, gap), f64x2.mul(f64x2.add(top, top), inline.always(atanhExcess(s))));
  return f64x2.add(far, close);
}
