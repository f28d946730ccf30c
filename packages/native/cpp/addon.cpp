// Exports, for each instruction set that this CPU runs (widest first), an object of functions per family.
// It keeps no state, so any number of threads may load it.
#include "shared/family.h"
#if defined(__x86_64__)
#include "processor.h"
#endif
#if defined(_WIN32)
#include "windows-host.h"
#endif

namespace {

napi_value addObject(napi_env env, napi_value parent, const char* name) {
  napi_value object = nullptr;
  napi_create_object(env, &object);
  napi_set_named_property(env, parent, name, object);
  return object;
}

void exportSet(napi_env env, napi_value exports, const char* name, size_t index) {
  const napi_value set = addObject(env, exports, name);
  for (const Family* family = Family::first; family; family = family->next) {
    const napi_value functions = addObject(env, set, family->name);
    for (size_t i = 0; i < family->entryCount; i++) {
      const Entry& entry = family->entries[i];
      napi_value function = nullptr;
      napi_create_function(env, entry.name, NAPI_AUTO_LENGTH, entry.function, (void*)family->tables.of[index],
                           &function);
      napi_set_named_property(env, functions, entry.name, function);
    }
  }
}

}  // namespace

NAPI_MODULE_INIT() {
#if defined(_WIN32)
  if (!findNodeApi()) return exports;
#endif
#if defined(__x86_64__)
  const Processor processor;
  if (processor.hasAvx512()) exportSet(env, exports, "avx512", 0);
  if (processor.hasAvx2()) exportSet(env, exports, "avx2", 1);
  exportSet(env, exports, "sse2", 2);
#else
  exportSet(env, exports, "neon", 0);
#endif
  return exports;
}
