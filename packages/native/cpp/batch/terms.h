// What is summed over the coordinates of a pair. Each term also suits `fold`, but for the bits.
#pragma once
#include "../shared/fold.h"

namespace {

template <class T, class Joining = Adding>
struct FloatTerm {
  using Lane = T;
  using Join = Joining;
  using Sum = T;
  using V = Vector<T>;
  static constexpr size_t SUMS = 1;

  /** Moves a run into its total. The next run starts from what the addition rounds away. */
  static INLINE void flush(V& total, V& run) {
    const V next = Join::join(total, run);
    if constexpr (Join::ROUNDS) run += total - next;
    total = next;
  }

  static INLINE V asSum(V run) { return run; }
};

template <class T>
struct Squares : FloatTerm<T> {
  static INLINE void step(Vector<T>* run, Vector<T> x, Vector<T> y) {
    const Vector<T> difference = x - y;
    *run = mulAdd(difference, difference, *run);
  }
};

template <class T>
struct Magnitudes : FloatTerm<T> {
  static INLINE void step(Vector<T>* run, Vector<T> x, Vector<T> y) { *run += magnitude(x - y); }
};

template <class T>
struct Largest : FloatTerm<T, KeepingLargest> {
  // One instruction, as the caller marks the rows that hold a NaN.
  static INLINE void step(Vector<T>* run, Vector<T> x, Vector<T> y) {
    const Vector<T> size = magnitude(x - y);
    *run = *run > size ? *run : size;
  }
};

template <class T>
struct Products : FloatTerm<T> {
  static INLINE void step(Vector<T>* run, Vector<T> x, Vector<T> y) { *run = mulAdd(x, y, *run); }
};

using Words = Vector<uint32_t>;

/** The set bits of each byte. */
INLINE Words bitsPerByte(Words v) {
#if defined(__AVX2__)
  const __m128i table = _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4);
#if defined(__AVX512F__)
  const auto count = [&](Words nibbles) {
    return (Words)_mm512_shuffle_epi8(_mm512_maskz_broadcast_i32x4(0xffff, table), (__m512i)nibbles);
  };
#else
  const auto count = [&](Words nibbles) {
    return (Words)_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(table), (__m256i)nibbles);
  };
#endif
  return count(v & 0x0f0f0f0f) + count((v >> 4) & 0x0f0f0f0f);
#elif defined(__x86_64__)
  const Words pairs = v - ((v >> 1) & 0x55555555);
  const Words nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return (nibbles + (nibbles >> 4)) & 0x0f0f0f0f;
#else
  return (Words)vcntq_u8((uint8x16_t)v);
#endif
}

/** A run counts in bytes, so it takes at most 31 steps. Float32 holds the total of any row exactly. */
struct DifferingBits {
  using Lane = uint32_t;
  using Sum = float;

  static INLINE void step(Words* run, Words x, Words y) { *run += bitsPerByte(x ^ y); }

  static INLINE Floats asSum(Words run) {
    const Words halves = (run & 0x00ff00ff) + ((run >> 8) & 0x00ff00ff);
    return __builtin_convertvector((Vector<int32_t>)((halves & 0xffff) + (halves >> 16)), Floats);
  }

  static INLINE void flush(Floats& total, Words& run) {
    total += asSum(run);
    run = Words{};
  }
};

/** One pair, with its coordinates along the lanes. */
template <class Term, class T>
INLINE double line(Term term, const T* x, const T* y, size_t width) {
  return fold<true>(term, x, y, width).of[0];
}

INLINE double line(DifferingBits, const uint32_t* x, const uint32_t* y, size_t width) {
  size_t count = width % 2 ? __builtin_popcount(x[width - 1] ^ y[width - 1]) : 0;
  for (size_t at = 0; at + 2 <= width; at += 2) {
    uint64_t first, second;
    __builtin_memcpy(&first, x + at, 8);
    __builtin_memcpy(&second, y + at, 8);
    count += __builtin_popcountll(first ^ second);
  }
  return count;
}

}  // namespace
