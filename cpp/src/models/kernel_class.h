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
    const KernelParameters parameters = kernel_parameters(model);
    kernel_(parameters.data(), points.columns() + first, points.stride(), count, squared);
  }

 protected:
  struct Counts {
    int sample_size;
    int degrees_of_freedom;
    int codimension;
  };

  using KernelParameters = std::array<float, 13>;  // a sphere has the most

  template <typename... Doubles>
  static KernelParameters narrowed(Doubles... values) {
    return {static_cast<float>(values)...};
  }

  KernelClass(const Counts& counts, ResidualKernel kernel) : counts_(counts), kernel_(kernel) {}

  virtual KernelParameters kernel_parameters(const Model& model) const = 0;

 private:
  Counts counts_;
  ResidualKernel kernel_;
};

}  // namespace progx
