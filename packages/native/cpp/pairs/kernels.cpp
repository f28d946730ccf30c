// Dot products, cosines and bit counts of one pair of vectors.
#include "../shared/order.h"
#include "../shared/terms.h"
#include "bytes.h"
#include "table.h"

namespace {

/** Σxy and, if there are three sums, Σx² and Σy². */
template <class T, size_t COUNT>
struct Products {
  using Lane = T;
  using Join = Adding;
  static constexpr size_t SUMS = COUNT;

  INLINE void step(Vector<T>* sums, Vector<T> x, Vector<T> y) const {
    const terms::Products<T> term;
    term.step(sums, x, y);
    if constexpr (COUNT == 3) {
      term.step(sums + 1, x, x);
      term.step(sums + 2, y, y);
    }
  }
};

template <size_t COUNT, class T>
INLINE Sums<COUNT> sumProducts(const T* x, const T* y, size_t length) {
  if constexpr (sizeof(T) == 4) return fold<true>(Products<T, COUNT>{}, x, y, length);
  else return sumInOrder<COUNT == 1 ? PairTerm::PRODUCTS : PairTerm::COSINE>(x, y, length);
}

template <class T>
double dot(const T* x, const T* y, size_t length) {
  return sumProducts<1>(x, y, length).of[0];
}

template <class T>
void cosineSums(const T* x, const T* y, size_t length, double* out) {
  const auto sums = sumProducts<3>(x, y, length);
  for (size_t i = 0; i < 3; i++) out[i] = sums.of[i];
}

template <class T>
double cosine(const T* x, const T* y, size_t length) {
  constexpr double FLOOR = sizeof(T) == 4 ? 1e-24 : 1e-150;
  const auto [xy, xx, yy] = sumProducts<3>(x, y, length).of;
  // One root of the product is exact for equal sums, which two roots are not.
  return xx >= FLOOR && yy >= FLOOR && xx * yy <= 1e300 ? xy / __builtin_sqrt(xx * yy) : __builtin_nan("");
}

using Words = Vector<uint64_t>;

/** The number of set bits in each byte. */
INLINE Words bitsPerByte(Words v) {
  const Words twos = v - ((v >> 1) & 0x5555555555555555);
  const Words fours = (twos & 0x3333333333333333) + ((twos >> 2) & 0x3333333333333333);
  return (fours + (fours >> 4)) & 0x0f0f0f0f0f0f0f0f;
}

INLINE size_t sumOfBytes(Words v) {
  const Words pairs = (v & 0x00ff00ff00ff00ff) + ((v >> 8) & 0x00ff00ff00ff00ff);
  uint64_t lanes = 0;
  UNROLLED for (size_t i = 0; i < LANES<uint64_t>; i++) lanes += pairs[i];
  return lanes * 0x0001000100010001 >> 48;
}

size_t differingBits(const uint8_t* x, const uint8_t* y, size_t length) {
  // No byte of the counts can overflow within a run of this length.
  constexpr size_t BYTE_RUN = 31 * VECTOR_BYTES;
  const size_t whole = length - length % VECTOR_BYTES;
  size_t count = 0;
  for (size_t at = 0; at < whole;) {
    Words counts = {};
    for (const size_t end = lesser(at + BYTE_RUN, whole); at < end; at += VECTOR_BYTES)
      counts += bitsPerByte((Words)(load(x + at) ^ load(y + at)));
    count += sumOfBytes(counts);
  }
  if (whole == length) return count;
  Vector<uint8_t> rest = {};
  for (size_t i = whole; i < length; i++) rest[i - whole] = x[i] ^ y[i];
  return count + sumOfBytes(bitsPerByte((Words)rest));
}

template <class T>
constexpr Pairs<T> KERNELS = {dot<T>, cosineSums<T>, cosine<T>};

}  // namespace

const PairTable SET::pairs = {{KERNELS<double>, KERNELS<float>}, differingBits, byteSum<int8_t>, byteSum<uint8_t>};
