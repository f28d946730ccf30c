// Power sums of a vector, a difference, rows and columns.
#include "../shared/order.h"
#include "powers.h"
#include "short-rows.h"
#include "table.h"

namespace {

template <bool PAIRED, class Term, class T>
__attribute__((noinline)) double sumOf(Term term, const T* x, const T* y, size_t length) {
  return fold<PAIRED>(term, x, y, length).of[0];
}

// One core fetches more from memory when it reads several distant places at once.
constexpr size_t STREAMS = 4;
// Smaller input is likely to be in a cache.
constexpr size_t STREAMED_BYTES = 1 << 20;

/** Whether memory sets the pace, as it does for the terms that have no p to keep. */
template <class Term>
constexpr bool CHEAP = __is_empty(Term);

template <class Term, class T>
__attribute__((noinline)) Sums<STREAMS> sumsOf(Term term, const T* x, size_t length, size_t gap) {
  return fold<false, STREAMS, Term, T>(term, x, nullptr, length, gap);
}

template <class Term, class T>
INLINE double sumOfOne(Term term, const T* x, size_t length) {
  if constexpr (CHEAP<Term>) {
    if (length * sizeof(T) >= STREAMED_BYTES) {
      using Join = typename Term::Join;
      const size_t part = length / (64 * STREAMS) * 64;
      double total = sumOf<false, Term, T>(term, x + STREAMS * part, nullptr, length - STREAMS * part);
      for (const double sum : sumsOf(term, x, part, part).of) total = Join::join(splat(total), splat(sum))[0];
      return total;
    }
  }
  return sumOf<false, Term, T>(term, x, nullptr, length);
}

template <class T>
double powerSum(double p, const T* x, const T* y, size_t length) {
  if constexpr (sizeof(T) == 8) {
    if (y && p == 1) return sumInOrder<PairTerm::MAGNITUDES>(x, y, length).of[0];
    if (y && p == 2) return sumInOrder<PairTerm::SQUARES>(x, y, length).of[0];
  }
  return withPower<T>(p, [=](auto term) { return y ? sumOf<true>(term, x, y, length) : sumOfOne(term, x, length); });
}

template <class T>
double squaredGap(const T* x, const T* y, size_t length) {
  if constexpr (sizeof(T) == 8) return sumInOrder<PairTerm::SQUARES>(x, y, length).of[0];
  else return fold<true>(Squares<T>{}, x, y, length).of[0];
}

template <class T>
void rowPowerSums(double p, const T* x, size_t height, size_t width, double* out) {
  if (width <= SHORT_ROW && p == 2) return sumShortRows(RoundedSquares(), x, height, width, out);
  if (width <= SHORT_ROW) return withPower<double>(p, [=](auto term) { sumShortRows(term, x, height, width, out); });
  withPower<T>(p, [=](auto term) {
    size_t done = 0;
    if constexpr (CHEAP<decltype(term)>) {
      // A row that long is streamed by itself.
      const bool streamed = height * width * sizeof(T) >= STREAMED_BYTES && width * sizeof(T) < STREAMED_BYTES;
      const size_t band = streamed ? height / STREAMS : 0;
      for (size_t row = 0; row < band; row++) {
        const auto sums = sumsOf(term, x + row * width, width, band * width);
        for (size_t s = 0; s < STREAMS; s++) out[row + s * band] = sums.of[s];
      }
      done = STREAMS * band;
    }
    for (size_t row = done; row < height; row++) out[row] = sumOfOne(term, x + row * width, width);
  });
}

// The totals of this many columns stay in the first-level cache.
constexpr size_t PANEL = 1024;
// Rows shorter than this are read several at a time, as one longer row, so that no lanes are idle.
constexpr size_t NARROW = 64;

/** The running totals of up to `PANEL` columns. */
template <class Term>
class ColumnTotals {
  using Lane = typename Term::Lane;
  using Join = typename Term::Join;
  using V = Vector<Lane>;
  static constexpr size_t WIDE = LANES<double>;

  Total<Join, Lane>* totals;

  INLINE void addRun(size_t column, V run) {
    if constexpr (sizeof(Lane) == 8) totals[column / WIDE].add(run);
    else
      for (int part = 0; part < 2; part++) totals[column / WIDE + part].add(widen(run, part));
  }

 public:
  /** Room for the totals. It is cleared only as far as it is used. */
  struct Storage {
    Doubles vectors[2 * PANEL / WIDE];
  };

  ColumnTotals(Storage& storage, size_t width) : totals((Total<Join, Lane>*)storage.vectors) {
    const size_t vectors = (width + LANES<Lane> - 1) / LANES<Lane> * (LANES<Lane> / WIDE);
    for (size_t i = 0; i < vectors; i++) totals[i] = {};
  }

  /** Takes in `height` rows of `width` elements that lie `stride` apart. */
  template <class T>
  __attribute__((noinline)) void add(const Term term, const T* x, size_t height, size_t width, size_t stride) {
    for (size_t top = 0; top < height; top += RUN) {
      const T* band = x + top * stride;
      const size_t rows = lesser(RUN, height - top);
      for (size_t column = 0; column < width; column += LANES<Lane>) {
        const size_t count = lesser(LANES<Lane>, width - column);
        V run = {};
        if (rows == RUN && count == LANES<Lane>) {
          UNROLLED for (size_t row = 0; row < RUN; row++)
              term.step(&run, loadAs<Lane>(band + row * stride + column), V{});
        } else {
          for (size_t row = 0; row < rows; row++)
            term.step(&run, loadSomeAs<Lane>(band + row * stride + column, count), V{});
        }
        addRun(column, run);
      }
    }
  }

  /** Joins the totals of `count` columns that lie `gap` apart, from `first` on. */
  double result(size_t first, size_t count, size_t gap) const {
    if (count == 1) return totals[first / WIDE].value[first % WIDE];
    Total<Join, double> joined;
    for (size_t i = 0; i < count; i++) joined.add(splat(result(first + i * gap, 1, 0)));
    return joined.value[0];
  }
};

template <class Term, class T>
__attribute__((noinline)) void sumColumns(Term term, const T* x, size_t height, size_t width, double* out) {
  constexpr size_t STEP = LANES<typename Term::Lane>;
  static_assert(NARROW * STEP <= PANEL);
  const size_t group = width < NARROW && height >= 2 * RUN * STEP ? STEP : 1;
  typename ColumnTotals<Term>::Storage storage;
  for (size_t first = 0; first < width; first += PANEL) {
    const size_t columns = lesser(PANEL, width - first);
    const size_t ungrouped = height % group;
    ColumnTotals<Term> totals(storage, group * columns);
    totals.add(term, x + first, height / group, group * columns, group * width);
    if (ungrouped > 0) totals.add(term, x + (height - ungrouped) * width, 1, ungrouped * width, 0);
    for (size_t column = 0; column < columns; column++) out[first + column] = totals.result(column, group, width);
  }
}

template <class T>
void columnPowerSums(double p, const T* x, size_t height, size_t width, double* out) {
  withPower<T>(p, [=](auto term) { sumColumns(term, x, height, width, out); });
}

template <class T>
void transpose(const T* x, size_t stride, size_t height, size_t width, double* out) {
  // No hardware prefetcher follows a stride of pages.
  constexpr size_t AHEAD = 16;
  size_t column = 0;
  for (; column + LANES<double> <= width; column += LANES<double>) {
    for (size_t i = 0; i < LANES<double> && column + AHEAD + i < width; i++)
      __builtin_prefetch(x + (column + AHEAD + i) * stride + height - 1);
    for (size_t row = 0; row < height; row++)
      store(out + row * width + column, loadAcross(x + column * stride + row, stride, LANES<double> - 1));
  }
  for (; column < width; column++) {
    for (size_t row = 0; row < height; row++) out[row * width + column] = x[column * stride + row];
  }
}

template <class T>
constexpr Reductions<T> KERNELS = {powerSum<T>, squaredGap<T>, rowPowerSums<T>, shortRowLengths<T>, transpose<T>,
                                   columnPowerSums<T>};

}  // namespace

const Table<Reductions> SET::reductions = {KERNELS<double>, KERNELS<float>};
