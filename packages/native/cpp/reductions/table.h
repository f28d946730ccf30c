#pragma once
#include "../shared/tables.h"

/** The longest row that is too short to fill vectors. This many plain additions stay inside the error budget. */
constexpr size_t SHORT_ROW = 8;

/** The power sums for one element type. Matrices are row-major. */
template <class T>
struct Reductions {
  /** `y` may be null. */
  double (*powerSum)(double p, const T* x, const T* y, size_t length);
  /** Σ(x − y)². */
  double (*squaredGap)(const T* x, const T* y, size_t length);
  void (*rowPowerSums)(double p, const T* x, size_t height, size_t width, double* out);
  /** Tells whether every sum of squares was finite and large enough to trust. */
  bool (*shortRowLengths)(const T* x, size_t height, size_t width, double* out);
  /** Writes `height` rows of `width`, whose columns are adjacent in `x` and start `stride` apart. */
  void (*transpose)(const T* x, size_t stride, size_t height, size_t width, double* out);
  void (*columnPowerSums)(double p, const T* x, size_t height, size_t width, double* out);
};

DECLARE_TABLES(Table<Reductions>, reductions)
