#pragma once
#include "../shared/tables.h"

/** The power sums for one element type. Matrices are row-major. */
template <class T>
struct Reductions {
  /** `y` may be null. */
  double (*powerSum)(double p, const T* x, const T* y, size_t length);
  /** Σ(x − y)². */
  double (*squaredGap)(const T* x, const T* y, size_t length);
  void (*rowPowerSums)(double p, const T* x, size_t height, size_t width, double* out);
  void (*columnPowerSums)(double p, const T* x, size_t height, size_t width, double* out);
};

DECLARE_TABLES(Table<Reductions>, reductions)
