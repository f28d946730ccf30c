// Passes over a matrix, four rows at a time, so that each vector that is loaded serves four times.
#include "../shared/totals.h"
#include "table.h"

namespace {

constexpr size_t ROWS = 4;
constexpr size_t WIDE = LANES<double>;
// A dot product restarts its lanes this often, so that a long row of equal terms does not drift.
constexpr size_t DOT_RUN = 512;
// A sum of any length takes this many plain additions between compensated ones.
constexpr size_t SHORT_RUN = 32;

struct WholeVector {
  INLINE Doubles get(const double* from) const { return load(from); }
  INLINE void put(double* to, Doubles v) const { store(to, v); }
};

struct PartOfVector {
  size_t count;
  INLINE Doubles get(const double* from) const { return loadSome(from, count); }
  INLINE void put(double* to, Doubles v) const { storeSome(to, v, count); }
};

/** Calls `visit(column, lanes)` for each vector of the columns `start..end`. */
template <class Visit>
INLINE void eachVector(size_t start, size_t end, Visit visit) {
  size_t j = start;
  for (; j + WIDE <= end; j += WIDE) visit(j, WholeVector{});
  if (j < end) visit(j, PartOfVector{end - j});
}

double combine(size_t length, double scale, double* y, double factor, const double* x, const double* z) {
  Total<Adding, double> total;
  for (size_t start = 0; start < length; start += SHORT_RUN * WIDE) {
    Doubles run = {};
    eachVector(start, lesser(start + SHORT_RUN * WIDE, length), [&](size_t j, auto lanes) {
      const Doubles entry = mulAdd(splat(factor), lanes.get(x + j), splat(scale) * lanes.get(y + j));
      lanes.put(y + j, entry);
      run = mulAdd(entry, lanes.get(z + j), run);
    });
    total.add(run);
  }
  return acrossLanes(total.value);
}

/**
 * Takes each group of rows through its dot products with `x`, and then through the visitor that `prepare` makes of
 * them. One group's second loop runs with the next group's first, so that the reads from memory never pause.
 */
template <class Prepare>
INLINE void pipeline(MatrixRows a, const double* x, Prepare prepare) {
  double dots[ROWS];
  const auto takeDots = [&](const double* rows, auto alongside) __attribute__((always_inline)) {
    UNROLLED for (size_t r = 0; r < ROWS; r++) dots[r] = 0;
    for (size_t start = 0; start < a.width; start += DOT_RUN) {
      Doubles runs[ROWS] = {};
      eachVector(
          start, lesser(start + DOT_RUN, a.width), [&](size_t j, auto lanes) __attribute__((always_inline)) {
            const Doubles xs = lanes.get(x + j);
            UNROLLED for (size_t r = 0; r < ROWS; r++) runs[r] =
                mulAdd(lanes.get(rows + r * a.stride + j), xs, runs[r]);
            alongside(j, lanes);
          });
      UNROLLED for (size_t r = 0; r < ROWS; r++) dots[r] += acrossLanes(runs[r]);
    }
  };
  if (a.height == 0) return;
  takeDots(a.first, [](size_t, auto) {});
  for (size_t i = ROWS; i < a.height; i += ROWS) takeDots(a.first + i * a.stride, prepare(i - ROWS, dots));
  eachVector(0, a.width, prepare(a.height - ROWS, dots));
}

void gramProduct(MatrixRows a, const double* x, double* out) {
  for (size_t j = 0; j < a.width; j++) out[j] = 0;
  pipeline(
      a, x, [=](size_t top, const double* dots) __attribute__((always_inline)) {
        const double* rows = a.first + top * a.stride;
        Doubles factors[ROWS];
        UNROLLED for (size_t r = 0; r < ROWS; r++) factors[r] = splat(dots[r]);
        return [=](size_t j, auto lanes) __attribute__((always_inline)) {
          Doubles sum = lanes.get(out + j);
          UNROLLED for (size_t r = 0; r < ROWS; r++) sum = mulAdd(factors[r], lanes.get(rows + r * a.stride + j), sum);
          lanes.put(out + j, sum);
        };
      });
}

void reflect(MatrixRows a, Reflections by, size_t column, double* out) {
  for (size_t j = 0; j < a.width; j++) out[j] = 0;
  pipeline(
      a, by.v, [=](size_t top, const double* dots) __attribute__((always_inline)) {
        double* rows = a.first + top * a.stride;
        Doubles left[ROWS], right[ROWS], next[ROWS];
        UNROLLED for (size_t r = 0; r < ROWS; r++) {
          left[r] = splat(-by.u[top + r]);
          right[r] = splat(by.u[top + r] * by.overlap - dots[r]);
          // Rounded just as in the loop: after cancellation, any other way would give a different column.
          const Doubles entry = splat(rows[r * a.stride + column]);
          next[r] = mulAdd(right[r], splat(by.v[column]), mulAdd(left[r], splat(by.w[column]), entry));
          by.u[top + r] = next[r][0];
        }
        return [=](size_t j, auto lanes) __attribute__((always_inline)) {
          const Doubles w = lanes.get(by.w + j), v = lanes.get(by.v + j);
          Doubles sum = lanes.get(out + j);
          UNROLLED for (size_t r = 0; r < ROWS; r++) {
            double* at = rows + r * a.stride + j;
            const Doubles entry = mulAdd(right[r], v, mulAdd(left[r], w, lanes.get(at)));
            lanes.put(at, entry);
            sum = mulAdd(next[r], entry, sum);
          }
          lanes.put(out + j, sum);
        };
      });
}

// It waits on scattered loads, which vectors would not speed up.
bool sparseProduct(SparseRows a, const double* x, double* out) {
  size_t slot = a.starts[0];
  for (size_t row = 0; row < a.height; row++) {
    const size_t end = a.starts[row + 1];
    if (end < slot || end > a.capacity) return false;
    double total = 0, error = 0;
    while (slot < end) {
      double run = -error;
      for (const size_t stop = lesser(slot + SHORT_RUN, end); slot < stop; slot++) {
        const size_t column = a.columns[slot];
        if (__builtin_expect(column >= a.width, 0)) return false;
        run += a.values[slot] * x[column];
      }
      const double next = total + run;
      error = next - total - run;
      total = next;
    }
    out[row] = total;
  }
  return true;
}

}  // namespace

const MatrixPasses SET::matrix = {combine, gramProduct, reflect, sparseProduct};
