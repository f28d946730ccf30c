// The entry point of the sums over pairs of rows.
#include "../shared/call.h"
#include "table.h"

namespace {

template <class T>
void sumAs(const Rows<T>& kernels, size_t term, const FloatArray& x, const FloatArray& y, Span<double> out) {
  const size_t width = x.length / out.length;
  kernels.sumRows(term, (const T*)x.data, (const T*)y.data, out.length, width, y.length > width ? width : 0, out.data);
}

/** (term, x, y, out) */
napi_value sumRows(napi_env env, napi_callback_info info) {
  Call<4> call(env, info);
  const size_t term = call.count(0);
  const FloatArray x = call.floats(1);
  const FloatArray y = call.floats(2);
  const Span<double> out = call.doubles(3);
  call.require(term < ROW_TERMS, "There is no such term.");
  const bool divides = out.length > 0 && x.length % out.length == 0;
  if (!call.require(divides, "The elements do not make one whole row per result.")) return nullptr;
  const bool fits = y.isFloat64 == x.isFloat64 && (y.length == x.length || y.length == x.length / out.length);
  if (!call.require(fits, "The second operand must be like the first, or like one of its rows.")) return nullptr;
  if (x.isFloat64) sumAs(call.kernels<Rows, double>(), term, x, y, out);
  else sumAs(call.kernels<Rows, float>(), term, x, y, out);
  return nullptr;
}

constexpr Entry ENTRIES[] = {{"sumRows", sumRows}};

const Family FAMILY("rows", ENTRIES, {TABLES(rows)});

}  // namespace
