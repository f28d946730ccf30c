// Reads and checks the arguments of a call from JavaScript. No JavaScript runs between a check and the
// kernel's return, so no buffer can be detached or shrunk under it.
#pragma once
#include "family.h"
#include "tables.h"

template <class T>
struct Span {
  T* data = nullptr;
  size_t length = 0;
};

/** A Float64Array or a Float32Array. */
struct FloatArray {
  void* data = nullptr;
  size_t length = 0;
  bool isFloat64 = true;
};

/** A call of up to `ARITY` arguments. After a failed check it has thrown, and `ok` is false. */
template <size_t ARITY>
class Call {
  napi_env env;
  napi_value values[ARITY];
  void* ownTable = nullptr;

  bool requireType(bool holds, const char* message) {
    if (__builtin_expect(!holds, 0) && ok) {
      napi_throw_type_error(env, nullptr, message);
      ok = false;
    }
    return ok;
  }

 public:
  bool ok = true;

  Call(napi_env env, napi_callback_info info) : env(env) {
    size_t count = ARITY;
    napi_get_cb_info(env, info, &count, values, nullptr, &ownTable);
  }

  /** The called function's family's table, for the instruction set that it was exported under. */
  template <class Type>
  const Type& table() const {
    return *(const Type*)ownTable;
  }

  template <template <class> class Kernels, class T>
  const Kernels<T>& kernels() const {
    if constexpr (sizeof(T) == 8) return table<Table<Kernels>>().float64;
    else return table<Table<Kernels>>().float32;
  }

  /** Throws a RangeError unless the condition holds. Tells whether every check so far has passed. */
  bool require(bool holds, const char* message) {
    if (__builtin_expect(!holds, 0) && ok) {
      napi_throw_range_error(env, nullptr, message);
      ok = false;
    }
    return ok;
  }

  double number(size_t index) {
    double value = 0;
    requireType(napi_get_value_double(env, values[index], &value) == napi_ok, "Expected a number.");
    return value;
  }

  FloatArray floats(size_t index) {
    FloatArray array;
    napi_typedarray_type type = napi_uint8_array;
    napi_get_typedarray_info(env, values[index], &type, &array.length, &array.data, nullptr, nullptr);
    array.isFloat64 = type == napi_float64_array;
    requireType(array.isFloat64 || type == napi_float32_array, "Expected a Float64Array or a Float32Array.");
    return array;
  }

  /** A typed array of one type, whose elements are `T`. */
  template <class T>
  Span<T> array(size_t index, napi_typedarray_type wanted, const char* message) {
    Span<T> span;
    napi_typedarray_type type = wanted;
    const napi_status status =
        napi_get_typedarray_info(env, values[index], &type, &span.length, (void**)&span.data, nullptr, nullptr);
    requireType(status == napi_ok && type == wanted, message);
    return span;
  }

  Span<double> doubles(size_t index) { return array<double>(index, napi_float64_array, "Expected a Float64Array."); }

  Span<int32_t> integers(size_t index) { return array<int32_t>(index, napi_int32_array, "Expected an Int32Array."); }

  /** A length, count or offset. It is below 2^31, so that a product of two cannot overflow. */
  size_t count(size_t index) {
    const double value = number(index);
    const bool whole = value >= 0 && value < 0x1p31 && value == (double)(size_t)value;
    return require(whole, "Expected a whole number from 0 to 2^31 - 1.") ? (size_t)value : 0;
  }

  /**
   * The bytes of a typed array, as elements of `T`. Asking Node for the element type costs more than a short
   * kernel, so the calls that use this are chosen by type in JavaScript. The bounds never rest on that choice.
   */
  template <class T>
  Span<const T> bytesAs(size_t index) {
    bool isView = false;
    void* data = nullptr;
    size_t bytes = 0;
    napi_is_buffer(env, values[index], &isView);
    if (__builtin_expect(isView, 1)) {
      napi_get_buffer_info(env, values[index], &data, &bytes);
    } else if constexpr (sizeof(T) == 1) {
      // A host may count only a Uint8Array as a buffer.
      const Span<T> span = array<T>(index, napi_int8_array, "Expected bytes.");
      data = span.data;
      bytes = span.length;
    } else {
      const FloatArray array = floats(index);
      data = array.data;
      bytes = array.length * (array.isFloat64 ? 8 : 4);
    }
    requireType((bytes | (uintptr_t)data) % sizeof(T) == 0, "Expected whole, aligned elements.");
    return {(const T*)data, bytes / sizeof(T)};
  }

  napi_value give(double value) const {
    napi_value result = nullptr;
    napi_create_double(env, value, &result);
    return result;
  }
};
