// What the addon and the kernels share. It holds no code, so that none crosses between instruction sets.
// Kernels trust their arguments: the addon has checked them.
#pragma once
#include <stddef.h>
#include <stdint.h>

/** The kernels for one element type. Matrices are row-major. */
template <class T>
struct KernelsFor {
  /** `y` may be null. */
  double (*powerSum)(double p, const T* x, const T* y, size_t length);
  void (*rowPowerSums)(double p, const T* x, size_t height, size_t width, double* out);
  void (*columnPowerSums)(double p, const T* x, size_t height, size_t width, double* out);
};

/** The kernels of one instruction set. */
struct Kernels {
  KernelsFor<double> float64;
  KernelsFor<float> float32;
};

extern const Kernels avx512Kernels, avx2Kernels, sse2Kernels, neonKernels;
