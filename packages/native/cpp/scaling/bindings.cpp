// The entry points of the quotients and products.
#include "../shared/call.h"
#include "../shared/huge-pages.h"
#include "table.h"

namespace {

template <bool BY_ROW, class T>
void divideLines(const Scaling<T>& kernels, const FloatArray& x, Span<double> divisors, void* out) {
  const size_t length = x.length / divisors.length;
  if (out != x.data) expectFilling(out, x.length * sizeof(T));
  if (BY_ROW) kernels.divideRows((const T*)x.data, divisors.length, length, divisors.data, (T*)out);
  else kernels.divideColumns((const T*)x.data, length, divisors.length, divisors.data, (T*)out);
}

/** (x, divisors, out) */
template <bool BY_ROW>
napi_value divide(napi_env env, napi_callback_info info) {
  Call<3> call(env, info);
  const FloatArray x = call.floats(0);
  const Span<double> divisors = call.doubles(1);
  const FloatArray out = call.floats(2);
  call.require(out.length == x.length && out.isFloat64 == x.isFloat64, "The result must be like the input.");
  const bool divides = divisors.length > 0 && x.length % divisors.length == 0;
  if (!call.require(divides, "The elements do not make one whole line per divisor.")) return nullptr;
  if (x.isFloat64) divideLines<BY_ROW>(call.kernels<Scaling, double>(), x, divisors, out.data);
  else divideLines<BY_ROW>(call.kernels<Scaling, float>(), x, divisors, out.data);
  return nullptr;
}

/** The operands of a product: x and the weights come first, and any y last. */
struct Weighing {
  FloatArray x, y;
  Span<double> weights;

  template <size_t ARITY>
  Weighing(Call<ARITY>& call, bool paired) : x(call.floats(0)), weights(call.doubles(1)) {
    y = paired ? call.floats(ARITY - 1) : FloatArray{nullptr, x.length, x.isFloat64};
    call.require(y.length == x.length && y.isFloat64 == x.isFloat64, "The operands must be alike.");
    call.require(weights.length == x.length, "The lengths differ.");
  }
};

/** (x, weights, out), and then y if `PAIRED`. */
template <bool PAIRED>
napi_value weigh(napi_env env, napi_callback_info info) {
  Call<4> call(env, info);
  const Span<double> out = call.doubles(2);
  const auto [x, y, weights] = Weighing(call, PAIRED);
  if (!call.require(out.length == x.length, "The lengths differ.")) return nullptr;
  if (x.isFloat64)
    call.kernels<Scaling, double>().weigh((double*)x.data, (double*)y.data, weights.data, x.length, out.data);
  else call.kernels<Scaling, float>().weigh((float*)x.data, (float*)y.data, weights.data, x.length, out.data);
  return nullptr;
}

/** (x, weights), and then y if `PAIRED`. */
template <bool PAIRED>
napi_value weighedSquares(napi_env env, napi_callback_info info) {
  Call<3> call(env, info);
  const auto [x, y, weights] = Weighing(call, PAIRED);
  if (!call.ok) return nullptr;
  if (x.isFloat64)
    return call.give(call.kernels<Scaling, double>().weighedSquares((double*)x.data, (double*)y.data, weights.data, x.length));
  return call.give(call.kernels<Scaling, float>().weighedSquares((float*)x.data, (float*)y.data, weights.data, x.length));
}

constexpr Entry ENTRIES[] = {
    {"divideRows", divide<true>},
    {"divideColumns", divide<false>},
    {"weigh", weigh<false>},
    {"weighDifference", weigh<true>},
    {"weighedSquares", weighedSquares<false>},
    {"weighedSquaredGaps", weighedSquares<true>},
};

const Family FAMILY("scaling", ENTRIES, {TABLES(scaling)});

}  // namespace
