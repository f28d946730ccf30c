// The entry points of the split sums.
#include "../shared/call.h"
#include "table.h"

namespace {

/** (term, x, xShift, yShift, out) and, if `PAIRED`, y */
template <class T, bool PAIRED>
napi_value splitSum(napi_env env, napi_callback_info info) {
  Call<6> call(env, info);
  const size_t term = call.count(0);
  const auto x = call.bytesAs<T>(1);
  const double xShift = call.number(2);
  const double yShift = call.number(3);
  const Span<double> out = call.doubles(4);
  const auto y = PAIRED ? call.bytesAs<T>(5) : Span<const T>{nullptr, x.length};
  call.require(term <= (PAIRED ? PRODUCT : SQUARED_GAP), "There is no such term.");
  call.require(x.length == y.length, "The lengths differ.");
  if (call.require(out.length >= 2, "There is no room for two sums."))
    call.kernels<Split, T>().splitSum((SplitTerm)term, x.data, y.data, x.length, xShift, yShift, out.data);
  return nullptr;
}

constexpr Entry ENTRIES[] = {
    {"alone64", splitSum<double, false>},
    {"alone32", splitSum<float, false>},
    {"paired64", splitSum<double, true>},
    {"paired32", splitSum<float, true>},
};

const Family FAMILY("split", ENTRIES, {TABLES(split)});

}  // namespace
