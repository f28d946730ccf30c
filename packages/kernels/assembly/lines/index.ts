// Any term over two float64 vectors that the caller has copied into this module's memory.
import { Is, number } from '../elementary';
import { lineFor } from '../generated/lines';
import { Line } from '../line';
import { setPower } from '../terms';

// As in src/lines/contract.ts, and then slack. It is no multiple of a page, which would make the operands alias.
const ROOM: i32 = 8 * 4096 + 320;

/** Where the first vector goes. */
export const X: usize = memory.data(4 * ROOM, 64);
/** Where the second goes. */
export const Y: usize = X + ROOM;
/** Where their weights or half periods go. */
export const WEIGHTS: usize = Y + ROOM;
/** Stays zero. */
export const ZEROS: usize = WEIGHTS + ROOM;

const MAGNITUDES: i32 = 1;
const NON_NEGATIVE: i32 = 1;
const MEMBERS: i32 = 2;
const ROOTS: i32 = 4;
const LEAST_SHARE: f64 = 1e-290;

/** The sum of a term over `count` elements at two addresses. */
export function sum(term: i32, power: f64, weighted: bool, x: usize, y: usize, count: usize): f64 {
  setPower(power);
  return (lineFor(term, weighted) as Line)(x, y, 8 * count, WEIGHTS);
}

/** Takes a row step in place, and tells whether the row suits it. A `total` of 0 stands for the row's own. */
export function step(kind: i32, row: usize, count: usize, total: f64): bool {
  const end = row + 8 * count;
  const zero = f64x2.splat(0);
  store<f64>(end, 0);
  let suits = f64x2.eq(zero, zero);
  if (kind === NON_NEGATIVE) {
    for (let at = row; at < end; at += 16) suits = v128.and(suits, f64x2.ge(v128.load(at), zero));
  } else if (kind === MEMBERS) {
    const one = number(Is.One);
    for (let at = row; at < end; at += 16) {
      const x = v128.load(at);
      suits = v128.and(suits, f64x2.eq(x, x));
      v128.store(at, v128.and(f64x2.ne(x, zero), one));
    }
  } else {
    const whole = total === 0 ? sum(MAGNITUDES, 0, false, row, ZEROS, count) : total;
    if (!(whole >= 1e-270 && whole <= 1e270)) return false;
    const scale = f64x2.splat(1 / whole);
    const least = f64x2.splat(LEAST_SHARE);
    for (let at = row; at < end; at += 16) {
      const x = v128.load(at);
      const share = f64x2.mul(x, scale);
      suits = v128.and(suits, v128.or(f64x2.ge(share, least), f64x2.eq(x, zero)));
      v128.store(at, kind === ROOTS ? f64x2.sqrt(share) : share);
    }
  }
  return i64x2.all_true(suits);
}
