// Rows too short to fill a vector are reduced two at a time, one in each float64 lane.
import { CUBES, MAXIMUM, SQUARES } from './fold';

/** The longest such row. This many plain additions stay inside the error budget. */
export const SHORT_ROW: usize = 8;

/**
 * Writes the result for each row of the tile at `x` to `out`, or with `roots` its square root. Tells whether every
 * result was finite and at least `floor`. An odd last row is paired with junk, which may spoil only that answer.
 */
export function foldShortRows(
  operation: i32,
  wide: bool,
  x: usize,
  height: usize,
  width: usize,
  out: usize,
  roots: bool,
  floor: f64,
): bool {
  const size: usize = wide ? 8 : 4;
  const gap = size * width;
  // Complex numbers.
  const arePairs = roots && wide && width === 2;
  const lowest = f64x2.splat(floor);
  const infinite = f64x2.splat(Infinity);
  let trusted = f64x2.eq(lowest, lowest);
  for (const last = out + 8 * height; out < last; out += 16, x += gap) {
    let total = f64x2.splat(0);
    const end = x + gap;
    if (arePairs) {
      const first = f64x2.mul(v128.load(x), v128.load(x));
      const second = f64x2.mul(v128.load(x, 16), v128.load(x, 16));
      total = f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
      x = end;
    } else {
      do {
        const value = wide
          ? v128.load64_lane(x + gap, v128.load64_zero(x), 1)
          : f64x2.promote_low_f32x4(v128.load32_lane(x + gap, v128.load32_zero(x), 1));
        if (operation === SQUARES) total = f64x2.add(total, f64x2.mul(value, value));
        else if (operation === MAXIMUM) total = f64x2.max(total, f64x2.abs(value));
        else
          total = f64x2.add(total, f64x2.abs(operation === CUBES ? f64x2.mul(f64x2.mul(value, value), value) : value));
        x += size;
      } while (x < end);
    }
    trusted = v128.and(trusted, v128.and(f64x2.ge(total, lowest), f64x2.lt(total, infinite)));
    v128.store(out, roots ? f64x2.sqrt(total) : total);
  }
  return i64x2.all_true(trusted);
}
