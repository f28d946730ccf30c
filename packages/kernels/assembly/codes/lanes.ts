/** Eight codes as 16-bit lanes. */
export function widen<T>(at: usize): v128 {
  return isSigned<T>() ? v128.load8x8_s(at) : v128.load8x8_u(at);
}

/** The sum of four 32-bit lanes. */
export function sumOfLanes(v: v128): i32 {
  const halves = i32x4.add(v, i32x4.shuffle(v, v, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

/** The sum of each vector's four lanes, as the lanes of one. */
export function sumsOfLanes(a: v128, b: v128, c: v128, d: v128): v128 {
  const first = i32x4.add(i32x4.shuffle(a, b, 0, 4, 1, 5), i32x4.shuffle(a, b, 2, 6, 3, 7));
  const second = i32x4.add(i32x4.shuffle(c, d, 0, 4, 1, 5), i32x4.shuffle(c, d, 2, 6, 3, 7));
  return i32x4.add(i64x2.shuffle(first, second, 0, 2), i64x2.shuffle(first, second, 1, 3));
}

/** Adds the products of two vectors of 16-bit lanes, in pairs, to `sums`. */
export function addProducts(sums: v128, x: v128, y: v128): v128 {
  return i32x4.add(sums, i32x4.dot_i16x8_s(x, y));
}
