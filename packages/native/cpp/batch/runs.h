// How the tile and the thin loop take in a term.
#pragma once
#include "../shared/term-choice.h"

namespace {

using terms::Words;

/** Runs of floats, which move into totals of their own type. */
template <class Term>
struct Runs {
  using Sum = typename Term::Lane;
  using V = Vector<Sum>;
  static constexpr bool ROUNDS = Term::Join::ROUNDS;

  template <class... Weight>
  static INLINE void step(const Term& term, V* run, V x, V y, Weight... weight) {
    if constexpr (ROUNDS) term.step(run, x, y, weight...);
    else {
      // One instruction, as the caller marks the rows that hold a NaN.
      const V size = (terms::Largest<Sum>().of(x, y) * ... * weight);
      *run = *run > size ? *run : size;
    }
  }

  /** Moves a run into its total. The next run starts from what the addition rounds away. */
  static INLINE void flush(V& total, V& run) {
    const V next = Term::Join::join(total, run);
    if constexpr (ROUNDS) run += total - next;
    total = next;
  }

  static INLINE V asSum(V run) { return run; }
};

/** Runs of bits, counted per byte. Float32 holds the total of any row exactly. */
template <>
struct Runs<terms::Bits<>> {
  using Sum = float;

  static INLINE void step(terms::Bits<> term, Words* run, Words x, Words y) { term.step(run, x, y); }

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

INLINE double line(terms::Bits<>, const uint32_t* x, const uint32_t* y, size_t width) {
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
