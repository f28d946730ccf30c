#pragma once
#include "../shared/tables.h"

/** Row-major float64 rows. Kernels take four at a time, so `height` is a multiple of 4. */
struct MatrixRows {
  double* first;
  size_t height, width, stride;
};

/** Compressed rows. Their indices are checked as they are read, since a pass beforehand would double the time. */
struct SparseRows {
  const uint32_t *starts, *columns;
  const double* values;
  /** `capacity` is the number of entries that may be read. */
  size_t height, width, capacity;
};

/** The vectors of one step of bidiagonalisation. `overlap` is w·v. */
struct Reflections {
  double* u;
  const double *w, *v;
  double overlap;
};

/** The passes behind singular values. */
struct MatrixPasses {
  /** Replaces y by `scale · y + factor · x`, and gives the dot product of that with z. They may be the same. */
  double (*combine)(size_t length, double scale, double* y, double factor, const double* x, const double* z);
  /** Writes Aᵀ(Ax) to `out`. */
  void (*gramProduct)(MatrixRows a, const double* x, double* out);
  /** Replaces A by (A − uwᵀ)(I − vvᵀ), then u by a column of it, and writes Aᵀu to `out`. */
  void (*reflect)(MatrixRows a, Reflections by, size_t column, double* out);
  /** Writes Ax to `out`. Stops, and gives false, at an index that is out of range. */
  bool (*sparseProduct)(SparseRows a, const double* x, double* out);
};

DECLARE_TABLES(MatrixPasses, matrix)
