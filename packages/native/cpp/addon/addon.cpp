// Exports one object of functions for each instruction set that this CPU runs, widest first.
// It keeps no state, so any number of threads may load it.
#include "reductions.h"

namespace {

struct Entry {
  const char* name;
  napi_callback function;
};

constexpr Entry ENTRIES[] = {
    {"powerSum64", powerSum<double>},
    {"powerSum32", powerSum<float>},
    {"differencePowerSum64", differencePowerSum<double>},
    {"differencePowerSum32", differencePowerSum<float>},
    {"rowPowerSums", linePowerSums<Lines::ROWS>},
    {"columnPowerSums", linePowerSums<Lines::COLUMNS>},
};

void exportSet(napi_env env, napi_value exports, const char* name, const Kernels& kernels) {
  napi_value set = nullptr;
  napi_create_object(env, &set);
  for (const Entry& entry : ENTRIES) {
    napi_value function = nullptr;
    napi_create_function(env, entry.name, NAPI_AUTO_LENGTH, entry.function, (void*)&kernels, &function);
    napi_set_named_property(env, set, entry.name, function);
  }
  napi_set_named_property(env, exports, name, set);
}

}  // namespace

NAPI_MODULE_INIT() {
#if defined(__x86_64__)
  // These also check that the operating system saves the wider registers.
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
  if (avx2 && avx512) exportSet(env, exports, "avx512", avx512Kernels);
  if (avx2) exportSet(env, exports, "avx2", avx2Kernels);
  exportSet(env, exports, "sse2", sse2Kernels);
#else
  exportSet(env, exports, "neon", neonKernels);
#endif
  return exports;
}
