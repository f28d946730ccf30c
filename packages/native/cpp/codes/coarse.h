// A first pass with 7-bit queries, where the processor multiplies bytes: it covers twice the codes in a step.
// With a query's codes d = f·h + l and |h| ≤ 64, a row's c·d is at most f·(c·h) + ‖c‖·‖l‖. Pairs that are no hit even
// with that bound are skipped, and the others get their exact product, so the hits are the same.
#pragma once
#include "group.h"

// The emulation of AVX-512 leaves this undefined.
#if defined(__AVX512BW__)
#include "../processor.h"
#endif

namespace {

#if defined(__AVX2__)

/** Whether one instruction multiplies bytes and adds them up. It alone does not earn an instruction set of its own. */
bool hasVnni() {
#if defined(__AVX512BW__)
  // Not asked at load, when this file's code could meet a processor without AVX-512. Threads that race store one value.
  static int known = -1;
  if (__atomic_load_n(&known, __ATOMIC_RELAXED) < 0) __atomic_store_n(&known, Processor().hasVnni(), __ATOMIC_RELAXED);
  return __atomic_load_n(&known, __ATOMIC_RELAXED);
#else
  return false;
#endif
}

/** Adds the products of unsigned and signed bytes. Two of them stay below 2·255·64, so nothing saturates. */
template <bool VNNI>
INLINE Sums addByteProducts(Sums sums, Vector<uint8_t> x, Vector<int8_t> y) {
#if defined(__AVX512BW__)
  if constexpr (VNNI) {
    asm("vpdpbusd %2, %1, %0" : "+v"(sums) : "v"(x), "v"(y));
    return sums;
  }
#endif
#if defined(__AVX512F__)
  return addProducts(sums, (Shorts)_mm512_maddubs_epi16((__m512i)x, (__m512i)y), splat<int16_t>(1));
#else
  return addProducts(sums, (Shorts)_mm256_maddubs_epi16((__m256i)x, (__m256i)y), splat<int16_t>(1));
#endif
}

template <class Code>
class Coarse {
  /** Signed codes are read with this added. */
  static constexpr uint8_t BIAS = (Code)-1 < 0 ? 128 : 0;

  struct Query {
    float factor;
    /** ‖l‖, with a margin for the roundings of the bound. */
    float rest;
    /** What the bias adds to a product. */
    uint32_t excess;
  };

  const bool fuses = hasVnni();
  size_t stride;
  Query queries[MAX_QUERIES];
  /** Each query's h, with zeros up to a whole vector. */
  alignas(64) int8_t tops[MAX_QUERY_CODES + 32 * MAX_QUERIES];
  alignas(64) uint8_t staged[4 * MAX_WIDTH];

  void split(const int16_t* codes, size_t width, Query& query, int8_t* top) {
    Shorts bits = {};
    for (size_t at = 0; at < width; at += STEP) bits |= load(codes + at) ^ (load(codes + at) >> 15);
    int peak = 64;
    for (size_t lane = 0; lane < STEP; lane++) peak |= bits[lane];
    const int shift = 26 - __builtin_clz(peak);
    Sums totals[4] = {};
    for (size_t at = 0; at < stride; at += STEP) {
      const Shorts whole = at < width ? load(codes + at) : Shorts{};
      const Shorts high = (whole >> shift) + ((whole >> (shift - 1)) & 1);
      const Shorts low = (Shorts)((Vector<uint16_t>)whole - ((Vector<uint16_t>)high << shift));
      const auto bytes = __builtin_convertvector(high, Vector<int8_t, STEP>);
      __builtin_memcpy(top + at, &bytes, STEP);
      totals[0] = addProducts(totals[0], high, splat<int16_t>(BIAS));
      totals[1] = addProducts(totals[1], low, low);
    }
    const FourSums sums = sumsOfLanes(totals);
    // The roundings are within 2^-20 of ‖c‖·(‖d‖ + ‖l‖), and ‖d‖ ≤ 2^15·√16384.
    query = {(float)(1 << shift), 1.001f * __builtin_sqrtf(sums[1]) + 4, sums[0]};
  }

 public:
  /** Splitting a query costs about as much as meeting a few groups of rows. */
  const bool pays;

  explicit Coarse(const Scan& scan)
      : stride((scan.width + VECTOR_BYTES - 1) / VECTOR_BYTES * VECTOR_BYTES),
        pays(scan.queryCount > 1 && scan.count >= 64) {
    for (size_t query = 0; pays && query < scan.queryCount; query++)
      split(scan.queries + query * scan.stride, scan.width, queries[query], tops + query * stride);
  }

  /** Calls `refine` for each query that may have a hit among four rows, which are read up to a vector past their end. */
  template <class Refine>
  INLINE void sift(const Scan& scan, const Group& group, const Code* rows, Refine refine) {
    for (size_t at = 0; at < stride; at += VECTOR_BYTES) {
      UNROLLED for (size_t i = 0; i < 4; i++) {
        __builtin_prefetch((const void*)((uintptr_t)rows + (8 + i) * scan.width + at));
        store(staged + 4 * at + i * VECTOR_BYTES, load((const uint8_t*)rows + i * scan.width + at) ^ BIAS);
      }
    }
    if (fuses) meetStaged<true>(scan, group, refine);
    else meetStaged<false>(scan, group, refine);
  }

 private:
  template <bool VNNI, class Refine>
  INLINE void meetStaged(const Scan& scan, const Group& group, Refine refine) {
    const FourFloats lengths = _mm_sqrt_ps(group.sizes + 2 * group.errors * group.errors);
    for (size_t first = 0; first < scan.queryCount; first += 2) {
      const size_t pair[2] = {first, lesser(first + 1, scan.queryCount - 1)};
      Sums sums[2][4] = {};
      for (size_t at = 0; at < stride; at += VECTOR_BYTES) {
        const Vector<int8_t> y[2] = {load(tops + pair[0] * stride + at), load(tops + pair[1] * stride + at)};
        UNROLLED for (size_t i = 0; i < 4; i++) {
          Vector<uint8_t> x = load(staged + 4 * at + i * VECTOR_BYTES);
          // Keeps it in a register, where the compiler would load it for each use.
          asm("" : "+v"(x));
          UNROLLED for (size_t j = 0; j < 2; j++) sums[j][i] = addByteProducts<VNNI>(sums[j][i], x, y[j]);
        }
      }
      const auto mayHit = [&](size_t j) __attribute__((always_inline)) {
        const Query& query = queries[pair[j]];
        const FourFloats products = group.scales * (query.factor * asFloats(sumsOfLanes(sums[j]) - query.excess));
        return group.passing(scan, pair[j], products + query.rest * lengths) != 0;
      };
      const bool early = mayHit(0), late = mayHit(1);
      if (__builtin_expect(early, 0)) refine(first);
      if (__builtin_expect(late, 0) && pair[1] != first) refine(pair[1]);
    }
  }
};

#else

template <class Code>
struct Coarse {
  static constexpr bool pays = false;

  explicit Coarse(const Scan&) {}

  template <class Refine>
  void sift(const Scan&, const Group&, const Code*, Refine) {}
};

#endif

}  // namespace
