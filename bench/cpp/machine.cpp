// Measures what one core can read and compute, as the best of several trials.
// Usage: machine full|128 BYTES...
// Prints GFLOP/s in float32 and float64, then GB/s for each working set, one number a line.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define UNROLLED _Pragma("GCC unroll 32")

// Makes the compiler produce a value in a vector register, and forget what it knew of it.
#if defined(__x86_64__)
#define KEEP(value) asm volatile("" : "+v"(value))
#else
#define KEEP(value) asm volatile("" : "+w"(value))
#endif

#if defined(__AVX512F__)
constexpr size_t FULL_WIDTH = 64;
#elif defined(__AVX2__)
constexpr size_t FULL_WIDTH = 32;
#else
constexpr size_t FULL_WIDTH = 16;
#endif

static double nanoseconds() {
  timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e9 * now.tv_sec + now.tv_nsec;
}

/** The best rate, per nanosecond, of a trial that gives the amount it did. */
template <class Trial>
static double bestRate(Trial trial) {
  double best = 0;
  for (const double stop = nanoseconds() + 15e7; nanoseconds() < stop;) {
    const double start = nanoseconds();
    const double amount = trial();
    const double rate = amount / (nanoseconds() - start);
    if (rate > best) best = rate;
  }
  return best;
}

/** Independent chains of fused multiply-adds, or of separate multiplications and additions. */
template <class T, size_t WIDTH, bool FUSED>
static double arithmetic() {
  typedef T Vector __attribute__((vector_size(WIDTH)));
  constexpr int CHAINS = 14;
  constexpr int ROUNDS = 200000;
  Vector one = Vector{} + 1;
  Vector zero = {};
  KEEP(one);
  KEEP(zero);
  Vector chains[CHAINS];
  UNROLLED for (int i = 0; i < CHAINS; i++) chains[i] = one;
  for (int round = 0; round < ROUNDS; round++) {
    UNROLLED for (int i = 0; i < CHAINS; i++) {
      Vector next = FUSED ? chains[i] * one + zero : i % 2 ? chains[i] * one : chains[i] + zero;
      KEEP(next);
      chains[i] = next;
    }
  }
  return (FUSED ? 2.0 : 1.0) * CHAINS * ROUNDS * (WIDTH / sizeof(T));
}

/** Reads the data as `STREAMS` parts side by side, since more than one may keep the prefetchers busier. */
template <size_t WIDTH, size_t STREAMS>
static double reading(const char* data, size_t bytes) {
  typedef uint64_t Vector __attribute__((vector_size(WIDTH), may_alias));
  constexpr size_t STEP = 512 / STREAMS;
  const size_t part = bytes / 512 * STEP;
  const size_t passes = 1 + 50000000 / bytes;
  for (size_t pass = 0; pass < passes; pass++) {
    for (const char* at = data; at < data + part; at += STEP) {
      UNROLLED for (size_t stream = 0; stream < STREAMS; stream++) {
        UNROLLED for (size_t offset = 0; offset < STEP; offset += WIDTH) {
          Vector loaded = *(const volatile Vector*)(at + stream * part + offset);
          KEEP(loaded);
        }
      }
    }
  }
  return 1.0 * passes * part * STREAMS;
}

template <size_t WIDTH, bool FUSED>
static int report(int count, char** sizes) {
  printf("%g\n", bestRate(arithmetic<float, WIDTH, FUSED>));
  printf("%g\n", bestRate(arithmetic<double, WIDTH, FUSED>));
  for (int i = 0; i < count; i++) {
    const size_t bytes = strtoull(sizes[i], nullptr, 10) / 512 * 512;
    char* data = (char*)aligned_alloc(64, bytes);
    if (!data) return 1;
    memset(data, 1, bytes);
    const double single = bestRate([=] { return reading<WIDTH, 1>(data, bytes); });
    const double several = bestRate([=] { return reading<WIDTH, 4>(data, bytes); });
    printf("%g\n", single > several ? single : several);
    free(data);
  }
  return 0;
}

int main(int count, char** words) {
  if (count < 2) return 2;
  const bool full = strcmp(words[1], "full") == 0;
  return full ? report<FULL_WIDTH, true>(count - 2, words + 2) : report<16, false>(count - 2, words + 2);
}
