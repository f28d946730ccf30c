// From a term's code to its class. The build defines EACH_TERM from the table in @normkit/kernels, so a term without
// a class does not compile.
#pragma once
#include "fold.h"
#include "terms.h"

namespace {

template <class A, class B>
constexpr bool ARE_SAME = false;
template <class A>
constexpr bool ARE_SAME<A, A> = true;

/** A term with a number per coordinate: a weight, or if `PERIODIC` half its period. */
template <class Inner, bool PERIODIC>
struct PerCoordinate {
  using Lane = double;
  using Join = typename Inner::Join;
  static constexpr size_t SUMS = 1;

  Inner inner;
  const double* weights;

  INLINE void step(Doubles* sum, Doubles x, Doubles y, Doubles c) const {
    if constexpr (PERIODIC) *sum += inner.of(x, y, c);
    else if constexpr (Join::ROUNDS) *sum = mulAdd(inner.of(x, y), c, *sum);
    else *sum = Join::join(*sum, inner.of(x, y) * c);
  }
};

template <class Inner, bool PERIODIC>
constexpr bool HAS_WEIGHTS<PerCoordinate<Inner, PERIODIC>> = true;

/** What a term is compiled for. */
template <bool NARROW, bool IS_HEAVY, bool PERIODIC>
struct Traits {
  static constexpr bool HEAVY = IS_HEAVY;

  template <template <class> class Named, class Use>
  static INLINE auto call(bool isFloat64, double power, const double* weights, Use use) {
    using Wide = Named<double>;
    if constexpr (ARE_SAME<Wide, terms::Bits<>>) return use(Wide(), Traits());
    else if constexpr (PERIODIC) return use(PerCoordinate<Wide, true>{Wide(), weights}, Traits());
    else {
      if constexpr (NARROW) {
        if (!isFloat64) return use(Named<float>(), Traits());
      }
      const Wide term = [&] {
        if constexpr (ARE_SAME<Wide, terms::Powers<>>) return Wide(power);
        else return Wide();
      }();
      return weights ? use(PerCoordinate<Wide, false>{term, weights}, Traits()) : use(term, Traits());
    }
  }
};

/** Calls `use` with the term of this code, and its traits. */
template <class Use>
INLINE auto withTerm(size_t code, bool isFloat64, double power, const double* weights, Use use) {
  switch (code) {
#define TERM(CODE, NAME, NARROW, HEAVY, PERIODIC) \
  case CODE:                                      \
    return Traits<NARROW, HEAVY, PERIODIC>::call<terms::NAME>(isFloat64, power, weights, use);
    EACH_TERM
#undef TERM
  }
  __builtin_unreachable();
}

}  // namespace
