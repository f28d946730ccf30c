// The one order for a pair of float64 vectors, which src/pairs/order.ts defines.
import { Magnitudes, magnitudeMask, Products, Squares } from '../terms';

/** Products, beside the squares of each vector. */
@unmanaged
class Cosine extends Products {
  withSquares: bool;
}

const STEP: usize = 128;
const RUN: usize = 8 * STEP;

/** The sums, as three float64. Until the last elements are in, their rounding errors follow them. */
export const ORDERED: usize = memory.data(48, 16);

function term<Term>(x: v128, y: v128, mask: v128): v128 {
  return changetype<Term>(0).of<f64>(x, y, mask, mask);
}

function twoTerms<Term>(a: v128, b: v128, e: v128, f: v128, mask: v128): v128 {
  return f64x2.add(inline.always(term<Term>(a, e, mask)), inline.always(term<Term>(b, f, mask)));
}

function withLanes(sum: f64, lanes: v128): f64 {
  return sum + f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

function addRun(at: usize, run: f64): void {
  const total = load<f64>(at);
  const addend = run - load<f64>(at, 24);
  store<f64>(at, total + addend);
  store<f64>(at, total + addend - total - addend, 24);
}

/** Adds up `bytes` of the vectors at `x` and `gap` further on. To `resume`, the last call must have had whole runs. */
function sumInOrder<Term>(x: usize, gap: usize, bytes: usize, resume: bool): void {
  const mask = magnitudeMask<f64>();
  const zero = f64x2.splat(0);
  const whole = x + (bytes & ~(STEP - 1));
  if (!resume) {
    v128.store(ORDERED, zero);
    v128.store(ORDERED + 16, zero);
    v128.store(ORDERED + 32, zero);
  }
  for (let start = x; start < whole; start += RUN) {
    const end = min(start + RUN, whole);
    let sum: f64 = 0;
    let xx: f64 = 0;
    let yy: f64 = 0;
    for (let lane = start; lane < start + 32; lane += 16) {
      let sums = zero;
      let xs = zero;
      let ys = zero;
      let at = lane;
      do {
        const other = at + gap;
        const a = v128.load(at);
        const b = v128.load(at, 32);
        const e = v128.load(other);
        const f = v128.load(other, 32);
        const first = inline.always(twoTerms<Term>(a, b, e, f, mask));
        const firstXs = inline.always(twoTerms<Products>(a, b, a, b, mask));
        const firstYs = inline.always(twoTerms<Products>(e, f, e, f, mask));
        const c = v128.load(at, 64);
        const d = v128.load(at, 96);
        const g = v128.load(other, 64);
        const h = v128.load(other, 96);
        sums = f64x2.add(sums, f64x2.add(first, inline.always(twoTerms<Term>(c, d, g, h, mask))));
        if (isDefined(changetype<Term>(0).withSquares)) {
          xs = f64x2.add(xs, f64x2.add(firstXs, inline.always(twoTerms<Products>(c, d, c, d, mask))));
          ys = f64x2.add(ys, f64x2.add(firstYs, inline.always(twoTerms<Products>(g, h, g, h, mask))));
        }
        at += STEP;
      } while (at < end);
      sum = inline.always(withLanes(sum, sums));
      xx = inline.always(withLanes(xx, xs));
      yy = inline.always(withLanes(yy, ys));
    }
    inline.always(addRun(ORDERED, sum));
    if (isDefined(changetype<Term>(0).withSquares)) {
      inline.always(addRun(ORDERED + 8, xx));
      inline.always(addRun(ORDERED + 16, yy));
    }
  }
  let rest = zero;
  let squares = zero;
  for (let at = whole; at < x + bytes; at += 8) {
    const a = v128.load64_zero(at);
    const e = v128.load64_zero(at + gap);
    rest = f64x2.add(rest, inline.always(term<Term>(a, e, mask)));
    const both = v128.shuffle<f64>(a, e, 0, 2);
    squares = f64x2.add(squares, f64x2.mul(both, both));
  }
  store<f64>(ORDERED, load<f64>(ORDERED) + f64x2.extract_lane(rest, 0));
  if (isDefined(changetype<Term>(0).withSquares)) v128.store(ORDERED + 8, f64x2.add(v128.load(ORDERED + 8), squares));
}

/** Σ|x − y|, or if `squared` Σ(x − y)². */
export function sumGaps(squared: bool, x: usize, gap: usize, bytes: usize): f64 {
  if (squared) sumInOrder<Squares>(x, gap, bytes, false);
  else sumInOrder<Magnitudes>(x, gap, bytes, false);
  return load<f64>(ORDERED);
}

/** Leaves Σxy in `ORDERED`, and the `squares` of each vector after it if asked. */
export function sumProducts(squares: bool, x: usize, gap: usize, bytes: usize, resume: bool): void {
  if (squares) sumInOrder<Cosine>(x, gap, bytes, resume);
  else sumInOrder<Products>(x, gap, bytes, resume);
}
