// Sums whose factors are split into a coarse part, which adds up exactly, and a rest.
// The contract is in the kernels package, in src/split/contract.ts.
#include "../shared/fold.h"
#include "table.h"

namespace {

template <SplitTerm TERM, bool PAIRED>
struct Parts {
  using Lane = double;
  using Join = Adding;
  static constexpr size_t SUMS = 2;

  Doubles xShift;
  Doubles yShift;

  INLINE void step(Doubles* sums, Doubles x, Doubles y) const {
    const Doubles factor = PAIRED && TERM != PRODUCT ? x - y : x;
    const Doubles high = factor + xShift - xShift;
    Doubles low = factor - high;
    if constexpr (TERM == PRODUCT) {
      const Doubles other = y + yShift - yShift;
      sums[0] = mulAdd(high, other, sums[0]);
      sums[1] += mulAdd(high, y - other, low * y);
      return;
    }
    if constexpr (PAIRED) {
      // What the subtraction rounded away (Knuth).
      const Doubles fromY = x - factor;
      low += x - (factor + fromY) + (fromY - y);
    }
    if constexpr (TERM == GAP) {
      sums[0] += magnitude(high);
      sums[1] += (Doubles)((Bits<Doubles>)low ^ (Bits<Doubles>)factor ^ (Bits<Doubles>)magnitude(factor));
    } else {
      sums[0] = mulAdd(high, high, sums[0]);
      sums[1] = mulAdd(low, high + factor, sums[1]);
    }
  }
};

template <SplitTerm TERM, bool PAIRED, class T>
void sumParts(const T* x, const T* y, size_t length, double xShift, double yShift, double* out) {
  const auto sums = fold<PAIRED>(Parts<TERM, PAIRED>{splat(xShift), splat(yShift)}, x, y, length);
  out[0] = sums.of[0];
  out[1] = sums.of[1];
}

template <class T>
void splitSum(SplitTerm term, const T* x, const T* y, size_t length, double xShift, double yShift, double* out) {
  const auto gaps = y ? sumParts<GAP, true, T> : sumParts<GAP, false, T>;
  const auto squares = y ? sumParts<SQUARED_GAP, true, T> : sumParts<SQUARED_GAP, false, T>;
  (term == PRODUCT ? sumParts<PRODUCT, true, T> : term == GAP ? gaps : squares)(x, y, length, xShift, yShift, out);
}

}  // namespace

const Table<Split> SET::split = {{splitSum<double>}, {splitSum<float>}};
