// Each row leaves three doubles at `sums`: its scale, the sum of its codes' squares, and that of what rounding lost.
import { addProducts, sumOfLanes, widen } from './lanes';

let isUnit: bool;
let origin: usize;
let gain: f64;
let leastPeak: f32;
let mostPeak: f32;
let leastSquares: f64;
let mostSquares: f64;

/** Sets the frame, and the ranges of a row's largest element and of its squares. The origin is padded with zeros. */
export function setFrame(unit: bool, at: usize, factor: f64, least: f32, most: f32, floor: f64, ceiling: f64): void {
  isUnit = unit;
  origin = at;
  gain = factor;
  leastPeak = least;
  mostPeak = most;
  leastSquares = floor;
  mostSquares = ceiling;
}

/** Copies a row as doubles, followed by 16 zeros. */
function stage(wide: bool, row: usize, width: usize, to: usize): void {
  const end = to + 8 * width;
  if (wide) memory.copy(to, row, 8 * width);
  else {
    for (let at = to; at < end; at += 32, row += 16) {
      v128.store(at, f64x2.promote_low_f32x4(v128.load64_zero(row)));
      v128.store(at, f64x2.promote_low_f32x4(v128.load64_zero(row, 8)), 16);
    }
  }
  for (let at = end; at < end + 128; at += 16) v128.store(at, f64x2.splat(0));
}

function inverseLength(row: usize, padded: usize): f64 {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let at = row, end = row + 8 * padded; at < end; at += 64) {
    a = f64x2.add(a, f64x2.mul(v128.load(at), v128.load(at)));
    b = f64x2.add(b, f64x2.mul(v128.load(at, 16), v128.load(at, 16)));
    c = f64x2.add(c, f64x2.mul(v128.load(at, 32), v128.load(at, 32)));
    d = f64x2.add(d, f64x2.mul(v128.load(at, 48), v128.load(at, 48)));
  }
  const all = f64x2.add(f64x2.add(a, b), f64x2.add(c, d));
  const sum = f64x2.extract_lane(all, 0) + f64x2.extract_lane(all, 1);
  return sum >= leastSquares && sum <= mostSquares ? 1 / Math.sqrt(sum) : NaN;
}

/** Moves a row to the frame, in place and as float32. Gives its largest magnitude. */
function frame(row: usize, padded: usize): f32 {
  const factor = f64x2.splat(isUnit ? inverseLength(row, padded) : 1);
  const gains = f64x2.splat(gain);
  const from = origin;
  let peaks = f32x4.splat(leastPeak);
  for (let at: usize = 0; at < 8 * padded; at += 32) {
    const low = f64x2.mul(f64x2.sub(f64x2.mul(v128.load(row + at), factor), v128.load(from + at)), gains);
    const high = f64x2.mul(f64x2.sub(f64x2.mul(v128.load(row + at, 16), factor), v128.load(from + at, 16)), gains);
    const four = i64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
    v128.store(row + (at >> 1), four);
    // Without their signs, floats order as their bits do, NaN on top.
    peaks = i32x4.max_u(peaks, i32x4.shr_u(i32x4.shl(four, 1), 1));
  }
  peaks = i32x4.max_u(peaks, i32x4.shuffle(peaks, peaks, 2, 3, 0, 1));
  return f32x4.extract_lane(i32x4.max_u(peaks, i32x4.shuffle(peaks, peaks, 1, 0, 3, 2)), 0);
}

// Adding this rounds a small float to a whole number, which then stands in its low bits.
const ROUNDER: f32 = 12582912;

function round(row: usize, padded: usize, peak: f32, codes: usize, sums: usize): void {
  const inverse = f32x4.splat(127 / peak);
  const rounder = f32x4.splat(ROUNDER);
  let squares = i32x4.splat(0);
  let lost = f32x4.splat(0);
  for (const end = codes + padded; codes < end; codes += 8, row += 32) {
    const low = f32x4.mul(v128.load(row), inverse);
    const high = f32x4.mul(v128.load(row, 16), inverse);
    const lowBits = f32x4.add(low, rounder);
    const highBits = f32x4.add(high, rounder);
    const lowGap = f32x4.sub(low, f32x4.sub(lowBits, rounder));
    const highGap = f32x4.sub(high, f32x4.sub(highBits, rounder));
    lost = f32x4.add(lost, f32x4.add(f32x4.mul(lowGap, lowGap), f32x4.mul(highGap, highGap)));
    const eight = i16x8.narrow_i32x4_s(i32x4.sub(lowBits, rounder), i32x4.sub(highBits, rounder));
    squares = inline.always(addProducts(squares, eight, eight));
    v128.store64_lane(codes, i8x16.narrow_i16x8_s(eight, eight), 0);
  }
  lost = f32x4.add(lost, i32x4.shuffle(lost, lost, 2, 3, 0, 1));
  store<f64>(sums, peak <= mostPeak ? <f64>peak / 127 : NaN);
  store<f64>(sums, <f64>inline.always(sumOfLanes(squares)), 8);
  store<f64>(sums, <f64>(f32x4.extract_lane(lost, 0) + f32x4.extract_lane(lost, 1)), 16);
}

/** Codes rows of float32, or of float64 if `wide`. */
export function encode(
  wide: bool,
  rows: usize,
  count: usize,
  width: usize,
  scratch: usize,
  codes: usize,
  sums: usize,
): void {
  const padded = (width + 7) & ~7;
  for (let row: usize = 0; row < count; row++) {
    stage(wide, rows + row * width * (wide ? 8 : 4), width, scratch);
    round(scratch, padded, frame(scratch, padded), codes + row * width, sums + 24 * row);
  }
}

function squaresOf<T>(row: usize, width: usize): i32 {
  let squares = i32x4.splat(0);
  let at = row;
  for (const end = row + (width & ~7); at < end; at += 8) {
    const eight = inline.always(widen<T>(at));
    squares = inline.always(addProducts(squares, eight, eight));
  }
  let sum = inline.always(sumOfLanes(squares));
  for (; at < row + width; at++) sum += <i32>load<T>(at) * <i32>load<T>(at);
  return sum;
}

/** Writes only the sum of squares, for rows that are their own codes. */
export function sumSquares(signed: bool, codes: usize, count: usize, width: usize, sums: usize): void {
  for (let row: usize = 0; row < count; row++, codes += width) {
    store<f64>(sums + 24 * row, <f64>(signed ? squaresOf<i8>(codes, width) : squaresOf<u8>(codes, width)), 8);
  }
}
