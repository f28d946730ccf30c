// The terms of the power sums: |x − y|^p for each kind of p.
#pragma once
#include "../shared/totals.h"

namespace {

template <class T, class J = Adding>
struct OneSum {
  using Lane = T;
  using Join = J;
  static constexpr size_t SUMS = 1;
};

template <class T>
struct Magnitudes : OneSum<T> {
  INLINE void step(Vector<T>* sum, Vector<T> x, Vector<T> y) const { *sum += magnitude(x - y); }
};

template <class T>
struct Squares : OneSum<T> {
  INLINE void step(Vector<T>* sum, Vector<T> x, Vector<T> y) const { *sum = mulAdd(x - y, x - y, *sum); }
};

template <class T>
struct Cubes : OneSum<T> {
  INLINE void step(Vector<T>* sum, Vector<T> x, Vector<T> y) const {
    *sum = mulAdd((x - y) * (x - y), magnitude(x - y), *sum);
  }
};

template <class T>
struct Largest : OneSum<T, KeepingLargest> {
  INLINE void step(Vector<T>* sum, Vector<T> x, Vector<T> y) const { *sum = larger(*sum, magnitude(x - y)); }
};

/** By repeated squaring. High powers soon leave the range of float32, so these are all formed in float64. */
struct IntegerPowers : OneSum<double> {
  unsigned p;
  unsigned secondBit;

  explicit IntegerPowers(unsigned p) : p(p), secondBit(1u << (30 - __builtin_clz(p))) {}

  INLINE void step(Doubles* sum, Doubles x, Doubles y) const {
    const Doubles base = magnitude(x - y);
    Doubles power = base;
    for (unsigned bit = secondBit; bit > 0; bit >>= 1) {
      power *= power;
      if (p & bit) power *= base;
    }
    *sum += power;
  }
};

constexpr double LN_2 = 0.6931471805599453;

template <int TERMS>
struct Series {
  double coefficients[TERMS] = {};

  /** Even and odd terms are summed apart, which halves the chain of dependent operations. */
  INLINE Doubles at(Doubles z) const {
    static_assert(TERMS % 2 == 0);
    Doubles even = splat(coefficients[TERMS - 2]);
    Doubles odd = splat(coefficients[TERMS - 1]);
    UNROLLED for (int k = TERMS - 4; k >= 0; k -= 2) {
      even = mulAdd(even, z * z, splat(coefficients[k]));
      odd = mulAdd(odd, z * z, splat(coefficients[k + 1]));
    }
    return mulAdd(odd, z, even);
  }
};

// log2((1 + s) / (1 − s)) = s · Σ 2 s^2k / ((2k + 1) ln 2)
constexpr Series<10> LOG_SERIES = [] {
  Series<10> series;
  for (int k = 0; k < 10; k++) series.coefficients[k] = 2 / ((2 * k + 1) * LN_2);
  return series;
}();

// 2^r = Σ (r ln 2)^k / k!
constexpr Series<14> EXP_SERIES = [] {
  Series<14> series = {{1}};
  for (int k = 1; k < 14; k++) series.coefficients[k] = series.coefficients[k - 1] * LN_2 / k;
  return series;
}();

/** As 2^(p · log2 x). */
struct RealPowers : OneSum<double> {
  double p;
  /** The leading bits of p, whose product with any exponent is exact. */
  double head;

  explicit RealPowers(double p) : p(p), head((float)p) {}

  static INLINE Doubles clamp(Doubles v, double lowest, double highest) {
    const Doubles raised = v > lowest ? v : splat(lowest);
    return raised < highest ? raised : splat(highest);
  }

  __attribute__((noinline)) Doubles raise(Doubles x) const {
    using Words = Vector<uint64_t>;
    // x = m · 2^e with m in [√½, √2); subnormals are made normal first.
    const auto subnormal = x < 0x1p-1022;
    const Words rootHalf = (Words)splat(0.7071067811865476);
    const Words shifted = (Words)(subnormal ? x * 0x1p52 : x) + ((Words)splat(1.0) - rootHalf);
    const Doubles m = (Doubles)((shifted << 12 >> 12) + rootHalf);
    const Doubles biased = (Doubles)(shifted >> 52 | (Words)splat(0x1p52));
    const Doubles e = biased - (subnormal ? splat(0x1p52 + 1023 + 52) : splat(0x1p52 + 1023));

    const Doubles s = (m - 1) / (m + 1);
    const Doubles exact = head * e;
    const Doubles rest = mulAdd(p * s, LOG_SERIES.at(s * s), (p - head) * e);
    // Adding this rounds to an integer, and leaves its biased exponent in the low bits.
    constexpr double ROUNDER = 0x1p52 + 1023;
    const Doubles rounded = clamp(exact + rest, -1023, 1024) + ROUNDER;
    const Doubles fraction = clamp(exact - (rounded - ROUNDER) + rest, -1, 1);
    const Doubles power = EXP_SERIES.at(fraction) * (Doubles)((Words)rounded << 52);

    // Zero, Infinity and NaN, the only values that doubling does not increase, are their own powers.
    return x + x > x ? power : x;
  }

  INLINE void step(Doubles* sum, Doubles x, Doubles y) const { *sum += raise(magnitude(x - y)); }
};

// Beyond this, a logarithm is cheaper than repeated squaring.
constexpr double LARGEST_INTEGER_POWER = 64;

/** Calls `use` with the term that raises elements of type `T` to `p`. */
template <class T, class Use>
INLINE auto withPower(double p, Use use) {
  if (p == 2) return use(Squares<T>());
  if (p == 1) return use(Magnitudes<T>());
  if (p == INFINITE) return use(Largest<T>());
  if (p == 3) return use(Cubes<T>());
  if (p > 3 && p <= LARGEST_INTEGER_POWER && p == (unsigned)p) return use(IntegerPowers((unsigned)p));
  return use(RealPowers(p));
}

}  // namespace
