// Reads and checks the arguments of a call from JavaScript. No JavaScript runs between a check and the
// kernel's return, so no buffer can be detached or shrunk under it.
#pragma once
#include <node_api.h>

#include "../table.h"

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
  void* table = nullptr;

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
    napi_get_cb_info(env, info, &count, values, nullptr, &table);
  }

  const Kernels& kernels() const { return *(const Kernels*)table; }

  template <class T>
  const KernelsFor<T>& kernelsFor() const {
    if constexpr (sizeof(T) == 8) return kernels().float64;
    else return kernels().float32;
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

  Span<double> doubles(size_t index) {
    const FloatArray array = floats(index);
    requireType(array.isFloat64, "Expected a Float64Array.");
    return {(double*)array.data, array.length};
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
    } else {
      // A host may count only a Uint8Array as a buffer.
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
