// Roots, logarithms and powers of float64 lanes.
#pragma once
#include "vector.h"

namespace {

using Longs = Vector<uint64_t>;

INLINE Doubles squareRoot(Doubles v) {
#if defined(__AVX512F__)
  return _mm512_maskz_sqrt_pd(0xff, v);
#elif defined(__AVX2__)
  return _mm256_sqrt_pd(v);
#elif defined(__x86_64__)
  return _mm_sqrt_pd(v);
#else
  return vsqrtq_f64(v);
#endif
}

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

// atanh s = s + s³ · Σ s^2k / (2k + 3)
constexpr Series<12> ATANH_SERIES = [] {
  Series<12> series;
  for (int k = 0; k < 12; k++) series.coefficients[k] = 1.0 / (2 * k + 3);
  return series;
}();

// 2^r = Σ (r ln 2)^k / k!
constexpr Series<14> EXP_SERIES = [] {
  Series<14> series = {{1}};
  for (int k = 1; k < 14; k++) series.coefficients[k] = series.coefficients[k - 1] * LN_2 / k;
  return series;
}();

/** atanh s − s, for |s| up to about 0.2. */
INLINE Doubles atanhExcess(Doubles s) { return s * (s * s) * ATANH_SERIES.at(s * s); }

INLINE Doubles atLeast(Doubles v, double lowest) { return v > lowest ? v : splat(lowest); }

INLINE Doubles clamp(Doubles v, double lowest, double highest) {
  const Doubles raised = atLeast(v, lowest);
  return raised < highest ? raised : splat(highest);
}

/** x^p for x ≥ 0, as 2^(p · log2 x). */
[[maybe_unused]] __attribute__((noinline)) Doubles realPower(Doubles x, double p) {
  const double head = (float)p;
  // x = m · 2^e with m in [√½, √2); subnormals are made normal first.
  const auto subnormal = x < 0x1p-1022;
  const Longs rootHalf = (Longs)splat(0.7071067811865476);
  const Longs shifted = (Longs)(subnormal ? x * 0x1p52 : x) + ((Longs)splat(1.0) - rootHalf);
  const Doubles m = (Doubles)((shifted << 12 >> 12) + rootHalf);
  const Doubles biased = (Doubles)(shifted >> 52 | (Longs)splat(0x1p52));
  const Doubles e = biased - (subnormal ? splat(0x1p52 + 1023 + 52) : splat(0x1p52 + 1023));

  const Doubles s = (m - 1) / (m + 1);
  // The product of p's leading bits with any exponent is exact.
  const Doubles exact = head * e;
  const Doubles rest = mulAdd(splat(p * (2 / LN_2)), s + atanhExcess(s), (p - head) * e);
  // Adding this rounds to an integer, and leaves its biased exponent in the low bits.
  constexpr double ROUNDER = 0x1p52 + 1023;
  const Doubles rounded = clamp(exact + rest, -1023, 1024) + ROUNDER;
  const Doubles fraction = clamp(exact - (rounded - ROUNDER) + rest, -1, 1);
  const Doubles power = EXP_SERIES.at(fraction) * (Doubles)((Longs)rounded << 52);

  // Zero, Infinity and NaN, the only values that doubling does not increase, are their own powers.
  return x + x > x ? power : x;
}

/** x ln(x / y) − (x − y), for x and y that are 0 or from 1e-290 to 1; finite also where only y is 0. */
INLINE Doubles divergence(Doubles x, Doubles y) {
  constexpr uint64_t BIAS = 1ull << 63;
  const Doubles top = atLeast(x, 1e-300), bottom = atLeast(y, 1e-300);
  // The bits of a double are nearly its logarithm, so this finds the k for which `near` = y · 2^k is within 1.5 times x.
  const Longs biased = ((Longs)top - (Longs)bottom + (BIAS + (1ull << 51))) >> 52;
  const Doubles near = (Doubles)((Longs)bottom + (biased << 52 ^ BIAS));
  const Doubles k = (Doubles)(biased | (Longs)splat(0x1p52)) - (0x1p52 + 2048);
  const Doubles gap = top - near;
  const Doubles s = gap / (top + near);
  // With 2xs = gap + s · gap, the gap drops out before it can cancel, and the first part is 0 for close x and y.
  return mulAdd(top, k * LN_2, bottom - near) + mulAdd(top + top, atanhExcess(s), s * gap);
}

}  // namespace
