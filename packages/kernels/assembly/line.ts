// One pair with its coordinates along the lanes: for a single call, or a side with too few rows to fill a panel.
import { join, Plain, promoteHigh, termOf } from './summing';
import { magnitudeMask } from './terms';

/** The sum over two rows. It loads up to a vector past them, and masks that. */
export type Line = (x: usize, y: usize, bytes: usize, weights: usize) => f64;

// So few additions stay inside the error budget; compensation carries the rest.
const RUN: usize = 8;

function termAt<K, T, Mode>(x: usize, y: usize, weights: usize, mask: v128): v128 {
  const c = sizeof<Mode>() === sizeof<Plain>() ? mask : v128.load(weights);
  return inline.always(termOf<K, T, Mode>(v128.load(x), v128.load(y), c, mask));
}

function twoTerms<K, T, Mode>(x: usize, y: usize, weights: usize, mask: v128): v128 {
  const a = inline.always(termAt<K, T, Mode>(x, y, weights, mask));
  const b = inline.always(termAt<K, T, Mode>(x + 16, y + 16, weights + 16, mask));
  return inline.always(join<K, T>(a, b));
}

function line<K, T, Mode>(x: usize, y: usize, bytes: usize, weights: usize): f64 {
  const zero = f64x2.splat(0);
  const mask = magnitudeMask<T>();
  // Unrolling a heavy term would only make code, so it takes a vector at a time.
  const stride: usize = isDefined(changetype<K>(0).heavy) ? 16 : 64;
  const whole = bytes & ~(stride - 1);
  let run = zero;
  for (let at = whole; at < bytes; at += 16) {
    const inside = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(<i32>(bytes - at)));
    const value = inline.always(termAt<K, T, Mode>(x + at, y + at, weights + at, mask));
    run = inline.always(join<K, T>(run, v128.and(value, inside)));
  }
  let total = zero;
  let error = zero;
  const end = x + whole;
  while (true) {
    if (sizeof<T>() === 4) run = inline.always(join<K, f64>(f64x2.promote_low_f32x4(run), promoteHigh(run)));
    if (sizeof<T>() === 4 || isDefined(changetype<K>(0).keepsLargest)) total = inline.always(join<K, f64>(total, run));
    else {
      const addend = f64x2.sub(run, error);
      const next = f64x2.add(total, addend);
      error = f64x2.sub(f64x2.sub(next, total), addend);
      total = next;
    }
    if (x === end) break;
    run = zero;
    const stop = min(x + RUN * stride, end);
    for (; x < stop; x += stride, y += stride, weights += stride) {
      if (isDefined(changetype<K>(0).heavy)) {
        run = v128.add<T>(run, inline.always(termAt<K, T, Mode>(x, y, weights, mask)));
      } else {
        const first = inline.always(twoTerms<K, T, Mode>(x, y, weights, mask));
        const second = inline.always(twoTerms<K, T, Mode>(x + 32, y + 32, weights + 32, mask));
        run = inline.always(join<K, T>(run, join<K, T>(first, second)));
      }
    }
  }
  const swapped = v128.shuffle<f64>(total, total, 1, 0);
  return f64x2.extract_lane(inline.always(join<K, f64>(total, swapped)), 0);
}

/** The bits in which two rows of whole 32-bit words differ. Scalar instructions count them faster than vectors. */
export function lineOfBits(x: usize, y: usize, bytes: usize, _weights: usize): f64 {
  let count: i64 = bytes & 4 ? popcnt(load<i32>(x + bytes - 4) ^ load<i32>(y + bytes - 4)) : 0;
  for (let at: usize = 0; at + 8 <= bytes; at += 8) count += popcnt(load<i64>(x + at) ^ load<i64>(y + at));
  return <f64>count;
}

/** The loop of a term. */
export function lineOf<K, T, Mode>(): Line {
  if (isDefined(changetype<K>(0).countsBytes)) return lineOfBits;
  return (x, y, bytes, weights) => inline.always(line<K, T, Mode>(x, y, bytes, weights));
}
