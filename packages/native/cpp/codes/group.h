#pragma once
#include "lanes.h"
#include "table.h"

namespace {

/** Up to four rows from `first`, and their facts. */
struct Group {
  size_t first;
  size_t count;
  FourFloats scales = {}, sizes = {}, errors = {};

  INLINE Group(const Scan& scan, size_t first) : first(first), count(lesser<size_t>(scan.count - first, 4)) {
    UNROLLED for (size_t i = 0; i < 4; i++) {
      const float* facts = scan.facts + 3 * (first + lesser(i, count - 1));
      scales[i] = facts[0];
      sizes[i] = facts[1];
      errors[i] = facts[2];
    }
    sizes -= errors * errors;
  }

  /** A bit for each row that is a hit with these scaled products. It can only gain bits as they grow. */
  INLINE unsigned passing(const Scan& scan, size_t query, FourFloats products) const {
    const float* test = scan.tests + 4 * query;
    return ~lanesAbove(test[0] * sizes - test[1] * products - test[2] * errors, test[3]) & ((1u << count) - 1);
  }

  INLINE void judge(const Scan& scan, size_t query, FourSums sums, int32_t*& hits) const {
    for (unsigned mask = passing(scan, query, scales * asFloats(sums)); __builtin_expect(mask, 0); mask &= mask - 1) {
      const int lane = __builtin_ctz(mask);
      *hits++ = first + lane;
      *hits++ = query;
      *hits++ = sums[lane];
    }
  }
};

}  // namespace
