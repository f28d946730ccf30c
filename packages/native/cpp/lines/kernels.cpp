// Any terms over one pair of float64 vectors.
#include "../shared/term-choice.h"
#include "table.h"

namespace {

using namespace lines;

constexpr size_t WIDE = LANES<double>;
constexpr double LEAST_SHARE = 1e-290;
// Not const, so that it takes no room in the file. Nothing writes to it.
double zeros[MAX_LINE];

__attribute__((noinline)) double sumOf(size_t code, const Line& line, const double* x, const double* y) {
  return withTerm(code, true, line.power, line.weights, [&](auto term, auto) {
    if constexpr (ARE_SAME<typename decltype(term)::Lane, double>) return fold<true>(term, x, y, line.length).of[0];
    else return __builtin_nan("");
  });
}

/** Writes the row after a step, whose `change` also gives the lanes that do not suit it. Tells whether all do. */
template <class Change>
INLINE bool rewrite(const double* row, size_t length, double* out, Change change) {
  Longs faults = {};
  for (size_t at = 0; at < length; at += WIDE) {
    Doubles x = at + WIDE <= length ? load(row + at) : loadSome(row + at, length - at);
    faults |= (Longs)change(x);
    store(out + at, x);
  }
  uint64_t any = 0;
  UNROLLED for (size_t i = 0; i < WIDE; i++) any |= faults[i];
  return any == 0;
}

bool takeStep(const Line& line, const double* row, double total, double* out) {
  const size_t length = line.length;
  if (line.step == NON_NEGATIVE) return rewrite(row, length, out, [](Doubles& x) { return ~(x >= 0); });
  if (line.step == MEMBERS) {
    return rewrite(row, length, out, [](Doubles& x) {
      const auto missing = x != x;
      x = terms::ones(x != 0);
      return missing;
    });
  }
  const double whole = total == 0 ? fold<false>(terms::Magnitudes<>(), row, row, length).of[0] : total;
  const double scale = 1 / whole;
  const bool takesRoots = line.step == ROOTS;
  return whole >= 1e-270 && whole <= 1e270 && rewrite(row, length, out, [=](Doubles& x) {
    const Doubles share = x * scale;
    const auto unsuited = ~((share >= LEAST_SHARE) | (x == 0));
    x = takesRoots ? squareRoot(share) : share;
    return unsuited;
  });
}

bool sum(const Line& line) {
  // The rows are not a multiple of a page apart, which would make them alias.
  alignas(64) double stepped[2][MAX_LINE + 40];
  const double* rows[2] = {line.x, line.y};
  for (size_t side = 0; side < 2; side++) {
    if (line.step != NONE) {
      if (!takeStep(line, rows[side], line.sums[side], stepped[side])) return false;
      rows[side] = stepped[side];
    }
    if (line.hasKnown) line.sums[side] = sumOf(line.known, line, rows[side], zeros);
  }
  for (size_t i = 0; i < line.termCount; i++) line.sums[2 + i] = sumOf(line.terms[i], line, rows[0], rows[1]);
  return true;
}

}  // namespace

const lines::Kernels SET::lineKernels = {sum};
