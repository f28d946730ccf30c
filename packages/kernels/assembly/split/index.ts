// Sums whose factors are split into a coarse part, which adds up exactly, and a rest. See src/split/contract.ts.

// Each operand is followed by room for the zeros that round it up to a whole step.
const ROOM: usize = 32768 + 64;
const STEP: usize = 32;
const RUN: usize = 64 * STEP;

const GAP = 0;
const SQUARED_GAP = 1;
const PRODUCT = 2;

/** Where the first operand goes. */
export const X: usize = memory.data(2 * <i32>ROOM, 64);
/** Where the second operand goes. */
export const Y: usize = X + ROOM;
/** Where the two sums are left. */
export const SUMS: usize = memory.data(16, 16);

function coarse(v: v128, shift: v128): v128 {
  return f64x2.sub(f64x2.add(v, shift), shift);
}

function factorAt(term: i32, paired: bool, at: usize): v128 {
  return paired && term !== PRODUCT ? f64x2.sub(v128.load(at), v128.load(at, ROOM)) : v128.load(at);
}

function highTerm(term: i32, at: usize, high: v128, yShift: v128): v128 {
  if (term === GAP) return f64x2.abs(high);
  return f64x2.mul(high, term === PRODUCT ? inline.always(coarse(v128.load(at, ROOM), yShift)) : high);
}

function restTerm(term: i32, paired: bool, at: usize, factor: v128, high: v128, yShift: v128): v128 {
  const b = v128.load(at, ROOM);
  let low = f64x2.sub(factor, high);
  if (term === PRODUCT) {
    return f64x2.add(f64x2.mul(high, f64x2.sub(b, inline.always(coarse(b, yShift)))), f64x2.mul(low, b));
  }
  if (paired) {
    // What the subtraction rounded away (Knuth).
    const a = v128.load(at);
    const fromB = f64x2.sub(a, factor);
    low = f64x2.add(low, f64x2.add(f64x2.sub(a, f64x2.add(factor, fromB)), f64x2.sub(fromB, b)));
  }
  if (term === GAP) return v128.xor(low, v128.and(factor, f64x2.splat(-0)));
  return f64x2.mul(low, f64x2.add(high, factor));
}

function fold(term: i32, paired: bool, end: usize, xShift: v128, yShift: v128): void {
  let highs = f64x2.splat(0);
  let rests = highs;
  for (let at = X; at < end; ) {
    let rest = f64x2.splat(0);
    for (const stop = min(at + RUN, end); at < stop; at += STEP) {
      const first = inline.always(factorAt(term, paired, at));
      const second = inline.always(factorAt(term, paired, at + 16));
      const firstHigh = inline.always(coarse(first, xShift));
      const secondHigh = inline.always(coarse(second, xShift));
      const firstTerm = inline.always(highTerm(term, at, firstHigh, yShift));
      highs = f64x2.add(highs, f64x2.add(firstTerm, inline.always(highTerm(term, at + 16, secondHigh, yShift))));
      const firstRest = inline.always(restTerm(term, paired, at, first, firstHigh, yShift));
      const secondRest = inline.always(restTerm(term, paired, at + 16, second, secondHigh, yShift));
      rest = f64x2.add(rest, f64x2.add(firstRest, secondRest));
    }
    rests = f64x2.add(rests, rest);
  }
  store<f64>(SUMS, f64x2.extract_lane(highs, 0) + f64x2.extract_lane(highs, 1));
  store<f64>(SUMS, f64x2.extract_lane(rests, 0) + f64x2.extract_lane(rests, 1), 8);
}

/** Sums a term over `length` doubles. */
export function splitSum(term: i32, paired: bool, length: usize, xShift: f64, yShift: f64): void {
  const end = X + 8 * length;
  for (let at = end; at < end + STEP; at += 16) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), ROOM);
  }
  const first = f64x2.splat(xShift);
  const second = f64x2.splat(yShift);
  if (term === PRODUCT) inline.always(fold(PRODUCT, true, end, first, second));
  else if (term === GAP && paired) inline.always(fold(GAP, true, end, first, second));
  else if (term === GAP) inline.always(fold(GAP, false, end, first, second));
  else if (paired) inline.always(fold(SQUARED_GAP, true, end, first, second));
  else inline.always(fold(SQUARED_GAP, false, end, first, second));
}
