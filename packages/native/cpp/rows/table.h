#pragma once
#include "../shared/tables.h"

/** The codes of the terms: Σ|x − y|, Σ(x − y)², Σxy and the cosine. */
constexpr size_t ROW_TERMS = 4;

/** Sums over many pairs of rows, for one element type. The rows of `y` lie `yStride` apart, which may be 0. */
template <class T>
struct Rows {
  void (*sumRows)(size_t term, const T* x, const T* y, size_t height, size_t width, size_t yStride, double* out);
};

DECLARE_TABLES(Table<Rows>, rows)
