// The one order for a pair of float64 vectors, which @normkit/kernels defines in src/pairs/order.ts. It has four lanes
// whatever the instruction set, and no fused multiply-add, so that JavaScript can give the same bits.
#pragma once
#include "fold.h"

namespace {

enum class PairTerm { MAGNITUDES, SQUARES, PRODUCTS, COSINE };

/** The sums of one term over `WIDTH` adjacent lanes. */
template <PairTerm TERM, size_t WIDTH>
struct Lanes {
  using V = Vector<double, 8 * WIDTH>;
  static constexpr size_t COUNT = TERM == PairTerm::COSINE ? 3 : 1;

  V of[COUNT];

  /** The terms of the elements at `x` and `y`. */
  static INLINE Lanes at(const double* x, const double* y) {
    V a, b;
    __builtin_memcpy(&a, x, sizeof a);
    __builtin_memcpy(&b, y, sizeof b);
    if constexpr (TERM == PairTerm::MAGNITUDES) return {{magnitude(a - b)}};
    else if constexpr (TERM == PairTerm::SQUARES) return {{(a - b) * (a - b)}};
    else if constexpr (TERM == PairTerm::PRODUCTS) return {{a * b}};
    else return {{a * b, a * a, b * b}};
  }

  /** These lanes' terms of the step at `x` and `y`. */
  static INLINE Lanes step(const double* x, const double* y) {
    return (at(x, y) + at(x + 4, y + 4)) + (at(x + 8, y + 8) + at(x + 12, y + 12));
  }

  INLINE Lanes operator+(Lanes other) const {
    UNROLLED for (size_t i = 0; i < COUNT; i++) other.of[i] += of[i];
    return other;
  }
};

/** The sum of the term and, for a cosine, Σx² and Σy². */
template <PairTerm TERM>
INLINE auto sumInOrder(const double* x, const double* y, size_t length) {
  constexpr size_t STEP = 16;
  constexpr size_t WIDTH = LANES<double> < 4 ? LANES<double> : 4;
  using Wide = Lanes<TERM, WIDTH>;
  constexpr size_t COUNT = Wide::COUNT;

  const size_t whole = length <= STEP ? 0 : length - length % STEP;
  Sums<COUNT> totals = {}, errors = {};
  for (size_t start = 0; start < whole; start += 8 * STEP) {
    const size_t end = lesser(start + 8 * STEP, whole);
    Sums<COUNT> run;
    UNROLLED for (size_t lane = 0; lane < 4; lane += WIDTH) {
      Wide sums = Wide::step(x + start + lane, y + start + lane);
      for (size_t at = start + lane + STEP; at < end; at += STEP) sums = sums + Wide::step(x + at, y + at);
      UNROLLED for (size_t i = 0; i < COUNT; i++) {
        UNROLLED for (size_t k = 0; k < WIDTH; k++) run.of[i] = lane + k == 0 ? sums.of[i][0] : run.of[i] + sums.of[i][k];
      }
    }
    UNROLLED for (size_t i = 0; i < COUNT; i++) {
      const double addend = run.of[i] - errors.of[i];
      const double next = totals.of[i] + addend;
      errors.of[i] = next - totals.of[i] - addend;
      totals.of[i] = next;
    }
  }
  if (whole == length) return totals;
  Lanes<TERM, 2> rest = {};
  for (size_t at = whole; at < length; at++) {
    const double a[2] = {x[at], x[at]}, b[2] = {y[at], y[at]};
    rest = rest + Lanes<TERM, 2>::at(a, b);
  }
  UNROLLED for (size_t i = 0; i < COUNT; i++) totals.of[i] += rest.of[i][0];
  return totals;
}

}  // namespace
