// Numbers as [whole, exponent], standing for whole · 2^exponent, with no limit on range. Sums and products are exact;
// quotients, roots and logarithms keep about 200 bits.
const BITS = 200;

const bitsOf = (whole) => 4 * (whole < 0n ? -whole : whole).toString(16).length;

/** The same number in about `bits` bits. */
function resized([whole, exponent], bits) {
  const shift = bitsOf(whole) - bits;
  return [whole >> BigInt(shift), exponent + shift];
}

const view = new DataView(new ArrayBuffer(8));

export function real(value) {
  if (Number.isSafeInteger(value)) return [BigInt(value), 0];
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const whole = BigInt.asUintN(52, bits) + (biased > 0 ? 1n << 52n : 0n);
  return [value < 0 ? -whole : whole, Math.max(biased, 1) - 1075];
}

export const [ZERO, HALF, ONE, TWO] = [0, 0.5, 1, 2].map(real);

/** The nearest double, to within one rounding more where that is subnormal. */
export function toNumber(x) {
  const [whole, exponent] = resized(x, 100);
  const power = Math.min(Math.max(exponent + 100, -2000), 2000);
  return Number(whole) * 2 ** -100 * 2 ** (power >> 1) * 2 ** (power - (power >> 1));
}

export const sign = ([whole]) => (whole > 0n ? 1 : whole < 0n ? -1 : 0);
export const negate = ([whole, exponent]) => [-whole, exponent];
export const abs = (x) => (sign(x) < 0 ? negate(x) : x);
export const times = (...factors) => factors.reduce(([a, e], [b, f]) => [a * b, e + f]);
export const square = (x) => times(x, x);

export function plus(x, y) {
  if (x[0] === 0n || y[0] === 0n) return x[0] === 0n ? y : x;
  return x[1] < y[1] ? plus(y, x) : [(x[0] << BigInt(x[1] - y[1])) + y[0], y[1]];
}

export const minus = (x, y) => plus(x, negate(y));
export const compare = (x, y) => sign(minus(x, y));
export const total = (terms) => terms.reduce(plus, ZERO);
export const max = (x, y) => (sign(minus(x, y)) < 0 ? y : x);
export const min = (x, y) => (sign(minus(x, y)) < 0 ? x : y);

export function over(x, y) {
  const [[a, e], [b, f]] = [resized(x, 2 * BITS), resized(y, BITS)];
  return [a / b, e - f];
}

/** What is left of `x ≥ 0` after whole multiples of `y > 0`, exactly. */
export function remainder([a, e], [b, f]) {
  const exponent = Math.min(e, f);
  return [(a << BigInt(e - exponent)) % (b << BigInt(f - exponent)), exponent];
}

/** The `n`th root of `x ≥ 0`, by Newton's method. */
export function root(x, n = 2) {
  if (x[0] === 0n) return x;
  const [whole, exponent] = resized(x, 60);
  const power = Math.floor(exponent / n);
  let guess = times(real((Number(whole) * 2 ** (exponent - n * power)) ** (1 / n)), [1n, power]);
  for (let step = 0; step < 2; step++) {
    const quotient = over(x, times(...Array(n - 1).fill(guess)));
    guess = over(plus(times(real(n - 1), guess), quotient), real(n));
  }
  return guess;
}

/** `x^(top / bottom)` for `x ≥ 0`, where `bottom` is small or a power of two. */
export function toPower(x, top, bottom) {
  if (bottom % 2 === 0) return toPower(root(x), top, bottom / 2);
  return resized(times(...Array(top).fill(bottom === 1 ? x : root(x, bottom))), BITS);
}

/** ln((1 + s) / (1 − s)), for a small `s`. */
function logOfSkew(s) {
  let sum = ZERO;
  for (let power = 41; power >= 1; power -= 2) {
    sum = resized(plus(times(sum, s, s), over(TWO, real(power))), BITS);
  }
  return times(sum, s);
}

/** ln(x / y), for positive numbers, also where they are close. */
export function logOfRatio(x, y) {
  const skew = over(minus(x, y), plus(x, y));
  if (Math.abs(toNumber(skew)) < 0.1) return logOfSkew(skew);
  return times(TWO, logOfRatio(root(over(x, y)), ONE));
}
