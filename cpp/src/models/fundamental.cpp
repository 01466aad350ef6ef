#include <array>

#include "models/algebra/kronecker_sum.h"
#include "models/classes.h"
#include "models/matrix_class.h"
#include "models/seven_point.h"

namespace progx {
namespace {

// Newton steps towards a zero determinant. They cost nothing per point.
constexpr int kRankSteps = 4;

// The nearest matrix of rank 2, for one that is nearly so.
Mat3 flattened(const Mat3& f) {
  const Vec3 epipole = normalized(null_vector(f));
  return f - outer(f * epipole, epipole);
}

// The matrix has rank 2, and (u, v, 1) F (x, y, 1)' = 0 for a match of (x, y) with (u, v).
class FundamentalClass final : public MatrixClass {
 public:
  FundamentalClass(const MatchFrame& frame, const Kernels& kernels)
      : MatrixClass({7, 7, 1}, frame, kernels.fundamental) {}

  int solve(const Points& points, const int* sample, Model* models) const override {
    Mat3 matrices[3];
    const int candidates = solve_seven_point(points, sample, matrices);
    int count = 0;
    for (int i = 0; i < candidates; ++i) {
      count += place(matrices[i], models[count]) ? 1 : 0;
    }
    return count;
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    Mat3 f = mat3_at(model.data());
    NormalEquations<9> equations = sampson_equations(points, subset, f);
    const int held = largest_entry(model.data(), 9);
    equations.hold(held);
    if (subset.count <= sample_size() || !equations.factor()) {
      return false;
    }
    f = f + mat3_at(equations.step().data());
    for (int i = 0; i < kRankSteps; ++i) {
      std::array<double, 9> gradient{};
      write(cofactors(f), gradient.data());
      gradient[held] = 0;
      const Mat3 cheapest = mat3_at(equations.solve(gradient).data());
      f = f - cheapest * (determinant(f) / dot(cofactors(f), cheapest));
    }
    return place(flattened(f), model);
  }

  std::vector<double> describe(const Model& model, const Points& /*points*/,
                               const std::vector<int>& /*inliers*/) const override {
    return canonical_entries(transposed(second().to_frame_matrix()) * mat3_at(model.data()) *
                             first().to_frame_matrix());
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    if (parameters.size() != 9) {
      return std::nullopt;
    }
    const Mat3 f = transposed(second().to_caller_matrix()) * mat3_at(parameters.data()) *
                   first().to_caller_matrix();
    Model model{};
    return place(flattened(normalized(f)), model) ? std::optional(model) : std::nullopt;
  }

 private:
  // To first order, the Sampson distance changes with the matrix as the epipolar equation does at
  // the nearest match that satisfies it.
  static NormalEquations<9> sampson_equations(const Points& points, const Subset& subset,
                                              const Mat3& f) {
    KroneckerSum sum;
    Mat3 descent;
    for (int k = 0; k < subset.count; ++k) {
      const double* row = points.row(subset.indices[k]);
      const Vec3 second_line = f * Vec3{row[0], row[1], 1};
      const Vec3 first_line = Vec3{row[2], row[3], 1} * f;
      const double slope = (second_line.x * second_line.x + second_line.y * second_line.y) +
                           (first_line.x * first_line.x + first_line.y * first_line.y);
      if (slope > 0) {
        const double inverse = 1 / slope;
        const double shift = dot(second_line, {row[2], row[3], 1}) * inverse;
        const double x = row[0] - shift * first_line.x;
        const double y = row[1] - shift * first_line.y;
        const double u = row[2] - shift * second_line.x;
        const double v = row[3] - shift * second_line.y;
        const double s = subset.weights[k] * inverse;
        const double pull = subset.weights[k] * shift;
        sum.add({s * u * u, s * u * v, s * v * v, s * u, s * v, s}, x, y);
        descent = descent - outer({pull * u, pull * v, pull}, {x, y, 1});
      }
    }
    return sum.equations(descent);
  }
};

}  // namespace

std::unique_ptr<ModelClass> make_fundamental(const MatchFrame& frame, const Kernels& kernels) {
  return std::make_unique<FundamentalClass>(frame, kernels);
}

}  // namespace progx
