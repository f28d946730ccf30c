// Quotients and weighted elements, computed in float64.
#include "../shared/vector.h"
#include "table.h"

namespace {

constexpr size_t STEP = LANES<double>;

/** What `quotient` takes for a divisor. A product in float64 is far more precise than a float32 result needs. */
template <class T>
INLINE double factorFor(double divisor) {
  return sizeof(T) == 8 ? divisor : 1 / divisor;
}

template <class T, class Value>
INLINE Value quotient(Value x, Value factor) {
  return sizeof(T) == 8 ? x / factor : x * factor;
}

/** Divides one row, by `factors[0]` if `SHARED` and otherwise by a factor for each element. */
template <bool SHARED, class T>
INLINE void divideRow(const T* x, size_t width, const double* factors, T* out) {
  const double first = factors[0];
  size_t at = 0;
  for (; at + STEP <= width; at += STEP) {
    const Doubles exact = quotient<T>(loadAs<double>(x + at), SHARED ? splat(first) : load(factors + at));
    const auto rounded = __builtin_convertvector(exact, Vector<T, STEP * sizeof(T)>);
    __builtin_memcpy(out + at, &rounded, sizeof rounded);
  }
  for (; at < width; at++) out[at] = (T)quotient<T>((double)x[at], SHARED ? first : factors[at]);
}

template <class T>
void divideRows(const T* x, size_t height, size_t width, const double* divisors, T* out) {
  for (size_t row = 0; row < height; row++) {
    const double factor = factorFor<T>(divisors[row]);
    divideRow<true>(x + row * width, width, &factor, out + row * width);
  }
}

// The factors of this many columns stay in the first-level cache.
constexpr size_t PANEL = 2048;

template <class T>
void divideColumns(const T* x, size_t height, size_t width, const double* divisors, T* out) {
  double factors[PANEL];
  for (size_t first = 0; first < width; first += PANEL) {
    const size_t columns = lesser(PANEL, width - first);
    for (size_t i = 0; i < columns; i++) factors[i] = factorFor<T>(divisors[first + i]);
    for (size_t at = first; at < height * width; at += width) divideRow<false>(x + at, columns, factors, out + at);
  }
}

template <class T>
void weigh(const T* x, const T* y, const double* weights, size_t length, double* out) {
  size_t at = 0;
  for (; at + STEP <= length; at += STEP) {
    const Doubles value = y ? loadAs<double>(x + at) - loadAs<double>(y + at) : loadAs<double>(x + at);
    store(out + at, value * load(weights + at));
  }
  for (; at < length; at++) out[at] = (y ? (double)x[at] - y[at] : x[at]) * weights[at];
}

template <class T>
constexpr Scaling<T> KERNELS = {divideRows<T>, divideColumns<T>, weigh<T>};

}  // namespace

const Table<Scaling> SET::scaling = {KERNELS<double>, KERNELS<float>};
