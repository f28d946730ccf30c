#pragma once
#include "../shared/tables.h"

enum SplitTerm : size_t { GAP, SQUARED_GAP, PRODUCT };

/** The split sums over one element type. `y` is null for a gap from zero. */
template <class T>
struct Split {
  void (*splitSum)(SplitTerm term, const T* x, const T* y, size_t length, double xShift, double yShift, double* out);
};

DECLARE_TABLES(Table<Split>, split)
