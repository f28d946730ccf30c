// The entry points of the batch kernels.
#include "../shared/call.h"
#include "../shared/huge-pages.h"
#include "table.h"

namespace {

using namespace batch;

/** Reads rows and their scales from two arguments. */
template <size_t ARITY>
Block readBlock(Call<ARITY>& call, size_t index, const Sweep& job, bool& isFloat64) {
  FloatArray rows;
  if (job.term == Code::Bits) {
    const Span<int32_t> words = call.integers(index);
    rows = {words.data, words.length, false};
  } else {
    rows = call.floats(index);
  }
  isFloat64 = rows.isFloat64;
  const Span<double> scales = call.doubles(index + 1);
  // Bounding the rows keeps every position within 32 bits, and every product within 64.
  call.require(scales.length > 0 && scales.length <= INT32_MAX / MAX_ACROSS, "A block has too few or too many rows.");
  call.require(rows.length == scales.length * job.width, "A block needs one whole row per scale.");
  return {rows.data, scales.data, scales.length};
}

/** (term, width, run, thin, root, offset, floor, ceiling, down, scales, across, scales, panels, power, weights) */
template <size_t ARITY>
Sweep readSweep(Call<ARITY>& call) {
  Sweep job = {};
  const size_t term = call.count(0);
  job.term = call.require(term < TERM_COUNT, "There is no such term.") ? term : 0;
  job.width = call.count(1);
  job.run = call.count(2);
  call.require(job.width > 0 && job.run > 0, "The width and the run must be positive.");
  call.require(job.term != Code::Bits || job.run < 32, "A run of bits must be shorter than 32.");
  job.thin = call.count(3);
  job.root = call.count(4);
  job.offset = call.number(5);
  job.floor = call.number(6);
  job.ceiling = call.number(7);
  bool isAcrossFloat64;
  job.down = readBlock(call, 8, job, job.isFloat64);
  job.across = readBlock(call, 10, job, isAcrossFloat64);
  call.require(job.isFloat64 == isAcrossFloat64, "The blocks differ in type.");
  call.require(job.across.count <= MAX_ACROSS, "Too many rows run across.");

  const Span<double> room = call.doubles(12);
  const size_t padded = (job.across.count + MAX_LANES - 1) / MAX_LANES * MAX_LANES;
  const size_t bytes = job.thin ? 0 : padded * job.width * (job.isFloat64 ? 8 : 4) + LINE;
  call.require(room.length * 8 >= bytes, "There is too little room for the panels.");
  job.panels = (void*)(((uintptr_t)room.data + LINE - 1) / LINE * LINE);

  job.power = call.number(13);
  const Span<double> weights = call.doubles(14);
  const TermFacts facts = TERM_FACTS[job.term];
  const bool isPlain = weights.length == 0 && !facts.periodic;
  call.require(isPlain || weights.length == job.width, "Each element needs one weight.");
  call.require(job.isFloat64 || (isPlain && (facts.narrow || job.term == Code::Bits)), "The term needs float64.");
  job.weights = isPlain ? nullptr : weights.data;
  return job;
}

/** Small pages come cheaper all at once. This changes no byte, and an older kernel just refuses. */
void populate([[maybe_unused]] double* first, [[maybe_unused]] size_t count) {
#if defined(__linux__)
  constexpr uintptr_t PAGE = 4096;
  constexpr int POPULATE_WRITE = 23;
  const uintptr_t start = ((uintptr_t)first + PAGE - 1) / PAGE * PAGE;
  const uintptr_t end = (uintptr_t)(first + count) / PAGE * PAGE;
  if (start + 32 * PAGE <= end) madvise((void*)start, end - start, POPULATE_WRITE);
#endif
}

/** (...sweep, out, stride) */
napi_value measure(napi_env env, napi_callback_info info) {
  Call<17> call(env, info);
  Sweep job = readSweep(call);
  const Span<double> out = call.doubles(15);
  job.values = out.data;
  job.stride = call.count(16);
  const bool fits =
      job.stride >= job.across.count && out.length >= (job.down.count - 1) * job.stride + job.across.count;
  if (!call.require(fits, "The values do not fit.")) return nullptr;
  expectFilling(out.data, out.length * sizeof(double));
  if (job.stride < 2 * job.across.count) populate(out.data, (job.down.count - 1) * job.stride);
  return call.give(call.table<Kernels>().sweep(job));
}

/** (...sweep, limits, values, positions) */
napi_value screen(napi_env env, napi_callback_info info) {
  Call<18> call(env, info);
  Sweep job = readSweep(call);
  const Span<double> limits = call.doubles(15);
  const Span<double> values = call.doubles(16);
  const Span<int32_t> positions = call.integers(17);
  job.limits = limits.data;
  job.values = values.data;
  job.positions = positions.data;
  const size_t pairs = job.down.count * job.across.count;
  call.require(limits.length == job.across.count, "Each row across needs one limit.");
  call.require(values.length >= pairs && positions.length >= pairs, "There is too little room for the hits.");
  return call.ok ? call.give(call.table<Kernels>().sweep(job)) : nullptr;
}

constexpr Entry ENTRIES[] = {{"measure", measure}, {"screen", screen}};

const Family FAMILY("batch", ENTRIES, {TABLES(batches)});

}  // namespace
