// Raises magnitudes to the powers that the fold has no term for, in float64.
import { GAP } from './fold';

// Beyond this, a logarithm is cheaper than repeated squaring.
const LARGEST_INTEGER_POWER: f64 = 64;

// Series coefficients live in memory, because V8 rebuilds a vector constant each time it is used.
const LOG_TERMS: i32 = 10;
const EXP_TERMS: i32 = 13;
const LOG_SERIES: usize = memory.data(16 * LOG_TERMS, 16);
const EXP_SERIES: usize = memory.data(16 * EXP_TERMS, 16);

// log2((1 + s) / (1 - s)) = 2 / ln 2 · Σ s^(2k+1) / (2k + 1), and 2^r = Σ (r ln 2)^k / k!.
for (let k = 0; k < LOG_TERMS; k++) v128.store(LOG_SERIES + 16 * k, f64x2.splat((2 * Math.LOG2E) / (2 * k + 1)));
for (let k = 0, term: f64 = 1; k < EXP_TERMS; k++, term *= Math.LN2 / k) {
  v128.store(EXP_SERIES + 16 * k, f64x2.splat(term));
}

/** c[k] + c[k+1]·z + c[k+2]·z² + rest·z³ */
function hornerSteps(series: usize, k: i32, z: v128, rest: v128): v128 {
  const second = f64x2.add(f64x2.mul(rest, z), v128.load(series + 16 * (k + 2)));
  const first = f64x2.add(f64x2.mul(second, z), v128.load(series + 16 * (k + 1)));
  return f64x2.add(f64x2.mul(first, z), v128.load(series + 16 * k));
}

function clamp(value: v128, lowest: f64, highest: f64): v128 {
  return f64x2.pmin(f64x2.pmax(value, f64x2.splat(lowest)), f64x2.splat(highest));
}

const TWO_TO_52: f64 = 4503599627370496.0;

function realPower(x: v128, p: v128, pHigh: v128, pLow: v128): v128 {
  // x = m · 2^e with m in [√½, √2); subnormals are made normal first.
  const subnormal = f64x2.lt(x, f64x2.splat(f64.MIN_NORMAL_VALUE));
  const normal = v128.bitselect(f64x2.mul(x, f64x2.splat(TWO_TO_52)), x, subnormal);
  const rootHalf = f64x2.splat(Math.SQRT1_2);
  const shifted = i64x2.add(normal, i64x2.sub(f64x2.splat(1), rootHalf));
  const m = i64x2.add(i64x2.shr_u(i64x2.shl(shifted, 12), 12), rootHalf);
  const biased = v128.or(i64x2.shr_u(shifted, 52), f64x2.splat(TWO_TO_52));
  const e = f64x2.sub(f64x2.sub(biased, f64x2.splat(TWO_TO_52 + 1023)), v128.and(subnormal, f64x2.splat(52)));

  const s = f64x2.div(f64x2.sub(m, f64x2.splat(1)), f64x2.add(m, f64x2.splat(1)));
  const z = f64x2.mul(s, s);
  let log = inline.always(hornerSteps(LOG_SERIES, 6, z, v128.load(LOG_SERIES + 16 * 9)));
  log = inline.always(hornerSteps(LOG_SERIES, 3, z, log));
  log = inline.always(hornerSteps(LOG_SERIES, 0, z, log));

  // pHigh · e is exact, so a large exponent costs no digits of the fraction r.
  const whole = f64x2.mul(pHigh, e);
  const rest = f64x2.add(f64x2.mul(pLow, e), f64x2.mul(p, f64x2.mul(s, log)));
  const n = inline.always(clamp(f64x2.nearest(f64x2.add(whole, rest)), -1023, 1024));
  const r = inline.always(clamp(f64x2.add(f64x2.sub(whole, n), rest), -1, 1));
  let exp = inline.always(hornerSteps(EXP_SERIES, 9, r, v128.load(EXP_SERIES + 16 * 12)));
  exp = inline.always(hornerSteps(EXP_SERIES, 6, r, exp));
  exp = inline.always(hornerSteps(EXP_SERIES, 3, r, exp));
  exp = inline.always(hornerSteps(EXP_SERIES, 0, r, exp));
  const power = f64x2.mul(exp, i64x2.shl(f64x2.add(n, f64x2.splat(TWO_TO_52 + 1023)), 52));

  // Zero, Infinity and NaN, the only values that doubling does not increase, are their own powers.
  return v128.bitselect(power, x, f64x2.gt(f64x2.add(x, x), x));
}

function raiseToReal(p: f64, start: usize, end: usize): void {
  const high = <f64>(<f32>p);
  const all = f64x2.splat(p);
  const pHigh = f64x2.splat(high);
  const pLow = f64x2.splat(p - high);
  for (let at = start; at < end; at += 16) v128.store(at, inline.always(realPower(v128.load(at), all, pHigh, pLow)));
}

function raiseToInteger(p: i32, start: usize, end: usize): void {
  // Four vectors at a time hide the latency of each one's chain of products.
  for (let at = start; at < end; at += 64) {
    let a = v128.load(at);
    let b = v128.load(at, 16);
    let c = v128.load(at, 32);
    let d = v128.load(at, 48);
    for (let bit = 1 << (30 - clz(p)); bit > 0; bit >>= 1) {
      a = f64x2.mul(a, a);
      b = f64x2.mul(b, b);
      c = f64x2.mul(c, c);
      d = f64x2.mul(d, d);
      if (p & bit) {
        a = f64x2.mul(a, v128.load(at));
        b = f64x2.mul(b, v128.load(at, 16));
        c = f64x2.mul(c, v128.load(at, 32));
        d = f64x2.mul(d, v128.load(at, 48));
      }
    }
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
  }
}

function loadPair(wide: bool, at: usize): v128 {
  return wide ? v128.load(at) : f64x2.promote_low_f32x4(v128.load_zero<u64>(at));
}

/** Writes `count` float64 values |x|^p, or |x - y|^p when fused, to `out`. */
export function raise(p: f64, wide: bool, fused: bool, x: usize, count: usize, out: usize): void {
  const end = out + 8 * count;
  for (let at = out; at < end; at += 16, x += wide ? 16 : 8) {
    let value = inline.always(loadPair(wide, x));
    if (fused) value = f64x2.sub(value, inline.always(loadPair(wide, x + GAP)));
    v128.store(at, f64x2.abs(value));
  }
  if (p === floor(p) && p <= LARGEST_INTEGER_POWER) raiseToInteger(<i32>p, out, end);
  else raiseToReal(p, out, end);
}
