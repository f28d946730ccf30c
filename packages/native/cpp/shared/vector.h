// The widest vectors of the instruction set being compiled for, and the few operations that need an intrinsic.
// All kernel code has internal linkage, or the linker could give one instruction set another's code.
#pragma once
#include <stddef.h>
#include <stdint.h>
#if defined(__x86_64__)
#include <immintrin.h>
#else
#include <arm_neon.h>
#endif

#define ALWAYS __attribute__((always_inline))
#define INLINE inline ALWAYS
#define UNROLLED _Pragma("GCC unroll 32")

namespace {

#if defined(__AVX512F__)
constexpr size_t VECTOR_BYTES = 64;
#elif defined(__AVX2__)
constexpr size_t VECTOR_BYTES = 32;
#else
constexpr size_t VECTOR_BYTES = 16;
#endif

template <class T, size_t BYTES>
struct VectorOf {
  typedef T Type __attribute__((vector_size(BYTES)));
};

template <class T, size_t BYTES = VECTOR_BYTES>
using Vector = typename VectorOf<T, BYTES>::Type;
using Doubles = Vector<double>;
using Floats = Vector<float>;

template <class T>
constexpr size_t LANES = VECTOR_BYTES / sizeof(T);

/** The integer vector with the lanes of `V`, which is also what comparing two of them gives. */
template <class V>
using Bits = decltype(V{} < V{});

constexpr double INFINITE = __builtin_inf();

template <class T>
INLINE T lesser(T a, T b) {
  return a < b ? a : b;
}

template <class T>
INLINE Vector<T> splat(T value) {
  return value - Vector<T>{};
}

template <class V>
INLINE V magnitude(V v) {
  return (V)((Bits<V>)v & ~(Bits<V>)(-V{}));
}

/** The larger of two magnitudes; NaN if either is. */
template <class V>
INLINE V larger(V a, V b) {
#if defined(__x86_64__) && !defined(__AVX2__)
  // SSE2 cannot compare 64-bit integers. A lane of all ones is a NaN too.
  return (V)((Bits<V>)(b > a ? b : a) | (b != b));
#else
  // Magnitudes order as their bits do, NaN on top.
  return (V)((Bits<V>)a > (Bits<V>)b ? (Bits<V>)a : (Bits<V>)b);
#endif
}

// a·b + c, rounded once where the instruction set can. The compiler is told never to fuse on its own.
#if defined(__AVX512F__)
INLINE Doubles mulAdd(Doubles a, Doubles b, Doubles c) { return _mm512_fmadd_pd(a, b, c); }
INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return _mm512_fmadd_ps(a, b, c); }
#elif defined(__AVX2__)
INLINE Doubles mulAdd(Doubles a, Doubles b, Doubles c) { return _mm256_fmadd_pd(a, b, c); }
INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return _mm256_fmadd_ps(a, b, c); }
#elif defined(__x86_64__)
INLINE Doubles mulAdd(Doubles a, Doubles b, Doubles c) { return a * b + c; }
INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return a * b + c; }
#else
INLINE Doubles mulAdd(Doubles a, Doubles b, Doubles c) { return vfmaq_f64(c, a, b); }
INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return vfmaq_f32(c, a, b); }
#endif

/** The lower (0) or upper (1) half of a vector of `T`. */
template <class T, class V>
INLINE Vector<T, sizeof(V) / 2> half(V v, int which) {
  using Part = Vector<T, sizeof(V) / 2>;
#if __GNUC__ >= 12
  // Given its address, GCC keeps a sum of 512 bits in memory throughout the loop that makes it.
  if constexpr (sizeof v == 64) {
    const auto words = (Vector<uint64_t, sizeof v>)v;
    return (Part)(which ? __builtin_shufflevector(words, words, 4, 5, 6, 7)
                        : __builtin_shufflevector(words, words, 0, 1, 2, 3));
  }
#endif
  Part part;
  __builtin_memcpy(&part, (const char*)&v + which * sizeof part, sizeof part);
  return part;
}

/** The lower (0) or upper (1) half of the lanes, as float64. */
INLINE Doubles widen(Floats v, int which) {
#if defined(__AVX512F__)
  return _mm512_maskz_cvtps_pd(0xff, half<float>(v, which));
#elif defined(__AVX2__)
  return _mm256_cvtps_pd(half<float>(v, which));
#elif defined(__x86_64__)
  return _mm_cvtps_pd(which ? _mm_movehl_ps(v, v) : v);
#else
  return vcvt_f64_f32(half<float>(v, which));
#endif
}

/** The first `count` elements, at most a vector of them, and then zeros. Reads nothing past them. */
template <class T>
INLINE Vector<T> loadSome(const T* from, size_t count) {
  // AddressSanitizer cannot see masked loads.
#if defined(__AVX512F__) && !defined(SANITIZED)
  if constexpr (sizeof(T) == 8) return (Vector<T>)_mm512_maskz_loadu_epi64((1u << count) - 1, from);
  else return (Vector<T>)_mm512_maskz_loadu_epi32((1u << count) - 1, from);
#elif defined(__AVX2__) && !defined(SANITIZED)
  const auto mask = Vector<int32_t>{0, 4, 8, 12, 16, 20, 24, 28} < (int32_t)(count * sizeof(T));
  return (Vector<T>)_mm256_maskload_ps((const float*)from, (__m256i)mask);
#else
  Vector<T> v = {};
  for (size_t i = 0; i < count; i++) v[i] = from[i];
  return v;
#endif
}

/** Writes the first `count` lanes, at most all, and nothing past them. */
template <class T>
INLINE void storeSome(T* to, Vector<T> v, size_t count) {
#if defined(__AVX512F__) && !defined(SANITIZED)
  if constexpr (sizeof(T) == 8) _mm512_mask_storeu_epi64(to, (1u << count) - 1, (__m512i)v);
  else _mm512_mask_storeu_epi32(to, (1u << count) - 1, (__m512i)v);
#else
  if (count == LANES<T>) __builtin_memcpy(to, &v, sizeof v);
  else
    for (size_t i = 0; i < count; i++) to[i] = v[i];
#endif
}

/** A vector of `Lane`, from elements of that type or a narrower one, at any alignment. */
template <class Lane, class T>
INLINE Vector<Lane> loadAs(const T* from) {
  Vector<T> v = {};
  __builtin_memcpy(&v, from, LANES<Lane> * sizeof(T));
  if constexpr (sizeof(T) == sizeof(Lane)) return v;
  else return widen(v, 0);
}

template <class Lane, class T>
INLINE Vector<Lane> loadSomeAs(const T* from, size_t count) {
  if constexpr (sizeof(T) == sizeof(Lane)) return loadSome(from, count);
  else return widen(loadSome(from, count), 0);
}

template <class T>
INLINE Vector<T> load(const T* from) {
  return loadAs<T>(from);
}

template <class T>
INLINE void store(T* to, Vector<T> v) {
  __builtin_memcpy(to, &v, sizeof v);
}

}  // namespace
