// The entry point of the sums of any terms over one pair.
#include "../shared/call.h"
#include "table.h"

namespace {

using namespace lines;

/** The places of a job, which is one array because each argument costs as much as a hundred terms. */
enum Place { SUMS = 0, STEP = 2 + MAX_TERMS, POWER, KNOWN, COUNT, TERMS, JOB_LENGTH = TERMS + MAX_TERMS };

bool isBelow(double value, size_t limit) { return value >= 0 && value < limit; }

/** (job, x, y) or, if `WEIGHTED`, (job, x, y, weights). Gives 0 unless both rows suit the step. */
template <bool WEIGHTED>
napi_value sum(napi_env env, napi_callback_info info) {
  Call<3 + WEIGHTED> call(env, info);
  const Span<double> job = call.doubles(0);
  const auto x = call.template bytesAs<double>(1);
  const auto y = call.template bytesAs<double>(2);
  const auto weights = WEIGHTED ? call.template bytesAs<double>(2 + WEIGHTED) : Span<const double>{nullptr, x.length};
  call.require(x.length == y.length && x.length == weights.length, "The lengths differ.");
  call.require(x.length <= MAX_LINE, "The vectors are too long.");
  if (!call.require(job.length == JOB_LENGTH, "The job has the wrong length.")) return nullptr;

  const double* const given = job.data;
  call.require(isBelow(given[STEP], ROOTS + 1), "There is no such step.");
  if (!call.require(isBelow(given[COUNT], MAX_TERMS + 1), "There are too many terms.")) return nullptr;
  const auto readTerm = [&](double code) -> size_t {
    const bool isValid = isBelow(code, TERM_COUNT) && (weights.data || !TERM_FACTS[(size_t)code].periodic);
    return call.require(isValid, "There is no such term, or it lacks its periods.") ? code : 0;
  };
  Line line = {};
  line.step = (Step)(size_t)given[STEP];
  line.termCount = given[COUNT];
  for (size_t i = 0; i < line.termCount; i++) line.terms[i] = readTerm(given[TERMS + i]);
  line.hasKnown = given[KNOWN] >= 0;
  if (line.hasKnown) line.known = readTerm(given[KNOWN]);
  line.power = given[POWER];
  line.x = x.data;
  line.y = y.data;
  line.weights = weights.data;
  line.length = x.length;
  line.sums = job.data + SUMS;
  return call.ok ? call.give(call.template table<Kernels>().sum(line)) : nullptr;
}

constexpr Entry ENTRIES[] = {{"sum", sum<false>}, {"sumWeighted", sum<true>}};

const Family FAMILY("lines", ENTRIES, {TABLES(lineKernels)});

}  // namespace
