// The term of a power sum, for each kind of p.
#pragma once
#include "../shared/terms.h"

namespace {

using terms::Squares;

/** Calls `use` with the term that raises elements of type `T` to `p`. */
template <class T, class Use>
INLINE auto withPower(double p, Use use) {
  if (p == 2) return use(Squares<T>());
  if (p == 1) return use(terms::Magnitudes<T>());
  if (p == INFINITE) return use(terms::Largest<T>());
  if (p == 3) return use(terms::Cubes<T>());
  return use(terms::Powers<>(p));
}

}  // namespace
