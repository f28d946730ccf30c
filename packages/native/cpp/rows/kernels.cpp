// One sum for each pair of rows, by the kernels for a single pair.
#include "../pairs/table.h"
#include "../reductions/table.h"
#include "table.h"

namespace {

template <class T, template <class> class Kernels>
const Kernels<T>& forType(const Table<Kernels>& table) {
  if constexpr (sizeof(T) == 8) return table.float64;
  else return table.float32;
}

template <class T>
double gaps(const T* x, const T* y, size_t length) {
  return forType<T>(SET::reductions).powerSum(1, x, y, length);
}

template <class T>
void sumRows(size_t term, const T* x, const T* y, size_t height, size_t width, size_t yStride, double* out) {
  const Pairs<T>& pairs = forType<T>(SET::pairs.floats);
  const decltype(pairs.dot) kernels[ROW_TERMS] = {gaps<T>, forType<T>(SET::reductions).squaredGap, pairs.dot, pairs.cosine};
  const auto kernel = kernels[term];
  for (size_t row = 0; row < height; row++) out[row] = kernel(x + row * width, y + row * yStride, width);
}

}  // namespace

const Table<Rows> SET::rows = {{sumRows<double>}, {sumRows<float>}};
