#include <cmath>

#include "models/algebra/kronecker_sum.h"
#include "models/description.h"
#include "models/views/matrix_class.h"

namespace progx {
namespace {

// h33 counts as zero under this share of the third coordinates of the mapped scene.
constexpr double kLeastCorner = 1e-10;

// Four points of one image as a projective basis.
struct Basis {
  Mat3 corners;  // the first three, as rows
  Mat3 sides;    // the line opposite each corner
  Vec3 fourth;   // the last point as a combination of the corners, times `area`
  double area;   // twice that of the corners' triangle, signed
};

Basis basis_of(const Points& points, const int* sample, int column) {
  const auto point = [&](int k) {
    const double* row = points.row(sample[k]) + column;
    return Vec3{row[0], row[1], 1};
  };
  const Mat3 corners = {point(0), point(1), point(2)};
  const Mat3 sides = cofactors(corners);
  return {corners, sides, sides * point(3), dot(sides.x, corners.x)};
}

bool has_three_on_a_line(const Basis& basis) {
  const Mat3& corners = basis.corners;
  const double least =
      kLeastHeight * (squared_norm(corners.y - corners.x) + squared_norm(corners.z - corners.x));
  return !(std::abs(basis.area) > least && std::abs(basis.fourth.x) > least &&
           std::abs(basis.fourth.y) > least && std::abs(basis.fourth.z) > least);
}

// The matrix gives the points in front of the second camera a positive third coordinate.
class HomographyClass final : public MatrixClass {
 public:
  HomographyClass(const MatchFrame& frame, ResidualKernel kernel)
      : MatrixClass({4, 8, 2}, frame, kernel) {}

  int solve(const Points& points, const int* sample, Model* models) const override {
    const Basis from = basis_of(points, sample, 0);
    const Basis to = basis_of(points, sample, 2);
    // All four triangles keep their orientation, or all are mirrored; else a point is behind.
    const double mirror = from.area * to.area;
    if (!(from.fourth.x * to.fourth.x * mirror > 0 && from.fourth.y * to.fourth.y * mirror > 0 &&
          from.fourth.z * to.fourth.z * mirror > 0) ||
        has_three_on_a_line(from) || has_three_on_a_line(to)) {
      return 0;
    }
    const Mat3 scaled_sides = {from.sides.x * (to.fourth.x / from.fourth.x),
                               from.sides.y * (to.fourth.y / from.fourth.y),
                               from.sides.z * (to.fourth.z / from.fourth.z)};
    return place(transposed(to.corners) * scaled_sides * to.area, models[0]) ? 1 : 0;
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Mat3 h = mat3_at(model.data());
    KroneckerSum sum;
    Mat3 descent;
    for (int k = 0; k < subset.count; ++k) {
      const double* row = points.row(subset.indices[k]);
      const Vec3 point = {row[0], row[1], 1};
      const Vec3 mapped = h * point;
      if (mapped.z > 0) {
        const double inverse = 1 / mapped.z;
        const double u = mapped.x * inverse;
        const double v = mapped.y * inverse;
        const double weight = subset.weights[k] * inverse;
        const double du = (row[2] - u) * weight;
        const double dv = (row[3] - v) * weight;
        const double s = weight * inverse;
        sum.add({s, 0, s, -s * u, -s * v, s * (u * u + v * v)}, point.x, point.y);
        descent = descent + outer({du, dv, -(u * du + v * dv)}, point);
      }
    }
    NormalEquations<9> equations = sum.equations(descent);
    equations.hold(largest_entry(model.data(), 9));
    return subset.count >= sample_size() && equations.factor() &&
           place(h + mat3_at(equations.step().data()), model);
  }

  std::vector<double> describe(const Model& model, const Points& /*points*/,
                               const std::vector<int>& /*inliers*/) const override {
    const Mat3 h = second().to_caller_matrix() * mat3_at(model.data()) * first().to_frame_matrix();
    std::vector<double> entries = canonical_entries(h);
    if (std::abs(h.z.z) > kLeastCorner * first().unit) {
      write(h, entries.data());
      for (double& entry : entries) {
        entry /= h.z.z;
      }
    }
    return entries;
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    if (parameters.size() != 9) {
      return std::nullopt;
    }
    const Mat3 h = normalized(second().to_frame_matrix() * mat3_at(parameters.data()) *
                              first().to_caller_matrix());
    // The scene is in front. If the horizon crosses it, the front is the side that is not mirrored.
    const bool horizon_crosses = 2 * std::abs(h.z.z) < std::abs(h.z.x) + std::abs(h.z.y);
    const double front = horizon_crosses ? determinant(h) : h.z.z;
    Model model{};
    return determinant(h) != 0 && place(front < 0 ? h * -1 : h, model) ? std::optional(model)
                                                                       : std::nullopt;
  }
};

}  // namespace

std::unique_ptr<ModelClass> make_homography(const ModelSpec& /*spec*/, const MatchFrame& frame,
                                            ResidualKernel kernel) {
  return std::make_unique<HomographyClass>(frame, kernel);
}

}  // namespace progx
