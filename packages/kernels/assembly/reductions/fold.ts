// The one loop behind every reduction. The build inlines it once per element type and operation.

/** Adds magnitudes. */
export const SUM: i32 = 1;
/** Adds squares. */
export const SQUARES: i32 = 2;
/** Adds cubed magnitudes. */
export const CUBES: i32 = 3;
/** Keeps the largest magnitude. */
export const MAXIMUM: i32 = 4;

/** The first two lanes of the last fold, as float64. */
export let low: v128 = f64x2.splat(0);
/** The other two lanes of the last float32 fold; zero after a float64 one. */
export let high: v128 = f64x2.splat(0);

/** The upper two float32 lanes, as float64. */
export function promoteHigh(lanes: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<f64>(lanes, lanes, 1, 1));
}

function term<T>(operation: i32, fused: bool, x: usize, gap: usize): v128 {
  const value = fused ? v128.sub<T>(v128.load(x), v128.load(x + gap)) : v128.load(x);
  if (operation === SQUARES) return v128.mul<T>(value, value);
  if (operation === CUBES) return v128.mul<T>(v128.mul<T>(value, value), v128.abs<T>(value));
  return v128.abs<T>(value);
}

function join<T>(operation: i32, a: v128, b: v128): v128 {
  if (operation !== MAXIMUM) return v128.add<T>(a, b);
  // Magnitudes order as their bits do, NaN on top. There is no 64-bit integer maximum, and pmax
  // drops a NaN in b, so that lane is set to all ones, which is a NaN as well.
  return sizeof<T>() === 4 ? i32x4.max_s(a, b) : v128.or(f64x2.pmax(a, b), f64x2.ne(b, b));
}

function fourTerms<T>(operation: i32, fused: bool, x: usize, gap: usize, stride: usize): v128 {
  const a = inline.always(term<T>(operation, fused, x, gap));
  const b = inline.always(term<T>(operation, fused, x + stride, gap));
  const c = inline.always(term<T>(operation, fused, x + 2 * stride, gap));
  const d = inline.always(term<T>(operation, fused, x + 3 * stride, gap));
  const first = inline.always(join<T>(operation, a, b));
  const second = inline.always(join<T>(operation, c, d));
  return inline.always(join<T>(operation, first, second));
}

// Lanes take at most RUN rounded additions before they move to a compensated (or wider) total,
// which bounds the error whatever the length.
const RUN: usize = 8;

function loop<T>(operation: i32, fused: bool, x: usize, gap: usize, stride: usize, vectors: usize, tail: v128): void {
  const zero = f64x2.splat(0);
  let total = zero;
  let other = zero;
  let left = vectors;
  let run = v128.and(inline.always(term<T>(operation, fused, x + vectors * stride, gap)), tail);
  do {
    if (left < 8) {
      for (; left > 0; left--, x += stride) {
        const single = inline.always(term<T>(operation, fused, x, gap));
        run = inline.always(join<T>(operation, run, single));
      }
    } else {
      const octets = min(left >> 3, RUN);
      left -= octets << 3;
      for (const end = x + 8 * octets * stride; x < end; x += 8 * stride) {
        const first = inline.always(fourTerms<T>(operation, fused, x, gap, stride));
        const second = inline.always(fourTerms<T>(operation, fused, x + 4 * stride, gap, stride));
        const octet = inline.always(join<T>(operation, first, second));
        run = inline.always(join<T>(operation, run, octet));
      }
    }
    if (sizeof<T>() === 4) {
      total = inline.always(join<f64>(operation, total, f64x2.promote_low_f32x4(run)));
      other = inline.always(join<f64>(operation, other, promoteHigh(run)));
    } else if (operation === MAXIMUM) {
      total = inline.always(join<f64>(operation, total, run));
    } else {
      const addend = f64x2.sub(run, other);
      const next = f64x2.add(total, addend);
      other = f64x2.sub(f64x2.sub(next, total), addend);
      total = next;
    }
    run = zero;
  } while (left > 0);
  low = total;
  high = sizeof<T>() === 4 ? other : zero;
}

function choose<T>(operation: i32, fused: bool, x: usize, gap: usize, stride: usize, vectors: usize, tail: v128): void {
  if (operation === SQUARES) inline.always(loop<T>(SQUARES, fused, x, gap, stride, vectors, tail));
  else if (operation === SUM) inline.always(loop<T>(SUM, fused, x, gap, stride, vectors, tail));
  else if (operation === CUBES) inline.always(loop<T>(CUBES, fused, x, gap, stride, vectors, tail));
  else inline.always(loop<T>(MAXIMUM, fused, x, gap, stride, vectors, tail));
}

/** How far the second operand of a fused fold lies after the first, in bytes. A constant costs no register. */
export const GAP: usize = 32768 + 256;

/** Reduces `count` adjacent elements, or their differences from those `GAP` further on, to one number. */
export function foldRun<T>(operation: i32, fused: bool, x: usize, count: usize): f64 {
  const bytes = count * sizeof<T>();
  const tail = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(<i32>(bytes & 15)));
  if (fused) inline.always(choose<T>(operation, true, x, GAP, 16, bytes >> 4, tail));
  else inline.always(choose<T>(operation, false, x, 0, 16, bytes >> 4, tail));
  const lanes = inline.always(join<f64>(operation, low, high));
  const first = f64x2.extract_lane(lanes, 0);
  const second = f64x2.extract_lane(lanes, 1);
  return operation === MAXIMUM ? max(first, second) : first + second;
}

/** Reduces `vectors` vectors that lie `stride` bytes apart, lane by lane, into `low` and `high`. */
export function foldLanes<T>(operation: i32, x: usize, stride: usize, vectors: usize): void {
  inline.always(choose<T>(operation, false, x, 0, stride, vectors, f64x2.splat(0)));
}
