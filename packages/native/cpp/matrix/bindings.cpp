// The entry points of the matrix passes. Matrices and vectors are offsets into the first argument.
#include "../shared/call.h"
#include "table.h"

namespace {

/** The `length` numbers at the offset that argument `index` gives. */
template <size_t ARITY>
double* region(Call<ARITY>& call, Span<double> data, size_t index, size_t length) {
  const size_t offset = call.count(index);
  return call.require(offset + length <= data.length, "A region ends outside the data.") ? data.data + offset : nullptr;
}

/** The rows that arguments 1 to 3 give: offset, height and width. */
template <size_t ARITY>
MatrixRows readRows(Call<ARITY>& call, Span<double> data, size_t strideIndex) {
  const size_t height = call.count(2), width = call.count(3), stride = call.count(strideIndex);
  call.require(height % 4 == 0, "The height must be a multiple of 4.");
  call.require(width <= stride, "The rows overlap.");
  return {region(call, data, 1, height > 0 ? (height - 1) * stride + width : 0), height, width, stride};
}

/** (data, length, scale, y, factor, x, z) */
napi_value combine(napi_env env, napi_callback_info info) {
  Call<7> call(env, info);
  const Span<double> data = call.doubles(0);
  const size_t length = call.count(1);
  const double scale = call.number(2), factor = call.number(4);
  double *y = region(call, data, 3, length), *x = region(call, data, 5, length), *z = region(call, data, 6, length);
  return call.ok ? call.give(call.table<MatrixPasses>().combine(length, scale, y, factor, x, z)) : nullptr;
}

/** (data, matrix, height, width, x, out) */
napi_value gramProduct(napi_env env, napi_callback_info info) {
  Call<6> call(env, info);
  const Span<double> data = call.doubles(0);
  const MatrixRows a = readRows(call, data, 3);
  const double* x = region(call, data, 4, a.width);
  double* out = region(call, data, 5, a.width);
  if (call.ok) call.table<MatrixPasses>().gramProduct(a, x, out);
  return nullptr;
}

/** (data, matrix, height, width, stride, column, u, w, v, overlap, out) */
napi_value reflect(napi_env env, napi_callback_info info) {
  Call<11> call(env, info);
  const Span<double> data = call.doubles(0);
  const MatrixRows a = readRows(call, data, 4);
  const size_t column = call.count(5);
  call.require(column < a.width, "The column is outside the rows.");
  const Reflections by = {region(call, data, 6, a.height), region(call, data, 7, a.width),
                          region(call, data, 8, a.width), call.number(9)};
  double* out = region(call, data, 10, a.width);
  if (call.ok) call.table<MatrixPasses>().reflect(a, by, column, out);
  return nullptr;
}

/** (data, starts, height, width, columns, values, x, out) */
napi_value sparseProduct(napi_env env, napi_callback_info info) {
  Call<8> call(env, info);
  const Span<double> data = call.doubles(0);
  const size_t height = call.count(2), width = call.count(3);
  const auto* starts = (const uint32_t*)region(call, data, 1, height / 2 + 1);
  const size_t entries = call.ok ? starts[height] : 0;
  const auto* columns = (const uint32_t*)region(call, data, 4, (entries + 1) / 2);
  const SparseRows a = {starts, columns, region(call, data, 5, entries), height, width, entries};
  const double* x = region(call, data, 6, width);
  double* out = region(call, data, 7, height);
  if (call.ok) call.require(call.table<MatrixPasses>().sparseProduct(a, x, out), "An index is out of range.");
  return nullptr;
}

/** (data): how many elements come before the first that starts a cache line. */
napi_value alignmentGap(napi_env env, napi_callback_info info) {
  Call<1> call(env, info);
  const Span<double> data = call.doubles(0);
  return call.ok ? call.give(-(uintptr_t)data.data % 64 / sizeof(double)) : nullptr;
}

constexpr Entry ENTRIES[] = {{"combine", combine},
                             {"gramProduct", gramProduct},
                             {"reflect", reflect},
                             {"sparseProduct", sparseProduct},
                             {"alignmentGap", alignmentGap}};

const Family FAMILY("matrix", ENTRIES, {TABLES(matrix)});

}  // namespace
