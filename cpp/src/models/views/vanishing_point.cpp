
#include "models/algebra/normal_equations.h"
#include "models/description.h"
#include "models/kernel_class.h"

namespace progx {
namespace {

// A row holds a segment's midpoint, then the way from there to one end.
Vec3 line_of(const double* row) {
  return cross({row[0], row[1], 1}, {row[2], row[3], 0});
}

// A segment is the image of a finite one, so it stops short of its vanishing point.
bool spans(const double* row, const Vec3& point) {
  const double dx = point.x - point.z * row[0];
  const double dy = point.y - point.z * row[1];
  return dx * dx + dy * dy <
         point.z * point.z * (row[2] * row[2] + row[3] * row[3]) * (1 - kLeastHeight);
}

// A model is a homogeneous point of unit length.
class VanishingPointClass final : public KernelClass {
 public:
  VanishingPointClass(const SegmentFrame& frame, ResidualKernel kernel)
      : KernelClass({2, 2, 1}, kernel), image_(frame.image()) {}

  int solve(const Points& points, const int* sample, Model* models) const override {
    const double* first = points.row(sample[0]);
    const double* second = points.row(sample[1]);
    const Vec3 point = cross(normalized(line_of(first)), normalized(line_of(second)));
    return norm(point) > kLeastHeight && !spans(first, point) && !spans(second, point) &&
                   place(point, models[0])
               ? 1
               : 0;
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Vec3 point = vec3_at(model.data());
    NormalEquations<3> equations;
    for (int k = 0; k < subset.count; ++k) {
      const double* row = points.row(subset.indices[k]);
      const double dx = point.x - point.z * row[0];
      const double dy = point.y - point.z * row[1];
      const double squared_length = dx * dx + dy * dy;
      if (squared_length > 0) {
        // The residual and its derivatives, all times the length of (dx, dy).
        const double inverse = 1 / squared_length;
        const double area = row[2] * dy - row[3] * dx;
        const double by_x = -row[3] - area * inverse * dx;
        const double by_y = row[2] - area * inverse * dy;
        equations.add({by_x, by_y, -(by_x * row[0] + by_y * row[1])}, area,
                      subset.weights[k] * inverse);
      }
    }
    equations.hold(largest_entry(model.data(), 3));
    return equations.factor() && place(point + vec3_at(equations.step().data()), model);
  }

  std::vector<double> describe(const Model& model, const Points& /*points*/,
                               const std::vector<int>& /*inliers*/) const override {
    const Vec3 point = canonical(normalized(image_.to_caller_matrix() * vec3_at(model.data())));
    const Vec3 shown = point.z < 0 ? point * -1 : point;
    return {shown.x, shown.y, shown.z};
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    Model model{};
    return parameters.size() == 3 &&
                   place(image_.to_frame_matrix() * vec3_at(parameters.data()), model)
               ? std::optional(model)
               : std::nullopt;
  }

 private:
  static bool place(const Vec3& point, Model& model) {
    const Vec3 unit = normalized(point);
    if (!is_finite(unit)) {
      return false;
    }
    write(unit, model.data());
    return true;
  }

  KernelParameters kernel_parameters(const Model& model) const override {
    return narrowed(model[0], model[1], model[2]);
  }

  Normalization image_;
};

}  // namespace

std::unique_ptr<ModelClass> make_vanishing_point(const ModelSpec& /*spec*/,
                                                 const SegmentFrame& frame, ResidualKernel kernel) {
  return std::make_unique<VanishingPointClass>(frame, kernel);
}

}  // namespace progx
