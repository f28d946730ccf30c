#pragma once
#include "../shared/tables.h"

// These size the kernels' stack.
constexpr size_t MAX_WIDTH = 16384;
constexpr size_t MAX_QUERIES = 256;
constexpr size_t MAX_QUERY_CODES = 65536;

/** Rows of 8-bit codes with three facts each, and queries of 16-bit codes with four weights each. */
struct Scan {
  const void* codes;
  const float* facts;
  size_t count;
  size_t width;
  const int16_t* queries;
  const float* tests;
  size_t queryCount;
  /** The codes that a query takes: the width, rounded up to a multiple of 32. */
  size_t stride;
};

/** Each writes the row, query and sum of every hit, and gives their number. */
struct CodeTable {
  size_t (*scanSigned)(const Scan& scan, int32_t* hits);
  size_t (*scanUnsigned)(const Scan& scan, int32_t* hits);
};

DECLARE_TABLES(CodeTable, codes)
