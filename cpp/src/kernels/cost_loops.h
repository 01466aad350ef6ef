// From squared residuals to scores and labelling costs. See Kernels for the formulae.
#pragma once

#include "kernels/kernels.h"
#include "kernels/lanes.h"

namespace progx {

static constexpr int kMantissaBits = 23;

// The bits of a positive float, read as an integer, are its logarithm, linear in each octave.
static constexpr int kScoreShift = 15;
static_assert(kScoreSteps == 1 << (kMantissaBits - kScoreShift));

// Within 0.008 of the logarithm to base 2, and increasing.
static inline Floats approximate_log2(Floats x) {
  constexpr float kStep = 1.0F / (1 << kMantissaBits);
  constexpr float kBulge = 0.3466F;  // of the logarithm over its chord, as a parabola
  const Ints bits = bits_of(x) - (127 << kMantissaBits);
  const Floats fraction = to_floats(bits & ((1 << kMantissaBits) - 1)) * kStep;
  return to_floats(bits) * kStep + kBulge * fraction * (1.0F - fraction);
}

static inline std::int64_t logarithmic_score(const float* squared, const float* limits, float scale,
                                             float blur, int count) {
  Ints sum{};
  for (int i = 0; i < count; i += kLanes) {
    const Floats limit = load(limits + i);
    const Floats reached = lesser(load(squared + i) * scale + blur, limit);
    sum += (bits_of(limit) >> kScoreShift) - (bits_of(reached) >> kScoreShift);
  }
  return sum_of(sum);
}

static inline std::int64_t truncated_score(const float* squared, const float* caps, float scale,
                                           int count) {
  Ints sum{};
  for (int i = 0; i < count; i += kLanes) {
    const Floats gain = lesser(1.0F - load(squared + i) * scale, load(caps + i));
    sum += truncate(greater(gain, Floats{}) * static_cast<float>(kScoreSteps));
  }
  return sum_of(sum);
}

static inline void student_costs(const float* squared, float scale, float slope, float limit,
                                 int count, std::int32_t* costs) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats r2 = load(squared + i);
    const Floats cost = slope * approximate_log2(1.0F + r2 * scale);
    store(costs + i, truncate(r2 > limit ? broadcast(kForbidden) : cost));
  }
}

static inline void quadratic_costs(const float* squared, float scale, float limit, int count,
                                   std::int32_t* costs) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats r2 = load(squared + i);
    store(costs + i, truncate(r2 > limit ? broadcast(kForbidden) : r2 * scale));
  }
}

}  // namespace progx
