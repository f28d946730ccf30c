// The one loop behind every reduction of a vector or a pair.
//
// A term says what is summed. It has:
// - `Lane`, the type it computes in, and `Join`, how results combine;
// - `SUMS`, how many results it keeps;
// - `step(sums, x, y)`, which takes one vector of each operand into them. Zeros must change nothing.
#pragma once
#include "totals.h"

namespace {

// Independent chains hide the latency of an addition.
constexpr size_t CHAINS = 4;
// A chain takes this many terms before it moves to the total, which bounds the error whatever the length.
constexpr size_t RUN = 8;

template <size_t COUNT>
struct Sums {
  double of[COUNT];
};

/** Reduces `length` elements of `x`, beside those of `y` if `PAIRED`, and beside zeros otherwise. */
template <bool PAIRED, class Term, class T>
INLINE Sums<Term::SUMS> fold(const Term& term, const T* x, const T* y, size_t length) {
  using Lane = typename Term::Lane;
  using Join = typename Term::Join;
  using V = Vector<Lane>;
  constexpr size_t STEP = LANES<Lane>;
  constexpr size_t BLOCK = RUN * CHAINS * STEP;

  Total<Join, Lane> totals[Term::SUMS];
  for (size_t at = 0; at < length;) {
    V chains[CHAINS][Term::SUMS] = {};
    const auto take = [&](size_t chain) __attribute__((always_inline)) {
      term.step(chains[chain], loadAs<Lane>(x + at), PAIRED ? loadAs<Lane>(y + at) : V{});
      at += STEP;
    };
    const size_t end = lesser(length, at + BLOCK);
    while (at + CHAINS * STEP <= end) {
      UNROLLED for (size_t chain = 0; chain < CHAINS; chain++) take(chain);
    }
    if (at < end) {
      UNROLLED for (size_t chain = 0; chain < CHAINS - 1; chain++) {
        if (at + STEP <= end) take(chain);
      }
      const size_t rest = end - at;
      if (rest > 0) {
        term.step(chains[CHAINS - 1], loadSomeAs<Lane>(x + at, rest), PAIRED ? loadSomeAs<Lane>(y + at, rest) : V{});
      }
      at = end;
    }
    UNROLLED for (size_t i = 0; i < Term::SUMS; i++) {
      const V run = Join::join(Join::join(chains[0][i], chains[2][i]), Join::join(chains[1][i], chains[3][i]));
      if (length <= BLOCK) totals[i].value = asDoubles<Join>(run);
      else totals[i].add(asDoubles<Join>(run));
    }
  }

  Sums<Term::SUMS> sums;
  UNROLLED for (size_t i = 0; i < Term::SUMS; i++) sums.of[i] = acrossLanes<Join>(totals[i].value);
  return sums;
}

}  // namespace
