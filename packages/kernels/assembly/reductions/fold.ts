// The one loop behind every reduction, compiled once per element type, operation and walk.
// The last two are type parameters told apart by size: given as constant arguments, the optimiser
// merges the look-alike loops again and tests the argument at every step.
import { Cubes, Magnitudes, magnitudeMask, Squares } from '../terms';

/** Adds magnitudes. */
export const SUM: i32 = 1;
/** Adds squares. */
export const SQUARES: i32 = 2;
/** Adds cubed magnitudes. */
export const CUBES: i32 = 4;
/** Keeps the largest magnitude. */
export const MAXIMUM: i32 = 8;

/** Reads adjacent vectors. */
type Adjacent = i8;
/** Reads the differences between adjacent vectors and those `GAP` further on. */
type Fused = i16;
/** Reads vectors a given stride apart. */
type Strided = i32;

/** How far the second operand of a fused fold lies after the first, in bytes. */
export const GAP: usize = 65536 + 256;

/** The first two lanes of the last fold, as float64. */
export let low: v128 = f64x2.splat(0);
/** The other two lanes of the last float32 fold; zero after a float64 one. */
export let high: v128 = f64x2.splat(0);

function term<T, Operation, Walk>(x: usize, y: usize, mask: v128): v128 {
  const value = sizeof<Walk>() === sizeof<Fused>() ? v128.sub<T>(v128.load(x), v128.load(y)) : v128.load(x);
  if (sizeof<Operation>() === SQUARES) return changetype<Squares>(0).ofGap<T>(value, mask);
  if (sizeof<Operation>() === CUBES) return changetype<Cubes>(0).ofGap<T>(value, mask);
  return changetype<Magnitudes>(0).ofGap<T>(value, mask);
}

function join<T, Operation>(a: v128, b: v128): v128 {
  if (sizeof<Operation>() !== MAXIMUM) return v128.add<T>(a, b);
  // Magnitudes order as their bits do, NaN on top. There is no 64-bit integer maximum, and pmax
  // drops a NaN in b, so that lane is set to all ones, which is a NaN as well.
  return sizeof<T>() === 4 ? i32x4.max_s(a, b) : v128.or(f64x2.pmax(a, b), f64x2.ne(b, b));
}

function fourTerms<T, Operation, Walk>(x: usize, y: usize, step: usize, mask: v128): v128 {
  const a = inline.always(term<T, Operation, Walk>(x, y, mask));
  const b = inline.always(term<T, Operation, Walk>(x + step, y + step, mask));
  const c = inline.always(term<T, Operation, Walk>(x + 2 * step, y + 2 * step, mask));
  const d = inline.always(term<T, Operation, Walk>(x + 3 * step, y + 3 * step, mask));
  const first = inline.always(join<T, Operation>(a, b));
  const second = inline.always(join<T, Operation>(c, d));
  return inline.always(join<T, Operation>(first, second));
}

// Lanes take at most RUN rounded additions before they move to a compensated (or wider) total,
// which bounds the error whatever the length.
const RUN: usize = 8;

function loop<T, Operation, Walk>(x: usize, stride: usize, vectors: usize, tail: v128): void {
  const step: usize = sizeof<Walk>() === sizeof<Strided>() ? stride : 16;
  const mask = magnitudeMask<T>();
  const zero = f64x2.splat(0);
  let total = zero;
  let other = zero;
  let left = vectors;
  const last = x + vectors * step;
  let run = v128.and(inline.always(term<T, Operation, Walk>(last, last + GAP, mask)), tail);
  do {
    if (left < 8) {
      for (; left > 0; left--, x += step) {
        const single = inline.always(term<T, Operation, Walk>(x, x + GAP, mask));
        run = inline.always(join<T, Operation>(run, single));
      }
    } else {
      const octets = min(left >> 3, RUN);
      const end = x + 8 * octets * step;
      left -= octets << 3;
      let y = x + GAP;
      do {
        const first = inline.always(fourTerms<T, Operation, Walk>(x, y, step, mask));
        const second = inline.always(fourTerms<T, Operation, Walk>(x + 4 * step, y + 4 * step, step, mask));
        const octet = inline.always(join<T, Operation>(first, second));
        run = inline.always(join<T, Operation>(run, octet));
        x += 8 * step;
        y += 8 * step;
      } while (x < end);
    }
    if (sizeof<T>() === 4) {
      total = inline.always(join<f64, Operation>(total, f64x2.promote_low_f32x4(run)));
      other = inline.always(join<f64, Operation>(other, f64x2.promote_low_f32x4(v128.shuffle<f64>(run, run, 1, 1))));
    } else if (sizeof<Operation>() === MAXIMUM) {
      total = inline.always(join<f64, Operation>(total, run));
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

function choose<T, Walk>(operation: i32, x: usize, stride: usize, vectors: usize, tail: v128): void {
  if (operation === SQUARES) loop<T, i16, Walk>(x, stride, vectors, tail);
  else if (operation === SUM) loop<T, i8, Walk>(x, stride, vectors, tail);
  else if (operation === CUBES) loop<T, i32, Walk>(x, stride, vectors, tail);
  else loop<T, i64, Walk>(x, stride, vectors, tail);
}

/** Reduces `count` adjacent elements to one number; or, for the sum or squares of float32, their gaps to those `GAP` on. */
export function foldRun<T>(operation: i32, fused: bool, x: usize, count: usize): f64 {
  const bytes = count * sizeof<T>();
  const tail = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(<i32>(bytes & 15)));
  // Every loop adds to the bundle, so only the commonest are fused, and only squares gain from constant offsets.
  if (sizeof<T>() === 4 && fused) {
    if (operation === SQUARES) loop<T, i16, Fused>(x, 16, bytes >> 4, tail);
    else loop<T, i8, Fused>(x, 16, bytes >> 4, tail);
  } else if (operation === SQUARES) loop<T, i16, Adjacent>(x, 16, bytes >> 4, tail);
  else choose<T, Strided>(operation, x, 16, bytes >> 4, tail);
  const lanes = operation === MAXIMUM ? f64x2.max(low, high) : f64x2.add(low, high);
  const first = f64x2.extract_lane(lanes, 0);
  const second = f64x2.extract_lane(lanes, 1);
  return operation === MAXIMUM ? max(first, second) : first + second;
}

/** Reduces `vectors` vectors that lie `stride` bytes apart, lane by lane, into `low` and `high`. */
export function foldLanes<T>(operation: i32, x: usize, stride: usize, vectors: usize): void {
  choose<T, Strided>(operation, x, stride, vectors, f64x2.splat(0));
}
