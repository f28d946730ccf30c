// Sums over two vectors that the caller has copied into this module's memory.
import { addByteGaps, addByteProducts } from './bytes';
import { ORDERED, sumProducts } from './order';

// Each operand is followed by room for the zeros that round it up to a whole step.
const GAP: usize = 32768 + 256;
const STEP: usize = 64;
// Lanes take this many rounded additions before they move to a compensated total, which bounds the error.
const RUN: usize = 16;

/** Where the first operand goes. */
export const X: usize = memory.data(2 * <i32>GAP, 64);
/** Where the second operand goes. */
export const Y: usize = X + GAP;
/** Where Σxy, Σx² and Σy² are left, as float64. */
export const SUMS: usize = ORDERED;
// For each sum of float32 terms, two lanes of totals and two of their rounding errors.
const TOTALS: usize = memory.data(96, 16);

function pad(bytes: usize): void {
  if (bytes % STEP === 0) return;
  for (let at = X + bytes; at < X + bytes + STEP; at += 16) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), GAP);
  }
}

function addRun(totals: usize, fresh: bool, run: v128): void {
  const high = f64x2.promote_low_f32x4(v128.shuffle<f64>(run, run, 1, 1));
  let addend = f64x2.add(f64x2.promote_low_f32x4(run), high);
  if (fresh) {
    v128.store(totals, addend);
    v128.store(totals, f64x2.splat(0), 16);
    return;
  }
  const total = v128.load(totals);
  addend = f64x2.sub(addend, v128.load(totals, 16));
  const next = f64x2.add(total, addend);
  v128.store(totals, next);
  v128.store(totals, f64x2.sub(f64x2.sub(next, total), addend), 16);
}

function twoProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), f32x4.mul(c, d));
}

function foldNarrow(squares: bool, resume: bool, bytes: usize): void {
  const end = X + bytes;
  let at = X;
  let fresh = !resume;
  do {
    let xy = f64x2.splat(0);
    let xx = xy;
    let yy = xy;
    for (const stop = min(at + RUN * STEP, end); at < stop; at += STEP) {
      const x0 = v128.load(at);
      const x1 = v128.load(at, 16);
      const y0 = v128.load(at, GAP);
      const y1 = v128.load(at, GAP + 16);
      const firstXy = inline.always(twoProducts(x0, y0, x1, y1));
      const firstXx = inline.always(twoProducts(x0, x0, x1, x1));
      const firstYy = inline.always(twoProducts(y0, y0, y1, y1));
      const x2 = v128.load(at, 32);
      const x3 = v128.load(at, 48);
      const y2 = v128.load(at, GAP + 32);
      const y3 = v128.load(at, GAP + 48);
      xy = f32x4.add(xy, f32x4.add(firstXy, inline.always(twoProducts(x2, y2, x3, y3))));
      if (!squares) continue;
      xx = f32x4.add(xx, f32x4.add(firstXx, inline.always(twoProducts(x2, x2, x3, x3))));
      yy = f32x4.add(yy, f32x4.add(firstYy, inline.always(twoProducts(y2, y2, y3, y3))));
    }
    inline.always(addRun(TOTALS, fresh, xy));
    if (squares) {
      inline.always(addRun(TOTALS + 32, fresh, xx));
      inline.always(addRun(TOTALS + 64, fresh, yy));
    }
    fresh = false;
  } while (at < end);
}

/** Sums the products of `bytes` of floats, and their `squares` if asked; to `resume` adds to the last call's sums. */
export function products(wide: bool, squares: bool, resume: bool, bytes: usize): void {
  if (wide) {
    sumProducts(squares, X, GAP, bytes, resume);
    return;
  }
  inline.always(pad(bytes));
  if (squares) inline.always(foldNarrow(true, resume, bytes));
  else inline.always(foldNarrow(false, resume, bytes));
  store<f64>(SUMS, load<f64>(TOTALS) + load<f64>(TOTALS, 8));
  store<f64>(SUMS, load<f64>(TOTALS, 32) + load<f64>(TOTALS, 40), 8);
  store<f64>(SUMS, load<f64>(TOTALS, 64) + load<f64>(TOTALS, 72), 16);
}

/** The number of bits in which the first `bytes` of the operands differ. */
export function bits(bytes: usize): i32 {
  pad(bytes);
  let count: u64 = 0;
  for (let at = X; at < X + bytes; at += 32) {
    count += popcnt(load<u64>(at) ^ load<u64>(at, GAP)) + popcnt(load<u64>(at, 8) ^ load<u64>(at, GAP + 8));
    count += popcnt(load<u64>(at, 16) ^ load<u64>(at, GAP + 16)) + popcnt(load<u64>(at, 24) ^ load<u64>(at, GAP + 24));
  }
  return <i32>count;
}

/** Sums over 8-bit integers: `term` 0 is |x − y|, 1 is (x − y)², and any other gives the three sums of a cosine. */
export function byteSums(term: i32, signed: bool, resume: bool, bytes: usize): void {
  inline.always(pad(bytes));
  if (!resume) {
    v128.store(SUMS, f64x2.splat(0));
    store<f64>(SUMS, 0, 16);
  }
  if (term > 1 && signed) inline.always(addByteProducts<i8>(SUMS, X, GAP, bytes));
  else if (term > 1) inline.always(addByteProducts<u8>(SUMS, X, GAP, bytes));
  else if (signed) inline.always(addByteGaps<i8>(SUMS, term === 1, X, GAP, bytes));
  else inline.always(addByteGaps<u8>(SUMS, term === 1, X, GAP, bytes));
}
