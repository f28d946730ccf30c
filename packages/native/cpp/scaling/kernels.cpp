// Quotients and weighted elements, computed in float64.
#include "../shared/terms.h"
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

/** One vector of products, or the first `count` of them and then zeros. */
template <class T>
INLINE Doubles productsAt(const T* x, const T* y, const double* weights, size_t at, size_t count = STEP) {
  const auto read = [&](const auto* from) {
    return count == STEP ? loadAs<double>(from + at) : loadSomeAs<double>(from + at, count);
  };
  return (y ? read(x) - read(y) : read(x)) * read(weights);
}

template <class T>
void weigh(const T* x, const T* y, const double* weights, size_t length, double* out) {
  size_t at = 0;
  for (; at + STEP <= length; at += STEP) store(out + at, productsAt(x, y, weights, at));
  if (at < length) storeSome(out + at, productsAt(x, y, weights, at, length - at), length - at);
}

// A lane takes this many terms before it moves to the total, which bounds the error whatever the length.
constexpr size_t RUN = 8;

template <class T>
double weighedSquares(const T* x, const T* y, const double* weights, size_t length) {
  const terms::Squares<> squares;
  Total<Adding, double> total;
  size_t at = 0;
  for (; at + RUN * STEP <= length; at += RUN * STEP) {
    Doubles run = {};
    UNROLLED for (size_t i = 0; i < RUN; i++) squares.step(&run, productsAt(x, y, weights, at + i * STEP), Doubles{});
    total.add(run);
  }
  Doubles last = {};
  for (; at < length; at += STEP) squares.step(&last, productsAt(x, y, weights, at, lesser(STEP, length - at)), Doubles{});
  total.add(last);
  return acrossLanes(total.value);
}

template <class T>
constexpr Scaling<T> KERNELS = {divideRows<T>, divideColumns<T>, weigh<T>, weighedSquares<T>};

}  // namespace

const Table<Scaling> SET::scaling = {KERNELS<double>, KERNELS<float>};
