// Four rows of codes at a time meet every query.
#include "coarse.h"
#include "group.h"

namespace {

/** Tests `QUERIES` queries against the four rows, of which `read(i, at)` gives a vector. */
template <size_t QUERIES, class Read>
INLINE void meet(const Scan& scan, const Group& group, size_t query, Read read, int32_t*& hits) {
  Sums sums[QUERIES][4] = {};
  const int16_t* codes = scan.queries + query * scan.stride;
  for (size_t at = 0; at < scan.width; at += STEP) {
    Shorts y[QUERIES];
    UNROLLED for (size_t j = 0; j < QUERIES; j++) y[j] = load(codes + j * scan.stride + at);
    UNROLLED for (size_t i = 0; i < 4; i++) {
      const Shorts x = read(i, at);
      UNROLLED for (size_t j = 0; j < QUERIES; j++) sums[j][i] = addProducts(sums[j][i], x, y[j]);
    }
  }
  UNROLLED for (size_t j = 0; j < QUERIES; j++) group.judge(scan, query + j, sumsOfLanes(sums[j]), hits);
}

/** Widens and interleaves a group's rows, reading nothing past `end`. The last row stands in for any that are missing. */
template <class Code>
INLINE void widenRows(const Code* rows, const Code* end, size_t count, size_t width, Shorts* out) {
  for (size_t i = 0; i < 4; i++) {
    const Code* row = rows + lesser(i, count - 1) * width;
    const size_t safe = lesser(width, (end - row) / STEP * STEP);
    size_t at = 0;
    for (; at < safe; at += STEP) out[4 * (at / STEP) + i] = loadCodes(row + at);
    if (at >= width) continue;
    Code rest[STEP] = {};
    __builtin_memcpy(rest, row + at, width - at);
    out[4 * (at / STEP) + i] = loadCodes(rest);
  }
}

/** A row may be read past its end and into the next, since the queries hold zeros there. */
template <class Code>
size_t scanCodes(const Scan& given, int32_t* start) {
  // A copy that no store to the hits can alias.
  const Scan scan = given;
  const Code* const end = (const Code*)scan.codes + scan.count * scan.width;
  Shorts widened[4 * MAX_WIDTH / STEP];
  int32_t* hits = start;
  Coarse<Code> coarse(scan);
  for (size_t first = 0; first < scan.count; first += 4) {
    const Group group(scan, first);
    const Code* rows = (const Code*)scan.codes + first * scan.width;
    const bool isInside = (size_t)(end - rows) >= 4 * scan.width + VECTOR_BYTES;
    const auto inPlace = [&](size_t i, size_t at) { return loadCodes(rows + i * scan.width + at); };
    if (isInside && coarse.pays) {
      coarse.sift(scan, group, rows, [&](size_t query) { meet<1>(scan, group, query, inPlace, hits); });
    } else if (isInside && scan.queryCount == 1) {
      const auto fetchingAhead = [&](size_t i, size_t at) {
        // Four interleaved streams defeat the processor's own prefetching.
        if (64 * i < 4 * STEP) __builtin_prefetch((const void*)((uintptr_t)rows + 4 * at + 64 * i + 8 * scan.width + 1024));
        return inPlace(i, at);
      };
      meet<1>(scan, group, 0, fetchingAhead, hits);
    } else {
      widenRows(rows, end, group.count, scan.width, widened);
      const auto read = [&](size_t i, size_t at) { return load((const int16_t*)widened + 4 * at + i * STEP); };
      size_t query = 0;
      for (; query + 2 <= scan.queryCount; query += 2) meet<2>(scan, group, query, read, hits);
      if (query < scan.queryCount) meet<1>(scan, group, query, read, hits);
    }
  }
  return (hits - start) / 3;
}

}  // namespace

const CodeTable SET::codes = {scanCodes<int8_t>, scanCodes<uint8_t>};
