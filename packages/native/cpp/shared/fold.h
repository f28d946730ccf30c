// The one loop behind every reduction of a vector or a pair.
//
// A term says what is summed. It has:
// - `Lane`, the type it computes in, and `Join`, how results combine;
// - `SUMS`, how many results it keeps;
// - `step(sums, x, y)`, which takes one vector of each operand into them. Zeros must change nothing.
//   One that `HAS_WEIGHTS` is given a vector of its `weights` too.
#pragma once
#include "totals.h"

namespace {

// Independent chains hide the latency of an addition.
constexpr size_t CHAINS = 4;
// A chain takes this many terms before it moves to the total, which bounds the error whatever the length.
constexpr size_t RUN = 8;

template <class Term>
constexpr bool HAS_WEIGHTS = false;

template <size_t COUNT>
struct Sums {
  double of[COUNT];
};

/** The sums of one run, before they are rounded into the totals. Every index is a constant, so they stay in registers.
 */
template <bool PAIRED, class Term, class T>
class Run {
  using Lane = typename Term::Lane;
  using Join = typename Term::Join;
  using V = Vector<Lane>;
  static_assert(CHAINS == 4);

  V chains[CHAINS][Term::SUMS];

  template <class Read>
  static INLINE void step(const Term& term, V* sums, const T* x, const T* y, Read read) {
    if constexpr (HAS_WEIGHTS<Term>) term.step(sums, read(x), PAIRED ? read(y) : V{}, read(term.weights));
    else term.step(sums, read(x), PAIRED ? read(y) : V{});
  }

  template <size_t CHAIN>
  INLINE void take(const Term& term, const T* x, const T* y, size_t at) {
    step(term, chains[CHAIN], x, y, [=](auto from) ALWAYS { return loadAs<Lane>(from + at + CHAIN * STEP); });
  }

 public:
  static constexpr size_t STEP = LANES<Lane>;
  /** The elements that give every chain one term. */
  static constexpr size_t ROUND = CHAINS * STEP;

  INLINE Run() {
    UNROLLED for (size_t i = 0; i < Term::SUMS; i++) chains[0][i] = chains[1][i] = chains[2][i] = chains[3][i] = V{};
  }

  INLINE void takeRound(const Term& term, const T* x, const T* y, size_t at) {
    take<0>(term, x, y, at);
    take<1>(term, x, y, at);
    take<2>(term, x, y, at);
    take<3>(term, x, y, at);
  }

  /** Takes in fewer elements than a round. */
  INLINE void takeRest(const Term& term, const T* x, const T* y, size_t at, size_t count) {
    if (count >= STEP) take<0>(term, x, y, at);
    if (count >= 2 * STEP) take<1>(term, x, y, at);
    if (count >= 3 * STEP) take<2>(term, x, y, at);
    const size_t rest = count % STEP;
    const size_t last = at + count - rest;
    if (rest > 0) step(term, chains[3], x, y, [=](auto from) ALWAYS { return loadSomeAs<Lane>(from + last, rest); });
  }

  INLINE Doubles sum(size_t i) const {
    return asDoubles<Join>(Join::join(Join::join(chains[0][i], chains[2][i]), Join::join(chains[1][i], chains[3][i])));
  }
};

/**
 * Reduces `length` elements of `x`, beside those of `y` if `PAIRED`, and beside zeros otherwise. With several
 * `STREAMS`, does so side by side for vectors that start `gap` apart, and each gets the result it would get alone.
 */
template <bool PAIRED, size_t STREAMS = 1, class Term, class T>
INLINE Sums<STREAMS * Term::SUMS> fold(const Term& term, const T* x, const T* y, size_t length, size_t gap = 0) {
  using Join = typename Term::Join;
  constexpr size_t COUNT = STREAMS * Term::SUMS;
  constexpr size_t ROUND = Run<PAIRED, Term, T>::ROUND;
  constexpr size_t BLOCK = RUN * ROUND;

  Total<Join, typename Term::Lane> totals[COUNT];
  size_t at = 0;
  while (length - at > BLOCK) {
    Run<PAIRED, Term, T> runs[STREAMS];
    for (const size_t end = at + BLOCK; at < end; at += ROUND) {
      UNROLLED for (size_t s = 0; s < STREAMS; s++) runs[s].takeRound(term, x, y, at + s * gap);
    }
    UNROLLED for (size_t i = 0; i < COUNT; i++) totals[i].add(runs[i / Term::SUMS].sum(i % Term::SUMS));
  }

  Run<PAIRED, Term, T> last[STREAMS];
  for (; at + ROUND <= length; at += ROUND) {
    UNROLLED for (size_t s = 0; s < STREAMS; s++) last[s].takeRound(term, x, y, at + s * gap);
  }
  if (at < length) {
    UNROLLED for (size_t s = 0; s < STREAMS; s++) last[s].takeRest(term, x, y, at + s * gap, length - at);
  }
  Sums<COUNT> sums;
  UNROLLED for (size_t i = 0; i < COUNT; i++) {
    const Doubles run = last[i / Term::SUMS].sum(i % Term::SUMS);
    // A short input's time is mostly this chain of dependent steps, so it skips its empty total.
    if (length > BLOCK) totals[i].add(run);
    sums.of[i] = acrossLanes<Join>(length > BLOCK ? totals[i].value : run);
  }
  return sums;
}

}  // namespace
