// What the bindings must know of each term to check a call, from the table in @normkit/kernels.
#pragma once
#include <stddef.h>

struct TermFacts {
  bool narrow;
  bool periodic;
};

#define TERM(CODE, NAME, NARROW, HEAVY, PERIODIC) {NARROW, PERIODIC},
constexpr TermFacts TERM_FACTS[] = {EACH_TERM};
#undef TERM

/** The terms' codes. */
struct Code {
#define TERM(CODE, NAME, NARROW, HEAVY, PERIODIC) static constexpr size_t NAME = CODE;
  EACH_TERM
#undef TERM
};

constexpr size_t TERM_COUNT = sizeof TERM_FACTS / sizeof *TERM_FACTS;
