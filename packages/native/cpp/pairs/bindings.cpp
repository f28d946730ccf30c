// The entry points of the sums over one pair of vectors.
#include "../shared/call.h"
#include "table.h"

namespace {

/** (x, y) */
template <class T, double (*Pairs<T>::*KERNEL)(const T*, const T*, size_t)>
napi_value measure(napi_env env, napi_callback_info info) {
  Call<2> call(env, info);
  const auto x = call.bytesAs<T>(0);
  const auto y = call.bytesAs<T>(1);
  if (!call.require(x.length == y.length, "The lengths differ.")) return nullptr;
  return call.give((call.kernels<Pairs, T>().*KERNEL)(x.data, y.data, x.length));
}

/** (x, y, out) */
template <class T>
napi_value cosineSums(napi_env env, napi_callback_info info) {
  Call<3> call(env, info);
  const auto x = call.bytesAs<T>(0);
  const auto y = call.bytesAs<T>(1);
  const Span<double> out = call.doubles(2);
  call.require(x.length == y.length, "The lengths differ.");
  if (call.require(out.length >= 3, "There is no room for three sums."))
    call.kernels<Pairs, T>().cosineSums(x.data, y.data, x.length, out.data);
  return nullptr;
}

/** (x, y) */
napi_value differingBits(napi_env env, napi_callback_info info) {
  Call<2> call(env, info);
  const auto x = call.bytesAs<uint8_t>(0);
  const auto y = call.bytesAs<uint8_t>(1);
  if (!call.require(x.length == y.length, "The lengths differ.")) return nullptr;
  return call.give(call.table<PairTable>().differingBits(x.data, y.data, x.length));
}

/** (x, y). The term is in the name, since reading a number would be a tenth of the call. */
template <class T, ByteTerm TERM>
napi_value byteSum(napi_env env, napi_callback_info info) {
  Call<2> call(env, info);
  const auto x = call.bytesAs<T>(0);
  const auto y = call.bytesAs<T>(1);
  if (!call.require(x.length == y.length, "The lengths differ.")) return nullptr;
  const PairTable& table = call.table<PairTable>();
  if constexpr (T(-1) < 0) return call.give(table.signedSum(TERM, x.data, y.data, x.length));
  else return call.give(table.unsignedSum(TERM, x.data, y.data, x.length));
}

constexpr Entry ENTRIES[] = {
    {"dot64", measure<double, &Pairs<double>::dot>},
    {"dot32", measure<float, &Pairs<float>::dot>},
    {"cosine64", measure<double, &Pairs<double>::cosine>},
    {"cosine32", measure<float, &Pairs<float>::cosine>},
    {"cosineSums64", cosineSums<double>},
    {"cosineSums32", cosineSums<float>},
    {"differingBits", differingBits},
    {"magnitudesInt8", byteSum<int8_t, ByteTerm::MAGNITUDES>},
    {"squaresInt8", byteSum<int8_t, ByteTerm::SQUARES>},
    {"productsInt8", byteSum<int8_t, ByteTerm::PRODUCTS>},
    {"cosineInt8", byteSum<int8_t, ByteTerm::COSINE>},
    {"magnitudesUint8", byteSum<uint8_t, ByteTerm::MAGNITUDES>},
    {"squaresUint8", byteSum<uint8_t, ByteTerm::SQUARES>},
    {"productsUint8", byteSum<uint8_t, ByteTerm::PRODUCTS>},
    {"cosineUint8", byteSum<uint8_t, ByteTerm::COSINE>},
};

const Family FAMILY("pairs", ENTRIES, {TABLES(pairs)});

}  // namespace
