// Passes over a float64 matrix in this module's memory, four rows at a time, so that each vector that is loaded
// serves four times. Exports count in elements, and everything else in bytes.
export { combine } from './combine';
export { sparseProduct } from './sparse';

// A dot product restarts its lanes this often, so that a long row of equal terms does not drift.
const RUN: usize = 4096;

// The results of `dotFour`: those of the first two rows, and of the last two.
let upperDots: v128 = f64x2.splat(0);
let lowerDots: v128 = f64x2.splat(0);

function twoProducts(row: usize, x: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(v128.load(row), x), f64x2.mul(v128.load(row, 16), y));
}

/** The sum of the lanes of `a`, and that of `b`. */
function sumLanes(a: v128, b: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

function dotFour(row: usize, stride: usize, bytes: usize, x: usize): void {
  const zero = f64x2.splat(0);
  let upper = zero;
  let lower = zero;
  for (let at: usize = 0; at < bytes; ) {
    let a = zero;
    let b = zero;
    let c = zero;
    let d = zero;
    const stop = min(at + RUN, bytes);
    do {
      const first = v128.load(x + at);
      const second = v128.load(x + at, 16);
      const entry = row + at;
      a = f64x2.add(a, inline.always(twoProducts(entry, first, second)));
      b = f64x2.add(b, inline.always(twoProducts(entry + stride, first, second)));
      c = f64x2.add(c, inline.always(twoProducts(entry + 2 * stride, first, second)));
      d = f64x2.add(d, inline.always(twoProducts(entry + 3 * stride, first, second)));
      at += 32;
    } while (at < stop);
    upper = f64x2.add(upper, inline.always(sumLanes(a, b)));
    lower = f64x2.add(lower, inline.always(sumLanes(c, d)));
  }
  upperDots = upper;
  lowerDots = lower;
}

function lowTwice(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 0, 0);
}

function highTwice(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 1);
}

function mix(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y));
}

/** Adds the four rows, each times its result from `dotFour`, to `out`. */
function addFour(row: usize, bytes: usize, out: usize): void {
  const a = lowTwice(upperDots);
  const b = highTwice(upperDots);
  const c = lowTwice(lowerDots);
  const d = highTwice(lowerDots);
  for (const end = row + bytes; row < end; row += 32, out += 32) {
    const second = row + bytes;
    const third = second + bytes;
    const fourth = third + bytes;
    const near = f64x2.add(
      inline.always(mix(a, v128.load(row), b, v128.load(second))),
      inline.always(mix(c, v128.load(third), d, v128.load(fourth))),
    );
    const far = f64x2.add(
      inline.always(mix(a, v128.load(row, 16), b, v128.load(second, 16))),
      inline.always(mix(c, v128.load(third, 16), d, v128.load(fourth, 16))),
    );
    v128.store(out, f64x2.add(v128.load(out), near));
    v128.store(out, f64x2.add(v128.load(out, 16), far), 16);
  }
}

/** Writes Aᵀ(Ax) to `out`. */
export function gramProduct(matrix: usize, height: usize, width: usize, x: usize, out: usize): void {
  const bytes: usize = 8 * width;
  memory.fill(8 * out, 0, bytes);
  for (let i: usize = 0; i < height; i += 4) {
    const row: usize = 8 * matrix + i * bytes;
    dotFour(row, bytes, bytes, 8 * x);
    addFour(row, bytes, 8 * out);
  }
}

function reflected(entry: v128, left: v128, w: v128, right: v128, v: v128): v128 {
  return f64x2.sub(entry, inline.always(mix(left, w, right, v)));
}

/** Reflects two rows, whose factors are the lanes of `left` and `right`, and adds them to `out`. */
function reflectTwo(
  row: usize,
  stride: usize,
  bytes: usize,
  column: usize,
  left: v128,
  right: v128,
  w: usize,
  v: usize,
  out: usize,
): v128 {
  // Rounded just as in the loop: after cancellation, any other way would give a different column.
  const pivots = f64x2(load<f64>(row + column), load<f64>(row + stride + column));
  const next = reflected(pivots, left, v128.load64_splat(w + column), right, v128.load64_splat(v + column));
  const upperLeft = lowTwice(left);
  const lowerLeft = highTwice(left);
  const upperRight = lowTwice(right);
  const lowerRight = highTwice(right);
  const upperNext = lowTwice(next);
  const lowerNext = highTwice(next);
  const below = row + stride;
  for (let at: usize = 0; at < bytes; at += 16) {
    const ws = v128.load(w + at);
    const vs = v128.load(v + at);
    const upper = inline.always(reflected(v128.load(row + at), upperLeft, ws, upperRight, vs));
    const lower = inline.always(reflected(v128.load(below + at), lowerLeft, ws, lowerRight, vs));
    v128.store(row + at, upper);
    v128.store(below + at, lower);
    v128.store(out + at, f64x2.add(v128.load(out + at), inline.always(mix(upperNext, upper, lowerNext, lower))));
  }
  return next;
}

/** Replaces A by (A − uwᵀ)(I − vvᵀ), then u by a column of it, and writes Aᵀu to `out`. */
export function reflect(
  matrix: usize,
  height: usize,
  width: usize,
  stride: usize,
  column: usize,
  u: usize,
  w: usize,
  v: usize,
  overlap: f64,
  out: usize,
): void {
  memory.fill(8 * out, 0, 8 * width);
  for (let i: usize = 0; i < height; i += 2) {
    const row: usize = 8 * (matrix + i * stride);
    if (!(i & 2)) dotFour(row, 8 * stride, 8 * width, 8 * v);
    const left = v128.load(8 * (u + i));
    const right = f64x2.sub(i & 2 ? lowerDots : upperDots, f64x2.mul(left, f64x2.splat(overlap)));
    v128.store(8 * (u + i), reflectTwo(row, 8 * stride, 8 * width, 8 * column, left, right, 8 * w, 8 * v, 8 * out));
  }
}
