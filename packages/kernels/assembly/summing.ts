// How a loop takes in a term `K` of lanes `T`. What it reads per coordinate is a type argument too, told by its size.

/** Nothing is read per coordinate. */
export type Plain = i8;
/** A weight multiplies each term. */
export type Weighted = i16;
/** The term is given half the coordinate's period. */
export type Periodic = i32;

/** One term per lane. */
export function termOf<K, T, Mode>(x: v128, y: v128, c: v128, mask: v128): v128 {
  const term = changetype<K>(0).of<T>(x, y, c, mask);
  return sizeof<Mode>() === sizeof<Weighted>() ? v128.mul<T>(term, c) : term;
}

/** Two partial results as one. */
export function join<K, T>(a: v128, b: v128): v128 {
  if (isDefined(changetype<K>(0).countsBytes)) return i8x16.add(a, b);
  return isDefined(changetype<K>(0).keepsLargest) ? v128.pmax<T>(a, b) : v128.add<T>(a, b);
}

/** The upper two float32 lanes, as float64. */
export function promoteHigh(lanes: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<f64>(lanes, lanes, 1, 1));
}
