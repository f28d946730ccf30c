// Exact sums over two runs of 8-bit integers.
#pragma once
#include "../shared/fold.h"
#include "table.h"

namespace {

using Shorts = Vector<int16_t>;
using Ints = Vector<int32_t>;

/** The products of all lanes, added in twos. */
INLINE Ints multiplyTwos(Shorts a, Shorts b) {
#if defined(__AVX512F__)
  return (Ints)_mm512_madd_epi16((__m512i)a, (__m512i)b);
#elif defined(__AVX2__)
  return (Ints)_mm256_madd_epi16((__m256i)a, (__m256i)b);
#elif defined(__x86_64__)
  return (Ints)_mm_madd_epi16((__m128i)a, (__m128i)b);
#else
  return (Ints)vmlal_high_s16(vmull_s16(vget_low_s16((int16x8_t)a), vget_low_s16((int16x8_t)b)), (int16x8_t)a, (int16x8_t)b);
#endif
}

/** The bytes in the even (0) or odd (1) places, widened. */
template <class T>
INLINE Shorts everyOther(Vector<T> bytes, int which) {
  const auto words = (Vector<uint16_t>)bytes;
  if constexpr (T(-1) < 0) return (Shorts)(which ? words : words << 8) >> 8;
  else return (Shorts)(which ? words >> 8 : words & 255);
}

template <ByteTerm TERM, class T>
INLINE void addBytes(Ints* sums, Vector<T> x, Vector<T> y) {
  UNROLLED for (int which = 0; which < 2; which++) {
    const Shorts a = everyOther<T>(x, which), b = everyOther<T>(y, which), gap = a - b;
    if constexpr (TERM == ByteTerm::MAGNITUDES) sums[0] += multiplyTwos(gap, (gap >> 15) | 1);
    else if constexpr (TERM == ByteTerm::SQUARES) sums[0] += multiplyTwos(gap, gap);
    else sums[0] += multiplyTwos(a, b);
    if constexpr (TERM == ByteTerm::COSINE) {
      sums[1] += multiplyTwos(a, a);
      sums[2] += multiplyTwos(b, b);
    }
  }
}

// No 32-bit sum can overflow within this many terms.
constexpr size_t BYTE_BLOCK = 32768;

template <ByteTerm TERM, class T>
INLINE double sumBytes(const T* x, const T* y, size_t length) {
  constexpr size_t COUNT = TERM == ByteTerm::COSINE ? 3 : 1;
  double totals[3] = {};
  for (size_t at = 0; at < length;) {
    Ints sums[3] = {};
    const size_t end = lesser(at + BYTE_BLOCK, length);
    for (; at + VECTOR_BYTES <= end; at += VECTOR_BYTES) addBytes<TERM, T>(sums, load(x + at), load(y + at));
    if (at < end) {
      Vector<T> a = {}, b = {};
      __builtin_memcpy(&a, x + at, end - at);
      __builtin_memcpy(&b, y + at, end - at);
      addBytes<TERM, T>(sums, a, b);
      at = end;
    }
    UNROLLED for (size_t i = 0; i < COUNT; i++) {
      int32_t sum = 0;
      UNROLLED for (size_t lane = 0; lane < LANES<int32_t>; lane++) sum += sums[i][lane];
      totals[i] += sum;
    }
  }
  return TERM == ByteTerm::COSINE ? totals[0] / __builtin_sqrt(totals[1] * totals[2]) : totals[0];
}

template <class T>
double byteSum(ByteTerm term, const T* x, const T* y, size_t length) {
  if (term == ByteTerm::MAGNITUDES) return sumBytes<ByteTerm::MAGNITUDES>(x, y, length);
  if (term == ByteTerm::SQUARES) return sumBytes<ByteTerm::SQUARES>(x, y, length);
  if (term == ByteTerm::PRODUCTS) return sumBytes<ByteTerm::PRODUCTS>(x, y, length);
  return sumBytes<ByteTerm::COSINE>(x, y, length);
}

}  // namespace
