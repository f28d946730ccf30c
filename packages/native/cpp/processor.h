// What an x64 processor and its operating system allow. __builtin_cpu_supports needs a library that Zig lacks.
#pragma once
#include <cpuid.h>

namespace {

class Processor {
  unsigned basic = 0;
  unsigned extended = 0;
  unsigned moreExtended = 0;
  /** The registers that the operating system saves when it switches threads. */
  unsigned saved = 0;

  static constexpr unsigned YMM = 0x06, ZMM = 0xe0;

  static bool all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

 public:
  Processor() {
    unsigned a, b, c, d;
    if (__get_cpuid(1, &a, &b, &c, &d)) basic = c;
    if (__get_cpuid_count(7, 0, &a, &b, &c, &d)) extended = b, moreExtended = c;
    if (basic & bit_OSXSAVE) asm volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  }

  bool hasAvx2() const { return all(saved, YMM) && all(basic, bit_AVX | bit_FMA) && all(extended, bit_AVX2); }

  bool hasAvx512() const {
    return hasAvx2() && all(saved, ZMM) && all(extended, bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | bit_AVX512VL);
  }

  bool hasVnni() const { return hasAvx512() && all(moreExtended, bit_AVX512VNNI); }
};

}  // namespace
