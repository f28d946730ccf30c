// The entry points of the power sums.
#include "../shared/call.h"
#include "table.h"

namespace {

template <size_t ARITY>
double readPower(Call<ARITY>& call, size_t index) {
  const double p = call.number(index);
  call.require(p > 0 && (p <= 0x1p60 || p == __builtin_inf()), "p must be positive and at most 2^60, or Infinity.");
  return p;
}

/** (p, x) */
template <class T>
napi_value powerSum(napi_env env, napi_callback_info info) {
  Call<2> call(env, info);
  const double p = readPower(call, 0);
  const auto x = call.bytesAs<T>(1);
  return call.ok ? call.give(call.kernels<Reductions, T>().powerSum(p, x.data, nullptr, x.length)) : nullptr;
}

/** (p, x, y) */
template <class T>
napi_value differencePowerSum(napi_env env, napi_callback_info info) {
  Call<3> call(env, info);
  const double p = readPower(call, 0);
  const auto x = call.bytesAs<T>(1);
  const auto y = call.bytesAs<T>(2);
  if (!call.require(x.length == y.length, "The lengths differ.")) return nullptr;
  return call.give(call.kernels<Reductions, T>().powerSum(p, x.data, y.data, x.length));
}

/** (x, y). The same for p = 2: between two embeddings, reading p is a tenth of the call. */
template <class T>
napi_value squaredGap(napi_env env, napi_callback_info info) {
  Call<2> call(env, info);
  const auto x = call.bytesAs<T>(0);
  const auto y = call.bytesAs<T>(1);
  if (!call.require(x.length == y.length, "The lengths differ.")) return nullptr;
  return call.give(call.kernels<Reductions, T>().squaredGap(x.data, y.data, x.length));
}

enum class Lines { ROWS, COLUMNS };

template <Lines LINES, class T>
void sumLines(const Reductions<T>& kernels, double p, const FloatArray& x, Span<double> out) {
  const size_t length = x.length / out.length;
  if (LINES == Lines::ROWS) kernels.rowPowerSums(p, (const T*)x.data, out.length, length, out.data);
  else kernels.columnPowerSums(p, (const T*)x.data, length, out.length, out.data);
}

/** (p, x, out) */
template <Lines LINES>
napi_value linePowerSums(napi_env env, napi_callback_info info) {
  Call<3> call(env, info);
  const double p = readPower(call, 0);
  const FloatArray x = call.floats(1);
  const Span<double> out = call.doubles(2);
  const bool divides = out.length > 0 ? x.length % out.length == 0 : x.length == 0;
  if (!call.require(divides, "The elements do not make one whole line per result.") || out.length == 0) return nullptr;
  if (x.isFloat64) sumLines<LINES>(call.kernels<Reductions, double>(), p, x, out);
  else sumLines<LINES>(call.kernels<Reductions, float>(), p, x, out);
  return nullptr;
}

/** (x, out) */
napi_value shortRowLengths(napi_env env, napi_callback_info info) {
  Call<2> call(env, info);
  const FloatArray x = call.floats(0);
  const Span<double> out = call.doubles(1);
  const size_t width = out.length > 0 ? x.length / out.length : 0;
  const bool fits = width * out.length == x.length && width <= SHORT_ROW;
  if (!call.require(fits, "The elements do not make one short row per result.")) return nullptr;
  if (x.isFloat64)
    return call.give(call.kernels<Reductions, double>().shortRowLengths((double*)x.data, out.length, width, out.data));
  return call.give(call.kernels<Reductions, float>().shortRowLengths((float*)x.data, out.length, width, out.data));
}

/** (x, start, stride, height, width, out, at) */
napi_value transpose(napi_env env, napi_callback_info info) {
  Call<7> call(env, info);
  const FloatArray x = call.floats(0);
  const size_t start = call.count(1), stride = call.count(2), height = call.count(3), width = call.count(4);
  const Span<double> out = call.doubles(5);
  const size_t at = call.count(6);
  const bool inside = height > 0 && width > 0 && start + (width - 1) * stride + height <= x.length;
  if (!call.require(inside && at + height * width <= out.length, "The tile does not fit its arrays.")) return nullptr;
  if (x.isFloat64) call.kernels<Reductions, double>().transpose((double*)x.data + start, stride, height, width, out.data + at);
  else call.kernels<Reductions, float>().transpose((float*)x.data + start, stride, height, width, out.data + at);
  return nullptr;
}

constexpr Entry ENTRIES[] = {
    {"powerSum64", powerSum<double>},
    {"powerSum32", powerSum<float>},
    {"differencePowerSum64", differencePowerSum<double>},
    {"differencePowerSum32", differencePowerSum<float>},
    {"squaredGap64", squaredGap<double>},
    {"squaredGap32", squaredGap<float>},
    {"rowPowerSums", linePowerSums<Lines::ROWS>},
    {"shortRowLengths", shortRowLengths},
    {"transpose", transpose},
    {"columnPowerSums", linePowerSums<Lines::COLUMNS>},
};

const Family FAMILY("reductions", ENTRIES, {TABLES(reductions)});

}  // namespace
