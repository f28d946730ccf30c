// The register tile: rows read in place, each broadcast against vectors that hold one coordinate of other rows.
#pragma once
#include "runs.h"
#include "table.h"

namespace {

constexpr size_t HEIGHT = 6;
// Beside its sums, a tile needs a register for each vector of the panel, the broadcast and the difference.
#if defined(__AVX512F__) || !defined(__x86_64__)
constexpr size_t BREADTH = 4;
#else
constexpr size_t BREADTH = 2;
#endif

/** The sums of a few rows down against all the rows across. */
struct alignas(batch::LINE) Strip {
  double sums[HEIGHT][batch::MAX_ACROSS];
};

/** The vectors of the panel that starts with `left` rows to go. The last few panels have one each. */
template <class T>
INLINE size_t breadthFor(size_t left) {
  return left > (BREADTH - 1) * LANES<T> ? BREADTH : 1;
}

/** Transposes rows into panels. The last row fills any lanes that are left over. */
template <class T>
__attribute__((noinline)) void pack(const T* rows, size_t count, size_t width, T* panels) {
  for (size_t first = 0, lanes; first < count; first += lanes) {
    lanes = breadthFor<T>(count - first) * LANES<T>;
    for (size_t lane = 0; lane < lanes; lane += LANES<T>) {
      const T* from[LANES<T>];
      UNROLLED for (size_t i = 0; i < LANES<T>; i++) from[i] = rows + lesser(first + lane + i, count - 1) * width;
      T* to = panels + first * width + lane;
      for (size_t at = 0; at < width; at++, to += lanes) {
        Vector<T> v;
        UNROLLED for (size_t i = 0; i < LANES<T>; i++) v[i] = from[i][at];
        store(to, v);
      }
    }
  }
}

/** Sums `HEIGHT` rows against one panel of `VECTORS`, into the strip from `column`. */
template <class Term, size_t VECTORS, class T>
__attribute__((noinline)) void tile(const Term term, const T* const* rows, const T* panel, size_t width, size_t run,
                                    Strip& strip, size_t column) {
  constexpr size_t COUNT = HEIGHT * VECTORS;
  const T* x[HEIGHT];
  UNROLLED for (size_t row = 0; row < HEIGHT; row++) x[row] = rows[row];
  Vector<T> runs[COUNT] = {};
  Vector<typename Runs<Term>::Sum> totals[COUNT];

  for (size_t at = 0; at < width;) {
    const bool isFirst = at == 0;
    const size_t stop = lesser(at + run, width);
    do {
      Vector<T> y[VECTORS];
      UNROLLED for (size_t v = 0; v < VECTORS; v++) y[v] = load(panel + v * LANES<T>);
      UNROLLED for (size_t row = 0; row < HEIGHT; row++) {
        const Vector<T> broadcast = splat(x[row][at]);
        UNROLLED for (size_t v = 0; v < VECTORS; v++) {
          Vector<T>* const own = &runs[row * VECTORS + v];
          if constexpr (HAS_WEIGHTS<Term>) Runs<Term>::step(term, own, broadcast, y[v], splat(term.weights[at]));
          else Runs<Term>::step(term, own, broadcast, y[v]);
        }
      }
      panel += VECTORS * LANES<T>;
    } while (++at < stop);
    // Keeps the totals in memory, where they do not compete with the runs for registers.
    asm("" : : "r"(totals) : "memory");
    if (isFirst) {
      UNROLLED for (size_t i = 0; i < COUNT; i++) {
        totals[i] = Runs<Term>::asSum(runs[i]);
        runs[i] = Vector<T>{};
      }
    } else {
      UNROLLED for (size_t i = 0; i < COUNT; i++) Runs<Term>::flush(totals[i], runs[i]);
    }
  }

  UNROLLED for (size_t i = 0; i < COUNT; i++) {
    double* to = &strip.sums[i / VECTORS][column + i % VECTORS * LANES<T>];
    if constexpr (sizeof(T) == 8) store(to, totals[i]);
    else UNROLLED for (int part = 0; part < 2; part++) store(to + part * LANES<double>, widen(totals[i], part));
  }
}

}  // namespace
