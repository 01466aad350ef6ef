// The per-point loops. Every instruction set gives the same bits: lanes never interact, except in
// integer sums, and no operation is fused.
#pragma once

#include <cstdint>

namespace progx {

// Every count given to a kernel is a multiple of this, the widest vector in floats.
inline constexpr int kBlock = 16;

// The squared residual of a point that a model cannot explain; no kernel gives more, or NaN.
inline constexpr float kFarSquared = 1e12F;

// The cost of a label that a point may not take. A few of them can be summed in 32 bits.
inline constexpr std::int32_t kForbidden = 1 << 26;

// Steps of a score per octave of squared residual, or per point under the truncated quadratic.
inline constexpr int kScoreSteps = 256;

// The coordinates of an embedded track, but its last.
inline constexpr int kTrackAxes = 12;

// Coordinate c of point i is columns[c * stride + i].
using ResidualKernel = void (*)(const float* parameters, const float* columns, int stride,
                                int count, float* squared_residuals);

struct Kernels {
  // Sum of max(0, log2(limit / (squared * scale + blur))), with a logarithm that is linear in each
  // octave.
  std::int64_t (*logarithmic_score)(const float* squared, const float* limits, float scale,
                                    float blur, int count);

  // Sum of max(0, min(1 - squared * scale, cap)): equation 3 of the paper.
  std::int64_t (*truncated_score)(const float* squared, const float* caps, float scale, int count);

  // slope * log2(1 + squared * scale), or kForbidden where squared > limit.
  void (*student_costs)(const float* squared, float scale, float slope, float limit, int count,
                        std::int32_t* costs);

  // squared * scale, or kForbidden where squared > limit.
  void (*quadratic_costs)(const float* squared, float scale, float limit, int count,
                          std::int32_t* costs);

  // By ModelType. Each class's NAME_kernel.h lists its parameters.
  const ResidualKernel* residuals;
};

extern const Kernels kScalarKernels;
extern const Kernels kSse2Kernels;
extern const Kernels kAvx2Kernels;
extern const Kernels kAvx512Kernels;
extern const Kernels kNeonKernels;

}  // namespace progx
