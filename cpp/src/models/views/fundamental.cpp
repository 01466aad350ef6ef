#include "models/algebra/kronecker_sum.h"
#include "models/description.h"
#include "models/views/matrix_class.h"
#include "models/views/seven_point.h"

namespace progx {
namespace {

// Newton steps towards a zero determinant. They cost nothing per point.
constexpr int kRankSteps = 4;

// As a share of the diagonal. Exact matches make the moments singular.
constexpr double kDamping = 1e-11;

// For a matrix of unit norm. It keeps a match at both epipoles from outweighing all the others.
constexpr double kLeastSlope = 1e-8;

// The nearest matrix of rank 2, for one that is nearly so.
Mat3 flattened(const Mat3& f) {
  const Vec3 epipole = normalized(null_vector(f));
  return f - outer(f * epipole, epipole);
}

// A match's slope is the squared gradient of its epipolar error, which divides that error's square
// to give the Sampson distance.
KroneckerSum sampson_moments(const Points& points, const Subset& subset, const Mat3& f) {
  KroneckerSum sum;
  for (int k = 0; k < subset.count; ++k) {
    const double* row = points.row(subset.indices[k]);
    const double x = row[0];
    const double y = row[1];
    const double u = row[2];
    const double v = row[3];
    const double a = f.x.x * x + f.x.y * y + f.x.z;
    const double b = f.y.x * x + f.y.y * y + f.y.z;
    const double c = f.x.x * u + f.y.x * v + f.z.x;
    const double d = f.x.y * u + f.y.y * v + f.z.y;
    const double s = subset.weights[k] / ((a * a + b * b) + (c * c + d * d) + kLeastSlope);
    sum.add({s * u * u, s * u * v, s * v * v, s * u, s * v, s}, x, y);
  }
  return sum;
}

// Half the gradient, by the matrix, of the weighted sum of slopes.
Mat3 slope_gradient(const KroneckerSum& sum, const Mat3& f) {
  const Mat3 in_image = {{1, 0, 0}, {0, 1, 0}, {0, 0, 0}};
  return in_image * f * sum.right_moments() + sum.left_moments() * f * in_image;
}

// The matrix has rank 2, and (u, v, 1) F (x, y, 1)' = 0 for a match of (x, y) with (u, v).
class FundamentalClass final : public MatrixClass {
 public:
  FundamentalClass(const MatchFrame& frame, ResidualKernel kernel)
      : MatrixClass({7, 7, 1}, frame, kernel) {}

  int solve(const Points& points, const int* sample, Model* models) const override {
    Mat3 matrices[3];
    const int candidates = solve_seven_point(points, sample, matrices);
    int count = 0;
    for (int i = 0; i < candidates; ++i) {
      count += place(matrices[i], models[count]) ? 1 : 0;
    }
    return count;
  }

  // Minimises the epipolar errors, each over its present slope, among the matrices that keep the
  // mean slope (Taubin, PAMI 1991), then reaches rank 2 at the least cost (Kanatani's optimal
  // correction). From a local start this goes much farther than a Gauss-Newton step.
  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Mat3 start = mat3_at(model.data());
    const KroneckerSum sum = sampson_moments(points, subset, start);
    const Mat3 gauge = slope_gradient(sum, start);
    NormalEquations<9> equations = sum.equations(gauge);
    equations.damp(kDamping);
    if (subset.count <= sample_size() || !equations.factor()) {
      return false;
    }
    const Mat3 best = mat3_at(equations.step().data());
    const Mat3 unit = best * (1 / dot(gauge, best));
    Mat3 f = unit;
    for (int i = 0; i < kRankSteps; ++i) {
      const Mat3 gradient = cofactors(f);
      const Mat3 free = mat3_at(equations.solve(entries_of(gradient)).data());
      const Mat3 cheapest = free - unit * dot(gauge, free);
      const double rate = dot(gradient, cheapest);
      if (!(rate > 0)) {
        break;
      }
      f = f - cheapest * (determinant(f) / rate);
    }
    return place(flattened(normalized(f)), model);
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
};

}  // namespace

std::unique_ptr<ModelClass> make_fundamental(const ModelSpec& /*spec*/, const MatchFrame& frame,
                                             ResidualKernel kernel) {
  return std::make_unique<FundamentalClass>(frame, kernel);
}

}  // namespace progx
