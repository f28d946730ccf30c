// How terms are joined, and running totals whose error does not grow with the length.
#pragma once
#include "vector.h"

namespace {

struct Adding {
  static constexpr bool ROUNDS = true;
  template <class V>
  static INLINE V join(V a, V b) {
    return a + b;
  }
};

struct KeepingLargest {
  static constexpr bool ROUNDS = false;
  template <class V>
  static INLINE V join(V a, V b) {
    return larger(a, b);
  }
};

/** Joins the lanes of a float64 vector, pairwise. */
template <class Join = Adding, class V>
INLINE double acrossLanes(V v) {
  if constexpr (sizeof v > 16) return acrossLanes<Join>(Join::join(half<double>(v, 0), half<double>(v, 1)));
  else return Join::join(v, V{v[1], v[0]})[0];
}

/** A run's lanes as float64: for float32, its two halves joined. */
template <class Join>
INLINE Doubles asDoubles(Doubles run) {
  return run;
}

template <class Join>
INLINE Doubles asDoubles(Floats run) {
  return Join::join(widen(run, 0), widen(run, 1));
}

/** A total per lane, of short runs that were joined in `Lane`. Float64 is precise enough for runs of float32. */
template <class Join, class Lane>
struct Total {
  Doubles value = {};
  Doubles error = {};

  INLINE void add(Doubles run) {
    if constexpr (Join::ROUNDS && sizeof(Lane) == 8) {
      const Doubles addend = run - error;
      const Doubles next = value + addend;
      error = next - value - addend;
      value = next;
    } else {
      value = Join::join(value, run);
    }
  }
};

}  // namespace
