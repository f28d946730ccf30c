// Compiled once per instruction set, with TABLE naming the one symbol that it defines.
#include "../table.h"
#include "reductions.h"

namespace {

template <class T>
constexpr KernelsFor<T> KERNELS_FOR = {powerSum<T>, rowPowerSums<T>, columnPowerSums<T>};

}  // namespace

const Kernels TABLE = {KERNELS_FOR<double>, KERNELS_FOR<float>};
