#pragma once
#include "../shared/tables.h"
#include "../shared/term-list.h"

namespace batch {

constexpr size_t MAX_ACROSS = 256;
/** Panels are padded to whole vectors, which have at most this many lanes, and start on a cache line. */
constexpr size_t MAX_LANES = 16;
constexpr size_t LINE = 64;

struct Block {
  const void* rows;
  const double* scales;
  size_t count;
};

/** All pairs of two blocks. `TermRecipe` in @normkit/kernels explains the fields. */
struct Sweep {
  size_t term;
  double power;
  const double* weights;
  bool isFloat64;
  size_t width;
  size_t run;
  bool thin;
  bool root;
  double offset;
  double floor;
  double ceiling;
  Block down;
  Block across;
  /** Room for the transposed rows across. */
  void* panels;
  double* values;
  /** Without limits, every value is written, in rows this far apart. */
  size_t stride;
  /** With them, only the hits are, beside their positions. */
  const double* limits;
  int32_t* positions;
};

struct Kernels {
  /** The number of hits; without limits, whether any value is doubtful. */
  size_t (*sweep)(const Sweep& job);
};

}  // namespace batch

DECLARE_TABLES(batch::Kernels, batches)
