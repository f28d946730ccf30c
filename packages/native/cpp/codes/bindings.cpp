// The entry points of the scan of 8-bit codes.
#include "../shared/call.h"
#include "table.h"

namespace {

/** (codes, facts, queries, tests, hits) */
template <bool SIGNED>
napi_value scan(napi_env env, napi_callback_info info) {
  Call<5> call(env, info);
  const auto codes = call.array<uint8_t>(0, SIGNED ? napi_int8_array : napi_uint8_array, "Expected 8-bit codes.");
  const auto facts = call.array<float>(1, napi_float32_array, "Expected a Float32Array.");
  const auto queries = call.array<int16_t>(2, napi_int16_array, "Expected an Int16Array.");
  const auto tests = call.array<float>(3, napi_float32_array, "Expected a Float32Array.");
  const auto hits = call.integers(4);
  const size_t count = facts.length / 3;
  const size_t queryCount = tests.length / 4;
  call.require(facts.length == 3 * count && tests.length == 4 * queryCount, "Expected whole facts and tests.");
  if (!call.require(count > 0 && queryCount > 0, "Expected a row and a query.")) return nullptr;
  const size_t width = codes.length / count;
  const size_t stride = (width + 31) / 32 * 32;
  call.require(width > 0 && width <= MAX_WIDTH && codes.length == count * width, "The codes do not make rows.");
  call.require(queries.length == queryCount * stride, "The queries do not match the rows.");
  call.require(queryCount <= MAX_QUERIES && queries.length <= MAX_QUERY_CODES, "There are too many queries.");
  if (!call.require(hits.length / 3 / count >= queryCount, "There is no room for the hits.")) return nullptr;
  const CodeTable& table = call.table<CodeTable>();
  const Scan work = {codes.data, facts.data, count, width, queries.data, tests.data, queryCount, stride};
  return call.give((SIGNED ? table.scanSigned : table.scanUnsigned)(work, hits.data));
}

constexpr Entry ENTRIES[] = {{"scanSigned", scan<true>}, {"scanUnsigned", scan<false>}};

const Family FAMILY("codes", ENTRIES, {TABLES(codes)});

}  // namespace
