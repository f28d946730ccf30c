// A table is all that a family's bindings and kernels share. It holds no code, so that none crosses between
// instruction sets. Kernels trust their arguments: the bindings have checked them.
#pragma once
#include <stddef.h>
#include <stdint.h>

/** A family's kernels for both element types. */
template <template <class> class Kernels>
struct Table {
  Kernels<double> float64;
  Kernels<float> float32;
};

// `kernels.cpp` is compiled once per instruction set, and defines `SET::name` with SET as one of these namespaces.
// clang-format off
#define DECLARE_TABLES(Type, name)                \
  namespace avx512 { extern const Type name; }    \
  namespace avx2 { extern const Type name; }      \
  namespace sse2 { extern const Type name; }      \
  namespace neon { extern const Type name; }
// clang-format on

/** A family's tables for this architecture, widest first. */
#if defined(__x86_64__)
#define TABLES(name) \
  { &avx512::name, &avx2::name, &sse2::name }
#else
#define TABLES(name) \
  { &neon::name }
#endif
