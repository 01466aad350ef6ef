#pragma once

#include <array>

#include "kernels/kernels.h"
#include "models/algebra/vec3.h"
#include "models/model_class.h"

namespace progx {

// Three points are on a line if their triangle's height is under this share of its length.
inline constexpr double kLeastHeight = 1e-5;

// Whether the triangle with these two sides is as good as a line.
inline bool is_thin(const Vec3& a, const Vec3& b) {
  return !(norm(cross(a, b)) > kLeastHeight * (squared_norm(a) + squared_norm(b)));
}

// In scene sizes. The squared distance to a model that is farther would not fit a float.
inline constexpr double kFarthestModel = 1e9;

// A model class whose residuals come from a kernel.
class KernelClass : public ModelClass {
 public:
  int sample_size() const final { return counts_.sample_size; }
  int degrees_of_freedom() const final { return counts_.degrees_of_freedom; }
  int codimension() const final { return counts_.codimension; }

  void squared_residuals(const Model& model, const Points& points, int first, int count,
                         float* squared) const final {
    const KernelParameters exact = kernel_parameters(model);
    std::array<float, kKernelParameterCount> parameters{};
    for (int k = 0; k < kKernelParameterCount; ++k) {
      parameters[k] = static_cast<float>(exact[k]);
    }
    kernel_(parameters.data(), points.columns() + first, points.stride(), count, squared);
  }

 protected:
  struct Counts {
    int sample_size;
    int degrees_of_freedom;
    int codimension;
  };

  static constexpr int kKernelParameterCount = 13;  // a sphere's, the most
  using KernelParameters = std::array<double, kKernelParameterCount>;

  KernelClass(const Counts& counts, ResidualKernel kernel) : counts_(counts), kernel_(kernel) {}

  virtual KernelParameters kernel_parameters(const Model& model) const = 0;

 private:
  Counts counts_;
  ResidualKernel kernel_;
};

}  // namespace progx
