// One pair with its coordinates along the lanes, for a side with too few rows to fill a panel.
import { join, LARGEST, promoteHigh, termOf } from './terms';

// Eight steps of four vectors. So few additions stay inside the error budget; compensation carries the rest.
const RUN_BYTES: usize = 512;

function twoTerms<T>(term: i32, x: usize, y: usize, second: bool): v128 {
  const a = inline.always(
    termOf<T>(term, second ? v128.load(x, 32) : v128.load(x), second ? v128.load(y, 32) : v128.load(y)),
  );
  const b = inline.always(
    termOf<T>(term, second ? v128.load(x, 48) : v128.load(x, 16), second ? v128.load(y, 48) : v128.load(y, 16)),
  );
  return inline.always(join<T>(term, a, b));
}

/** The sum over two rows. It loads up to a vector past them, and masks that. */
export function line<T>(term: i32, x: usize, y: usize, bytes: usize): f64 {
  const zero = f64x2.splat(0);
  const whole = bytes & ~63;
  let run = zero;
  for (let at = whole; at < bytes; at += 16) {
    const mask = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(<i32>(bytes - at)));
    const value = inline.always(termOf<T>(term, v128.load(x + at), v128.load(y + at)));
    run = inline.always(join<T>(term, run, v128.and(value, mask)));
  }
  let total = zero;
  let error = zero;
  const end = x + whole;
  while (true) {
    if (sizeof<T>() === 4)
      run = inline.always(join<f64>(term, f64x2.promote_low_f32x4(run), inline.always(promoteHigh(run))));
    if (sizeof<T>() === 4 || term === LARGEST) total = inline.always(join<f64>(term, total, run));
    else {
      const addend = f64x2.sub(run, error);
      const next = f64x2.add(total, addend);
      error = f64x2.sub(f64x2.sub(next, total), addend);
      total = next;
    }
    if (x === end) break;
    run = zero;
    for (const stop = min(x + RUN_BYTES, end); x < stop; x += 64, y += 64) {
      const first = inline.always(twoTerms<T>(term, x, y, false));
      const second = inline.always(twoTerms<T>(term, x, y, true));
      const four = inline.always(join<T>(term, first, second));
      run = inline.always(join<T>(term, run, four));
    }
  }
  const swapped = v128.shuffle<f64>(total, total, 1, 0);
  return f64x2.extract_lane(inline.always(join<f64>(term, total, swapped)), 0);
}

/** The bits in which two rows of whole 32-bit words differ. */
export function lineOfBits(x: usize, y: usize, bytes: usize): f64 {
  let count: i64 = bytes & 4 ? popcnt(load<i32>(x + bytes - 4) ^ load<i32>(y + bytes - 4)) : 0;
  for (let at: usize = 0; at + 8 <= bytes; at += 8) count += popcnt(load<i64>(x + at) ^ load<i64>(y + at));
  return <f64>count;
}
