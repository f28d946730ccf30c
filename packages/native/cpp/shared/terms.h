// What is summed over the coordinates of a pair: a class for each row of the table in @normkit/kernels, which explains
// them. `of` gives one term per lane, and `step` takes it into a sum, in one rounding where it can.
#pragma once
#include "elementary.h"
#include "totals.h"

namespace {
namespace terms {

template <class Self, class T, class Joining = Adding>
struct Term {
  using Lane = T;
  using Join = Joining;
  using V = Vector<T>;
  static constexpr size_t SUMS = 1;

  INLINE void step(V* sum, V x, V y) const { *sum = Join::join(*sum, static_cast<const Self*>(this)->of(x, y)); }
};

/** 1 in the lanes that a comparison set. */
template <class Mask>
INLINE Doubles ones(Mask mask) {
  return (Doubles)(mask & (Mask)splat(1.0));
}

template <class T = double>
struct Squares : Term<Squares<T>, T> {
  INLINE Vector<T> of(Vector<T> x, Vector<T> y) const { return (x - y) * (x - y); }
  INLINE void step(Vector<T>* sum, Vector<T> x, Vector<T> y) const { *sum = mulAdd(x - y, x - y, *sum); }
};

template <class T = double>
struct Magnitudes : Term<Magnitudes<T>, T> {
  INLINE Vector<T> of(Vector<T> x, Vector<T> y) const { return magnitude(x - y); }
};

template <class T = double>
struct Largest : Term<Largest<T>, T, KeepingLargest> {
  INLINE Vector<T> of(Vector<T> x, Vector<T> y) const { return Magnitudes<T>().of(x, y); }
};

template <class T = double>
struct Products : Term<Products<T>, T> {
  INLINE Vector<T> of(Vector<T> x, Vector<T> y) const { return x * y; }
  INLINE void step(Vector<T>* sum, Vector<T> x, Vector<T> y) const { *sum = mulAdd(x, y, *sum); }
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

/** Counted per byte, so a run takes at most 31 steps. */
template <class = double>
struct Bits {
  using Lane = uint32_t;
  INLINE void step(Words* run, Words x, Words y) const { *run += bitsPerByte(x ^ y); }
};

template <class T = double>
struct Cubes : Term<Cubes<T>, T> {
  INLINE Vector<T> of(Vector<T> x, Vector<T> y) const { return (x - y) * (x - y) * magnitude(x - y); }
  INLINE void step(Vector<T>* sum, Vector<T> x, Vector<T> y) const {
    *sum = mulAdd((x - y) * (x - y), magnitude(x - y), *sum);
  }
};

/** High powers soon leave the range of float32, so these are all formed in float64. */
template <class T = double>
struct Powers : Term<Powers<T>, double> {
  double p;
  /** 2p, where that is whole and small enough to beat a logarithm. */
  unsigned halves;

  explicit Powers(double p) : p(p), halves(p > 0 && p <= 64 && 2 * p == (unsigned)(2 * p) ? 2 * p : 0) {}

  INLINE Doubles of(Doubles x, Doubles y) const {
    Doubles base = magnitude(x - y);
    if (!halves) return realPower(base, p);
    Doubles power = halves & 1 ? squareRoot(base) : splat(1.0);
    for (unsigned bits = halves >> 1; bits; bits >>= 1, base *= base) {
      if (bits & 1) power *= base;
    }
    return power;
  }
};

template <class T = double>
struct Sums : Term<Sums<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return magnitude(x + y); }
};

template <class T = double>
struct Smaller : Term<Smaller<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return lesser(x, y); }
};

template <class T = double>
struct Unequal : Term<Unequal<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return ones(x != y); }
};

template <class T = double>
struct Unshared : Term<Unshared<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return x * (1 - y) + y * (1 - x); }
};

/** `top / size`, which is 0 for a size of 0, and NaN for one that has overflowed. */
INLINE Doubles share(Doubles top, Doubles size) {
  const Doubles zero = size - size;
  return (Doubles)(((Longs)(top / size) & (Longs)(size != zero)) | (Longs)zero);
}

template <class T = double>
struct Ratios : Term<Ratios<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return share(magnitude(x - y), magnitude(x) + magnitude(y)); }
};

template <class T = double>
struct ChiSquares : Term<ChiSquares<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return (x - y) * share(x - y, x + y); }
};

template <class T = double>
struct Divergences : Term<Divergences<T>, double> {
  // A lane of all ones is a NaN.
  INLINE Doubles of(Doubles x, Doubles y) const {
    return (Doubles)((Longs)divergence(x, y) | (Longs)((y == 0) & (x != 0)));
  }
};

template <class T = double>
struct Mixtures : Term<Mixtures<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return divergence(x, (x + y) * 0.5) + divergence(y, (x + y) * 0.5); }
};

template <class T = double>
struct WrappedSquares : Term<WrappedSquares<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y, Doubles half) const {
    const Doubles gap = lesser(magnitude(x - y), (half - magnitude(x)) + (half - magnitude(y)));
    return gap * gap;
  }
};

template <class T = double>
struct PresentSquares : Term<PresentSquares<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const {
    return (Doubles)((Longs)((x - y) * (x - y)) & (Longs)((x == x) & (y == y)));
  }
};

template <class T = double>
struct Missing : Term<Missing<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return ones((x != x) | (y != y)); }
};

template <class T = double>
struct RootGaps : Term<RootGaps<T>, double> {
  INLINE Doubles of(Doubles x, Doubles y) const { return (x - y) * share(x - y, x + y + 2 * squareRoot(x * y)); }
};

}  // namespace terms
}  // namespace
