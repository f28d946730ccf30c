/** The operations of a real number type, in which `reduceExactly` computes norms. */
export interface Arithmetic<T> {
  /** Converts any `number`, and whichever other real elements it knows; undefined for the rest. */
  from(element: unknown): T | undefined;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  abs(x: T): T;
  /** Negative, zero or positive as `a` is below, at or above `b`; NaN if either is NaN. */
  compare(a: T, b: T): number;
  /** `x` to the power `p`, for `x` ≥ 0. */
  power(x: T, p: number): T;
  /** The `p`-th root of `x`, for `x` ≥ 0. */
  root(x: T, p: number): T;
}
