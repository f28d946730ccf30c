#pragma once
#include "../shared/tables.h"

/** Elementwise quotients and products for one element type. Matrices are row-major, and `out` may be `x`. */
template <class T>
struct Scaling {
  void (*divideRows)(const T* x, size_t height, size_t width, const double* divisors, T* out);
  void (*divideColumns)(const T* x, size_t height, size_t width, const double* divisors, T* out);
  /** `y` may be null. */
  void (*weigh)(const T* x, const T* y, const double* weights, size_t length, double* out);
  double (*weighedSquares)(const T* x, const T* y, const double* weights, size_t length);
};

DECLARE_TABLES(Table<Scaling>, scaling)
