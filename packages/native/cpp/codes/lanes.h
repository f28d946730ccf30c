// Sums of products of 16-bit lanes, which are exact for any 8-bit codes. Sums wrap, and only their total need fit.
#pragma once
#include "../shared/vector.h"

namespace {

using Shorts = Vector<int16_t>;
using Sums = Vector<uint32_t>;
using FourSums = Vector<uint32_t, 16>;
using FourFloats = Vector<float, 16>;

constexpr size_t STEP = LANES<int16_t>;

/** A vector's worth of codes, as 16-bit lanes. */
template <class Code>
INLINE Shorts loadCodes(const Code* from) {
  constexpr bool SIGNED = (Code)-1 < 0;
#if defined(__AVX512F__)
  const __m256i bytes = _mm256_loadu_si256((const __m256i*)from);
  return (Shorts)(SIGNED ? _mm512_cvtepi8_epi16(bytes) : _mm512_cvtepu8_epi16(bytes));
#elif defined(__AVX2__)
  const __m128i bytes = _mm_loadu_si128((const __m128i*)from);
  return (Shorts)(SIGNED ? _mm256_cvtepi8_epi16(bytes) : _mm256_cvtepu8_epi16(bytes));
#elif defined(__x86_64__)
  const __m128i bytes = _mm_loadl_epi64((const __m128i*)from);
  return SIGNED ? (Shorts)_mm_unpacklo_epi8(bytes, bytes) >> 8 : (Shorts)_mm_unpacklo_epi8(bytes, __m128i{});
#else
  return SIGNED ? (Shorts)vmovl_s8(vld1_s8((const int8_t*)from)) : (Shorts)vmovl_u8(vld1_u8((const uint8_t*)from));
#endif
}

INLINE Sums addProducts(Sums sums, Shorts x, Shorts y) {
#if defined(__AVX512F__)
  return sums + (Sums)_mm512_madd_epi16((__m512i)x, (__m512i)y);
#elif defined(__AVX2__)
  return sums + (Sums)_mm256_madd_epi16((__m256i)x, (__m256i)y);
#elif defined(__x86_64__)
  return sums + (Sums)_mm_madd_epi16((__m128i)x, (__m128i)y);
#else
  const int32x4_t low = vmlal_s16((int32x4_t)sums, vget_low_s16((int16x8_t)x), vget_low_s16((int16x8_t)y));
  return (Sums)vmlal_high_s16(low, (int16x8_t)x, (int16x8_t)y);
#endif
}

/** The sum of each vector's lanes, as the lanes of one. */
INLINE FourSums sumsOfLanes(const Sums (&sums)[4]) {
#if defined(__AVX2__)
  __m256i v[4];
  UNROLLED for (int i = 0; i < 4; i++) {
#if defined(__AVX512F__)
    v[i] = (__m256i)(half<uint32_t>(sums[i], 0) + half<uint32_t>(sums[i], 1));
#else
    v[i] = (__m256i)sums[i];
#endif
  }
  const __m256i ab = _mm256_add_epi32(_mm256_unpacklo_epi32(v[0], v[1]), _mm256_unpackhi_epi32(v[0], v[1]));
  const __m256i cd = _mm256_add_epi32(_mm256_unpacklo_epi32(v[2], v[3]), _mm256_unpackhi_epi32(v[2], v[3]));
  const __m256i all = _mm256_add_epi32(_mm256_unpacklo_epi64(ab, cd), _mm256_unpackhi_epi64(ab, cd));
  return (FourSums)_mm_add_epi32(_mm256_castsi256_si128(all), _mm256_extracti128_si256(all, 1));
#elif defined(__x86_64__)
  const __m128i a = (__m128i)sums[0], b = (__m128i)sums[1], c = (__m128i)sums[2], d = (__m128i)sums[3];
  const __m128i ab = _mm_add_epi32(_mm_unpacklo_epi32(a, b), _mm_unpackhi_epi32(a, b));
  const __m128i cd = _mm_add_epi32(_mm_unpacklo_epi32(c, d), _mm_unpackhi_epi32(c, d));
  return (FourSums)_mm_add_epi32(_mm_unpacklo_epi64(ab, cd), _mm_unpackhi_epi64(ab, cd));
#else
  const uint32x4_t ab = vpaddq_u32((uint32x4_t)sums[0], (uint32x4_t)sums[1]);
  return (FourSums)vpaddq_u32(ab, vpaddq_u32((uint32x4_t)sums[2], (uint32x4_t)sums[3]));
#endif
}

INLINE FourFloats asFloats(FourSums sums) { return __builtin_convertvector((Vector<int32_t, 16>)sums, FourFloats); }

/** A bit for each lane of `value` that is above `limit`. */
INLINE unsigned lanesAbove(FourFloats value, float limit) {
#if defined(__x86_64__)
  return _mm_movemask_ps((__m128)(value > limit));
#else
  return vaddvq_u32((uint32x4_t)((FourSums)(value > limit) & FourSums{1, 2, 4, 8}));
#endif
}

}  // namespace
