// Sums over two vectors that the caller has copied into this module's memory.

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
export const SUMS: usize = memory.data(32, 16);
// For each sum, two lanes of totals and two of their rounding errors.
const TOTALS: usize = memory.data(96, 16);

function pad(bytes: usize): void {
  if (bytes % STEP === 0) return;
  for (let at = X + bytes; at < X + bytes + STEP; at += 16) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), GAP);
  }
}

function addRun<T>(totals: usize, fresh: bool, run: v128): void {
  let addend = run;
  if (sizeof<T>() === 4) {
    const high = f64x2.promote_low_f32x4(v128.shuffle<f64>(run, run, 1, 1));
    addend = f64x2.add(f64x2.promote_low_f32x4(run), high);
  }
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

function twoProducts<T>(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.add<T>(v128.mul<T>(a, b), v128.mul<T>(c, d));
}

function fold<T>(squares: bool, resume: bool, bytes: usize): void {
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
      const firstXy = inline.always(twoProducts<T>(x0, y0, x1, y1));
      const firstXx = inline.always(twoProducts<T>(x0, x0, x1, x1));
      const firstYy = inline.always(twoProducts<T>(y0, y0, y1, y1));
      const x2 = v128.load(at, 32);
      const x3 = v128.load(at, 48);
      const y2 = v128.load(at, GAP + 32);
      const y3 = v128.load(at, GAP + 48);
      xy = v128.add<T>(xy, v128.add<T>(firstXy, inline.always(twoProducts<T>(x2, y2, x3, y3))));
      if (!squares) continue;
      xx = v128.add<T>(xx, v128.add<T>(firstXx, inline.always(twoProducts<T>(x2, x2, x3, x3))));
      yy = v128.add<T>(yy, v128.add<T>(firstYy, inline.always(twoProducts<T>(y2, y2, y3, y3))));
    }
    inline.always(addRun<T>(TOTALS, fresh, xy));
    if (squares) {
      inline.always(addRun<T>(TOTALS + 32, fresh, xx));
      inline.always(addRun<T>(TOTALS + 64, fresh, yy));
    }
    fresh = false;
  } while (at < end);
}

/** Sums the products of `bytes` of floats, and their `squares` if asked; to `resume` adds to the last call's sums. */
export function products(wide: bool, squares: bool, resume: bool, bytes: usize): void {
  inline.always(pad(bytes));
  if (wide && squares) inline.always(fold<f64>(true, resume, bytes));
  else if (wide) inline.always(fold<f64>(false, resume, bytes));
  else if (squares) inline.always(fold<f32>(true, resume, bytes));
  else inline.always(fold<f32>(false, resume, bytes));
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
