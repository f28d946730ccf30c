// Forced in before each kernel of a build for AVX2, this makes it take its AVX-512 paths: the compiler splits the
// 512-bit vectors, and each intrinsic is a loop over lanes.
#pragma once
#include <immintrin.h>
#include <stdint.h>

#define __AVX512F__ 1

namespace {
namespace emulated {

#define VECTOR(Name, T, BYTES) typedef T Name __attribute__((vector_size(BYTES)))
VECTOR(I8, int8_t, 64);
VECTOR(U8, uint8_t, 64);
VECTOR(I16, int16_t, 64);
VECTOR(I32, int32_t, 64);
VECTOR(HalfI8, int8_t, 32);
VECTOR(HalfU8, uint8_t, 32);
#undef VECTOR

template <class V, class Lane>
inline V eachLane(Lane lane) {
  V v;
  for (int i = 0; i < (int)(sizeof v / sizeof v[0]); i++) v[i] = lane(i);
  return v;
}

template <class V, class T>
inline void storeMasked(T* to, unsigned mask, V v) {
  for (int i = 0; i < (int)(sizeof v / sizeof v[0]); i++)
    if (mask >> i & 1) to[i] = v[i];
}

inline int saturated(int sum) { return sum > INT16_MAX ? INT16_MAX : sum < INT16_MIN ? INT16_MIN : sum; }

inline unsigned signs(__m512i v) {
  unsigned mask = 0;
  for (int i = 0; i < 8; i++) mask |= (v[i] < 0) << i;
  return mask;
}

}  // namespace emulated
}  // namespace

// clang-format off
#define BY_LANE(V, lane) ({ using namespace emulated; eachLane<V>([&](int _i) { return (lane); }); })
#define MASKED(V, mask, lane) BY_LANE(V, (mask) >> _i & 1 ? (lane) : 0)

#define _mm512_fmadd_pd(a, b, c) __builtin_elementwise_fma(a, b, c)
#define _mm512_fmadd_ps(a, b, c) __builtin_elementwise_fma(a, b, c)
#define _mm512_cvtepi8_epi16(v) __builtin_convertvector((emulated::HalfI8)(v), emulated::I16)
#define _mm512_cvtepu8_epi16(v) __builtin_convertvector((emulated::HalfU8)(v), emulated::I16)
#define _mm512_movepi64_mask(v) emulated::signs(v)
#define _mm512_maskz_sqrt_pd(mask, v) MASKED(__m512d, mask, __builtin_sqrt((v)[_i]))
#define _mm512_maskz_cvtps_pd(mask, v) MASKED(__m512d, mask, (double)(v)[_i])
#define _mm512_maskz_broadcast_i32x4(mask, v) (__m512i)MASKED(I32, mask, ((__v4si)(v))[_i % 4])
#define _mm512_maskz_loadu_epi32(mask, from) (__m512i)MASKED(I32, mask, ((const int32_t*)(from))[_i])
#define _mm512_maskz_loadu_epi64(mask, from) MASKED(__m512i, mask, ((const int64_t*)(from))[_i])
#define _mm512_mask_storeu_epi32(to, mask, v) emulated::storeMasked((int32_t*)(to), mask, (emulated::I32)(v))
#define _mm512_mask_storeu_epi64(to, mask, v) emulated::storeMasked((int64_t*)(to), mask, v)
#define _mm512_shuffle_epi8(table, v) \
  BY_LANE(I8, ((I8)(v))[_i] < 0 ? 0 : ((I8)(table))[_i / 16 * 16 + (((I8)(v))[_i] & 15)])
#define _mm512_madd_epi16(a, b) \
  BY_LANE(I32, (int64_t)((I16)(a))[2 * _i] * ((I16)(b))[2 * _i] + ((I16)(a))[2 * _i + 1] * ((I16)(b))[2 * _i + 1])
#define _mm512_maddubs_epi16(a, b) \
  BY_LANE(I16, saturated(((U8)(a))[2 * _i] * ((I8)(b))[2 * _i] + ((U8)(a))[2 * _i + 1] * ((I8)(b))[2 * _i + 1]))
// clang-format on

// The kernels use `asm` only to keep a vector in one register, and none is wide enough.
#define asm(...)
