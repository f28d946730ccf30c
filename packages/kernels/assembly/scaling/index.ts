// Quotients and weighted elements of data that the caller has copied into this module's memory.
import { Squares } from '../terms';

// Each region is followed by slack, since the last step of a loop passes the end of its data.
const REGION: i32 = 32768 + 256;

/** Where the first operand goes. */
export const X: usize = memory.data(REGION, 64);
/** Where the second operand of a difference goes. */
export const Y: usize = memory.data(REGION, 64);
/** Where the divisors or weights go, as float64. */
export const FACTORS: usize = memory.data(REGION, 64);
/** Where results are left. */
export const OUT: usize = memory.data(REGION, 64);

function loadPair<T>(at: usize): v128 {
  return sizeof<T>() === 8 ? v128.load(at) : f64x2.promote_low_f32x4(v128.load_zero<u64>(at));
}

/** One vector of quotients. For float32 the factors are reciprocals. */
function quotients<T>(at: usize, low: v128, high: v128): v128 {
  if (sizeof<T>() === 8) return f64x2.div(v128.load(at, X), low);
  const first = f32x4.demote_f64x2_zero(f64x2.mul(inline.always(loadPair<T>(X + at)), low));
  const second = f32x4.demote_f64x2_zero(f64x2.mul(inline.always(loadPair<T>(X + at + 8)), high));
  return v128.shuffle<f64>(first, second, 0, 2);
}

// What a row writes past its end is overwritten by the next one.
function divideTile<T>(byRow: bool, height: usize, width: usize): void {
  const rowBytes = width * sizeof<T>();
  for (let row: usize = 0; row < height; row++) {
    let at = row * rowBytes;
    const end = at + rowBytes;
    if (byRow) {
      const factor = v128.load64_splat(8 * row, FACTORS);
      for (; at < end; at += 16) v128.store(at, inline.always(quotients<T>(at, factor, factor)), OUT);
    } else {
      for (let from = FACTORS; at < end; at += 16, from += 128 / sizeof<T>()) {
        v128.store(at, inline.always(quotients<T>(at, v128.load(from), v128.load(from, 16))), OUT);
      }
    }
  }
}

/** Replaces `count` divisors by their reciprocals, which is how `divide` takes them for float32. */
export function invert(count: usize): void {
  const one = f64x2.splat(1);
  for (let at = FACTORS; at < FACTORS + 8 * count; at += 16) v128.store(at, f64x2.div(one, v128.load(at)));
}

/** Divides each row, or else each column, of a row-major tile. */
export function divide(wide: bool, byRow: bool, height: usize, width: usize): void {
  if (wide) divideTile<f64>(byRow, height, width);
  else divideTile<f32>(byRow, height, width);
}

function products<T>(paired: bool, i: usize): v128 {
  let value = inline.always(loadPair<T>(X + i * sizeof<T>()));
  if (paired) value = f64x2.sub(value, inline.always(loadPair<T>(Y + i * sizeof<T>())));
  return f64x2.mul(value, v128.load(8 * i, FACTORS));
}

function weighAll<T>(paired: bool, count: usize): void {
  for (let i: usize = 0; i < count; i += 4) {
    v128.store(8 * i, inline.always(products<T>(paired, i)), OUT);
    v128.store(8 * i, inline.always(products<T>(paired, i + 2)), OUT + 16);
  }
}

/** Writes `count` products of a weight and an element, or a difference if `paired`. */
export function weigh(wide: bool, paired: bool, count: usize): void {
  if (wide) weighAll<f64>(paired, count);
  else weighAll<f32>(paired, count);
}

function squaresAt<T>(paired: bool, i: usize): v128 {
  const first = inline.always(products<T>(paired, i));
  const second = inline.always(products<T>(paired, i + 2));
  return f64x2.add(changetype<Squares>(0).ofGap<f64>(first, first), changetype<Squares>(0).ofGap<f64>(second, second));
}

// A lane takes 8 rounded additions before it moves to a compensated total.
const RUN: usize = 64;

function sumSquares<T>(paired: bool, count: usize): f64 {
  // Zeros round the operands up to a whole run.
  const padding = -count % RUN;
  if (padding > 0) {
    memory.fill(X + count * sizeof<T>(), 0, padding * sizeof<T>());
    memory.fill(Y + count * sizeof<T>(), 0, padding * sizeof<T>());
    memory.fill(FACTORS + 8 * count, 0, 8 * padding);
  }
  let total = f64x2.splat(0);
  let error = total;
  for (let i: usize = 0; i < count; ) {
    let run = f64x2.splat(0);
    const end = i + RUN;
    do {
      const low = inline.always(squaresAt<T>(paired, i));
      run = f64x2.add(run, f64x2.add(low, inline.always(squaresAt<T>(paired, i + 4))));
      i += 8;
    } while (i < end);
    const addend = f64x2.sub(run, error);
    const next = f64x2.add(total, addend);
    error = f64x2.sub(f64x2.sub(next, total), addend);
    total = next;
  }
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}

/** The sum of the squares of those products. */
export function weighedSquares(wide: bool, paired: bool, count: usize): f64 {
  return wide ? sumSquares<f64>(paired, count) : sumSquares<f32>(paired, count);
}
