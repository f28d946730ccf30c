#pragma once
#include "../shared/tables.h"

/** The sums over two vectors of one element type. */
template <class T>
struct Pairs {
  double (*dot)(const T* x, const T* y, size_t length);
  /** Writes Σxy, Σx² and Σy². */
  void (*cosineSums)(const T* x, const T* y, size_t length, double* out);
  /** NaN where those sums may have suffered overflow or underflow. */
  double (*cosine)(const T* x, const T* y, size_t length);
};

enum class ByteTerm { MAGNITUDES, SQUARES, PRODUCTS, COSINE };

/** The float kernels come first, which is where `Call::kernels` looks for them. */
struct PairTable {
  Table<Pairs> floats;
  size_t (*differingBits)(const uint8_t* x, const uint8_t* y, size_t length);
  /** Exact sums over 8-bit integers; for a cosine, their quotient. */
  double (*signedSum)(ByteTerm term, const int8_t* x, const int8_t* y, size_t length);
  double (*unsignedSum)(ByteTerm term, const uint8_t* x, const uint8_t* y, size_t length);
};

DECLARE_TABLES(PairTable, pairs)
