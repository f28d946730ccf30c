#pragma once
#include "../shared/tables.h"
#include "../shared/term-list.h"

namespace lines {

constexpr size_t MAX_LINE = 4096;
constexpr size_t MAX_TERMS = 3;

/** In the order of `ROW_STEPS` in @normkit/kernels, whose `LineKernels` explains the fields below. */
enum Step { NONE, NON_NEGATIVE, MEMBERS, SHARES, ROOTS };

struct Line {
  Step step;
  size_t terms[MAX_TERMS];
  size_t termCount;
  bool hasKnown;
  size_t known;
  double power;
  const double* x;
  const double* y;
  const double* weights;
  size_t length;
  double* sums;
};

struct Kernels {
  /** Tells whether both rows suit the step. */
  bool (*sum)(const Line& line);
};

}  // namespace lines

DECLARE_TABLES(lines::Kernels, lineKernels)
