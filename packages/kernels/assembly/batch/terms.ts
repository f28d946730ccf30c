// What is summed over the coordinates of a pair. The numbers match src/batch/contract.ts.

/** (x − y)² */
export const SQUARES: i32 = 0;
/** |x − y| */
export const MAGNITUDES: i32 = 1;
/** The largest |x − y|, in place of a sum. */
export const LARGEST: i32 = 2;
/** x·y */
export const PRODUCTS: i32 = 3;
/** The bits in which x and y differ, counted per byte. */
export const BITS: i32 = 4;

/** One term per lane. */
export function termOf<T>(term: i32, x: v128, y: v128): v128 {
  if (term === BITS) return i8x16.popcnt(v128.xor(x, y));
  if (term === PRODUCTS) return v128.mul<T>(x, y);
  const difference = v128.sub<T>(x, y);
  return term === SQUARES ? v128.mul<T>(difference, difference) : v128.abs<T>(difference);
}

/** Two partial results as one. */
export function join<T>(term: i32, a: v128, b: v128): v128 {
  if (term === BITS) return i8x16.add(a, b);
  return term === LARGEST ? v128.pmax<T>(a, b) : v128.add<T>(a, b);
}

/** The upper two float32 lanes, as float64. */
export function promoteHigh(lanes: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<f64>(lanes, lanes, 1, 1));
}
