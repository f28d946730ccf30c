// A Windows library names the file that its imports come from, and the host may be node.exe, bun.exe or any other.
// So the addon imports no Node-API function, and fills in the pointers behind `dllimport` itself.
#pragma once
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

// The link fails if the bindings use one that is not here.
#define EACH_FUNCTION(DO)      \
  DO(napi_create_double)       \
  DO(napi_create_function)     \
  DO(napi_create_object)       \
  DO(napi_get_buffer_info)     \
  DO(napi_get_cb_info)         \
  DO(napi_get_typedarray_info) \
  DO(napi_get_value_double)    \
  DO(napi_is_buffer)           \
  DO(napi_set_named_property)  \
  DO(napi_throw_range_error)   \
  DO(napi_throw_type_error)

#define DEFINE_POINTER(name) FARPROC __imp_##name;
extern "C" {
EACH_FUNCTION(DEFINE_POINTER)
}

/** Tells whether the running program has every function. */
static bool findNodeApi() {
  const HMODULE host = GetModuleHandleW(nullptr);
#define FIND(name) \
  if (!(__imp_##name = GetProcAddress(host, #name))) return false;
  EACH_FUNCTION(FIND)
  return true;
}
