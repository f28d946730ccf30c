// Rows too short to fill a vector are reduced side by side, one in each float64 lane.
#pragma once
#include "../shared/vector.h"
#include "table.h"

namespace {

/** Unfused, as in JavaScript, so that a row's length does not depend on how many rows came with it. */
struct RoundedSquares {
  INLINE void step(Doubles* sum, Doubles x, Doubles) const { *sum += x * x; }
};

/** One element from each of `LANES` rows. Lanes past the `last` row repeat it. */
template <class T>
INLINE Doubles loadAcross(const T* x, size_t width, size_t last) {
  const auto at = [&](size_t row) __attribute__((always_inline)) { return (double)x[lesser(row, last) * width]; };
  // Set lane by lane, a vector waits for whatever its register last held.
#if defined(__AVX512F__)
  return Doubles{at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)};
#elif defined(__AVX2__)
  return Doubles{at(0), at(1), at(2), at(3)};
#else
  return Doubles{at(0), at(1)};
#endif
}

/** Writes what `finish` makes of each row's sum. */
template <class Term, class T, class Finish>
INLINE void foldShortRows(Term term, const T* x, size_t height, size_t width, double* out, Finish finish) {
  constexpr size_t STEP = LANES<double>;
  const auto take = [&](size_t row, size_t last) __attribute__((always_inline)) {
    Doubles sums = {};
    for (size_t i = 0; i < width; i++) term.step(&sums, loadAcross(x + row * width + i, width, last), Doubles{});
    return finish(sums);
  };
  size_t row = 0;
  for (; row + STEP <= height; row += STEP) store(out + row, take(row, STEP - 1));
  if (row < height) storeSome(out + row, take(row, height - row - 1), height - row);
}

template <class Term, class T>
__attribute__((noinline)) void sumShortRows(Term term, const T* x, size_t height, size_t width, double* out) {
  foldShortRows(term, x, height, width, out, [](Doubles sums) { return sums; });
}

INLINE Doubles squareRoots(Doubles v) {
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

template <class T>
bool shortRowLengths(const T* x, size_t height, size_t width, double* out) {
  Bits<Doubles> doubted = {};
  foldShortRows(RoundedSquares(), x, height, width, out, [&](Doubles sums) {
    doubted |= ~((sums >= 1e-270) & (sums < INFINITE));
    return squareRoots(sums);
  });
  for (size_t lane = 0; lane < LANES<double>; lane++)
    if (doubted[lane]) return false;
  return true;
}

}  // namespace
