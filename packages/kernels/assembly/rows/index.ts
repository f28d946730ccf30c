// One sum for each pair of rows of two tiles that the caller has copied into this module's memory.
import { ORDERED, sumGaps, sumProducts } from '../pairs/order';
import { Magnitudes, magnitudeMask, Products, Squares } from '../terms';

// A tile is followed by slack, since loops read past their rows and mask or drop what they find.
const REGION: i32 = 16384 + 256;
const SUMS: usize = 16384 + 64;

/** Where the first tile goes. */
export const X: usize = memory.data(REGION, 64);
/** Where the second tile goes, or the one row that meets them all. */
export const Y: usize = memory.data(REGION, 64);
/** Where the results are left, as float64. For cosines, each row's Σx² and Σy² follow. */
export const OUT: usize = memory.data(3 * <i32>SUMS, 64);

/** The products of a cosine, beside which the squares of each side are summed. */
@unmanaged
class Moments extends Products {
  squares: bool;
}

// The longest row that is added up in turn, as a single call does.
const SHORT_ROW: usize = 16;
// A float32 lane takes 16 rounded additions, of two terms each, before it moves to a float64 total.
const RUN_BYTES: usize = 16 * 32;

function loadAcross<T>(at: usize, gap: usize): v128 {
  if (sizeof<T>() === 8) return v128.load64_lane(at + gap, v128.load64_zero(at), 1);
  return f64x2.promote_low_f32x4(v128.load32_lane(at + gap, v128.load32_zero(at), 1));
}

/** Takes rows two at a time, one in each float64 lane. */
function sumShortRows<T, Term>(height: usize, bytes: usize, yBytes: usize): void {
  const term = changetype<Term>(0);
  const mask = magnitudeMask<f64>();
  for (let row: usize = 0; row < height; row += 2) {
    let sum = f64x2.splat(0);
    let xx = sum;
    let yy = sum;
    for (let x = X + row * bytes, y = Y + row * yBytes, end = x + bytes; x < end; x += sizeof<T>(), y += sizeof<T>()) {
      const a = inline.always(loadAcross<T>(x, bytes));
      const b = inline.always(loadAcross<T>(y, yBytes));
      sum = f64x2.add(sum, term.of<f64>(a, b, mask, mask));
      if (isDefined(term.squares)) {
        xx = f64x2.add(xx, term.of<f64>(a, a, mask, mask));
        yy = f64x2.add(yy, term.of<f64>(b, b, mask, mask));
      }
    }
    v128.store(8 * row, sum, OUT);
    v128.store(8 * row, xx, OUT + SUMS);
    v128.store(8 * row, yy, OUT + 2 * SUMS);
  }
}

function widened(total: v128, run: v128): v128 {
  const high = f64x2.promote_low_f32x4(v128.shuffle<f64>(run, run, 1, 1));
  return f64x2.add(total, f64x2.add(f64x2.promote_low_f32x4(run), high));
}

function storeSum(at: usize, total: v128): void {
  store<f64>(at, f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1));
}

function twoTerms<Term>(a: v128, b: v128, c: v128, d: v128, mask: v128): v128 {
  return f32x4.add(changetype<Term>(0).of<f32>(a, b, mask, mask), changetype<Term>(0).of<f32>(c, d, mask, mask));
}

function sumNarrowRows<Term>(height: usize, bytes: usize, yBytes: usize): void {
  const withSquares = isDefined(changetype<Term>(0).squares);
  const mask = magnitudeMask<f32>();
  const zero = f64x2.splat(0);
  const whole = bytes & ~31;
  const rest = i32x4.splat(<i32>(bytes & 31));
  const lowTail = i32x4.lt_s(i32x4(0, 4, 8, 12), rest);
  const highTail = i32x4.lt_s(i32x4(16, 20, 24, 28), rest);
  for (let row: usize = 0; row < height; row++) {
    let x = X + row * bytes;
    let y = Y + row * yBytes;
    const end = x + whole;
    // The first run starts with the row's last few elements.
    let a = v128.and(v128.load(end), lowTail);
    let b = v128.and(v128.load(y + whole), lowTail);
    let c = v128.and(v128.load(end, 16), highTail);
    let d = v128.and(v128.load(y + whole, 16), highTail);
    let sumRun = inline.always(twoTerms<Term>(a, b, c, d, mask));
    let xxRun = inline.always(twoTerms<Term>(a, a, c, c, mask));
    let yyRun = inline.always(twoTerms<Term>(b, b, d, d, mask));
    let sum = zero;
    let xx = zero;
    let yy = zero;
    do {
      const stop = min(x + RUN_BYTES, end);
      do {
        a = v128.load(x);
        b = v128.load(y);
        c = v128.load(x, 16);
        d = v128.load(y, 16);
        sumRun = f32x4.add(sumRun, inline.always(twoTerms<Term>(a, b, c, d, mask)));
        if (withSquares) {
          xxRun = f32x4.add(xxRun, inline.always(twoTerms<Term>(a, a, c, c, mask)));
          yyRun = f32x4.add(yyRun, inline.always(twoTerms<Term>(b, b, d, d, mask)));
        }
        x += 32;
        y += 32;
      } while (x < stop);
      sum = inline.always(widened(sum, sumRun));
      if (withSquares) {
        xx = inline.always(widened(xx, xxRun));
        yy = inline.always(widened(yy, yyRun));
      }
      sumRun = xxRun = yyRun = zero;
    } while (x < end);
    inline.always(storeSum(OUT + 8 * row, sum));
    inline.always(storeSum(OUT + SUMS + 8 * row, xx));
    inline.always(storeSum(OUT + 2 * SUMS + 8 * row, yy));
  }
}

// The codes of the terms, as in src/rows/contract.ts.
const MAGNITUDES: i32 = 0;
const SQUARES: i32 = 1;
const PRODUCTS: i32 = 2;
const COSINE: i32 = 3;

function sumWideRows(term: i32, height: usize, bytes: usize, yBytes: usize): void {
  for (let row: usize = 0; row < height; row++) {
    const x = X + row * bytes;
    const gap = Y + row * yBytes - x;
    if (term < PRODUCTS) sumGaps(term === SQUARES, x, gap, bytes);
    else sumProducts(term === COSINE, x, gap, bytes, false);
    for (let k: usize = 0; k < 3; k++) store<f64>(OUT + k * SUMS + 8 * row, load<f64>(ORDERED + 8 * k));
  }
}

function sumWith<Term>(wide: bool, short: bool, height: usize, bytes: usize, yBytes: usize): void {
  if (!short) sumNarrowRows<Term>(height, bytes, yBytes);
  else if (wide) sumShortRows<f64, Term>(height, bytes, yBytes);
  else sumShortRows<f32, Term>(height, bytes, yBytes);
}

/** Turns moments into cosines, or into NaN unless both sums of squares reach `floor` and their product is in range. */
function toCosines(height: usize, floor: f64): void {
  const lowest = f64x2.splat(floor);
  const highest = f64x2.splat(1e300);
  for (let at = OUT; at < OUT + 8 * height; at += 16) {
    const xx = v128.load(at, SUMS);
    const yy = v128.load(at, 2 * SUMS);
    const product = f64x2.mul(xx, yy);
    const trusted = v128.and(v128.and(f64x2.ge(xx, lowest), f64x2.ge(yy, lowest)), f64x2.le(product, highest));
    v128.store(at, v128.bitselect(f64x2.div(v128.load(at), f64x2.sqrt(product)), f64x2.splat(NaN), trusted));
  }
}

/** Sums a term over each row of `X` and the same row of `Y`, or unless `paired` its first. */
export function sumRows(term: i32, wide: bool, paired: bool, height: usize, width: usize): void {
  const bytes = width << (wide ? 3 : 2);
  const yBytes = paired ? bytes : 0;
  const short = width <= SHORT_ROW;
  if (wide && !short) sumWideRows(term, height, bytes, yBytes);
  else if (term === MAGNITUDES) sumWith<Magnitudes>(wide, short, height, bytes, yBytes);
  else if (term === SQUARES) sumWith<Squares>(wide, short, height, bytes, yBytes);
  else if (term === PRODUCTS) sumWith<Products>(wide, short, height, bytes, yBytes);
  else sumWith<Moments>(wide, short, height, bytes, yBytes);
  if (term === COSINE) toCosines(height, wide ? 1e-150 : 1e-24);
}
