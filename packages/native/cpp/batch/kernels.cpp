// All pairs of two blocks of rows.
#include "tile.h"

namespace {

using batch::Sweep;
using Mask = Bits<Doubles>;
constexpr size_t WIDE = LANES<double>;

/** A bit for each lane that is set. */
INLINE unsigned lanesOf(Mask mask) {
#if defined(__AVX512F__)
  return _mm512_movepi64_mask((__m512i)mask);
#elif defined(__AVX2__)
  return _mm256_movemask_pd((Doubles)mask);
#elif defined(__x86_64__)
  return _mm_movemask_pd((Doubles)mask);
#else
  return (mask[0] & 1) | (mask[1] & 2);
#endif
}

/** Turns one row's sums into values, and writes them or the hits among them. Gives the new outcome. */
template <bool SCREENS>
INLINE size_t finishRow(const Sweep& job, size_t row, const double* sums, size_t outcome) {
  const double ownScale = job.down.scales[row];
  const Doubles scale = splat(job.term == Code::Products ? -ownScale : ownScale);
  const Doubles offset = splat(job.offset), floor = splat(job.floor), ceiling = splat(job.ceiling);
  const bool root = job.root;
  const size_t count = job.across.count;
  const double *scales = job.across.scales, *limits = job.limits;
  double* const out = job.values + (SCREENS ? 0 : row * job.stride);

  const auto finish = [&](size_t column, size_t lanes) __attribute__((always_inline)) {
    const auto read = [&](const double* from) {
      return lanes == WIDE ? load(from + column) : loadSome(from + column, lanes);
    };
    const unsigned used = (1u << lanes) - 1;
    Doubles value = offset + read(sums) * (scale * read(scales));
    const Mask doubtful = ~((magnitude(value) >= floor) & (magnitude(value) <= ceiling));
    if (root) value = squareRoot(value);
    // A lane of all ones is a NaN.
    value = (Doubles)((Mask)value | doubtful);
    if constexpr (SCREENS) {
      for (unsigned hits = ~lanesOf(value > read(limits)) & used; hits; hits &= hits - 1) {
        const unsigned lane = __builtin_ctz(hits);
        out[outcome] = value[lane];
        job.positions[outcome++] = row * batch::MAX_ACROSS + column + lane;
      }
    } else {
      outcome |= lanesOf(doubtful) & used;
      if (lanes == WIDE) store(out + column, value);
      else storeSome(out + column, value, lanes);
    }
  };
  size_t column = 0;
  for (; column + WIDE <= count; column += WIDE) finish(column, WIDE);
  if (column < count) finish(column, count - column);
  return outcome;
}

__attribute__((noinline)) size_t finishStrip(const Sweep& job, size_t top, size_t height, const Strip& strip,
                                             size_t outcome) {
  for (size_t row = 0; row < height; row++) {
    outcome = job.limits ? finishRow<true>(job, top + row, strip.sums[row], outcome)
                         : finishRow<false>(job, top + row, strip.sums[row], outcome);
  }
  return outcome;
}

/** Fetches where a tile's values will go, while it is being summed. */
INLINE void prefetchValues(const Sweep& job, size_t top, size_t height, size_t column, size_t count) {
  for (size_t row = top; row < top + height; row++) {
    for (size_t at = column; at < column + count; at += batch::LINE / sizeof(double))
      __builtin_prefetch(job.values + row * job.stride + at, 1, 2);
  }
}

template <bool HEAVY, class Term>
__attribute__((noinline)) size_t sweepWith(const Term term, const Sweep& job) {
  using T = typename Term::Lane;
  const size_t width = job.width, count = job.across.count;
  const T *down = (const T*)job.down.rows, *across = (const T*)job.across.rows;
  T* const panels = (T*)job.panels;
  if (!HEAVY && !job.thin) pack(across, count, width, panels);

  Strip strip;
  size_t outcome = 0;
  for (size_t top = 0; top < job.down.count; top += HEIGHT) {
    const size_t height = lesser(HEIGHT, job.down.count - top);
    // The last row stands in for any that the block lacks.
    const T* rows[HEIGHT];
    for (size_t row = 0; row < HEIGHT; row++) rows[row] = down + (top + lesser(row, height - 1)) * width;
    if (HEAVY || job.thin) {
      for (size_t row = 0; row < height; row++) {
        for (size_t column = 0; column < count; column++)
          strip.sums[row][column] = line(term, rows[row], across + column * width, width);
      }
    } else if constexpr (!HEAVY) {
      for (size_t column = 0, vectors; column < count; column += vectors * LANES<T>) {
        vectors = breadthFor<T>(count - column);
        if (!job.limits) prefetchValues(job, top, height, column, vectors * LANES<T>);
        if (vectors == 1) tile<Term, 1>(term, rows, panels + column * width, width, job.run, strip, column);
        else tile<Term, BREADTH>(term, rows, panels + column * width, width, job.run, strip, column);
      }
    }
    outcome = finishStrip(job, top, height, strip, outcome);
  }
  return outcome;
}

size_t sweep(const Sweep& job) {
  return withTerm(job.term, job.isFloat64, job.power, job.weights,
                  [&](auto term, auto traits) { return sweepWith<traits.HEAVY>(term, job); });
}

}  // namespace

const batch::Kernels SET::batches = {sweep};
