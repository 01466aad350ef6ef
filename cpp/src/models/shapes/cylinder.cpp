#include <algorithm>
#include <cmath>

#include "models/algebra/normal_equations.h"
#include "models/description.h"
#include "models/shapes/ball.h"
#include "models/shapes/direction_bound.h"
#include "models/shapes/radius_bound.h"
#include "models/surface_class.h"
#include "scene/scatter.h"

namespace progx {
namespace {

// The sine of 3 degrees. Normals that are closer to parallel leave the axis to their noise.
constexpr double kLeastTurn = 0.05;

// The most by which the radii that the two normals imply may differ, as a factor.
constexpr double kRadiusMismatch = 2;

// Points are a pole if less than this share of their variance is across their length.
constexpr double kSlender = 0.1;

// A model is a cross-section, then the unit direction of the axis.
struct Tube {
  Ball section;
  Vec3 axis;
};

Tube tube_in(const Model& model) {
  return {ball_in(model), vec3_at(model.data() + 4)};
}

// The same cylinder, with the cross-section through a point.
Tube level_with(const Tube& tube, const Vec3& point) {
  return {{point + across(tube.section.center - point, tube.axis), tube.section.radius}, tube.axis};
}

class CylinderClass final : public SurfaceClass {
 public:
  CylinderClass(const ModelSpec& spec, const PointFrame& frame, ResidualKernel kernel)
      : SurfaceClass({2, 5, 1}, kernel),
        space_(frame.space()),
        radii_(spec, frame.unit()),
        axes_(spec) {}

  bool needs_normals() const override { return true; }

  int solve(const Points& points, const int* sample, Model* models) const override {
    if (!points.has_normals()) {
      return 0;
    }
    const Vec3 first_normal = normalized(vec3_at(points.normal(sample[0])));
    const Vec3 second_normal = normalized(vec3_at(points.normal(sample[1])));
    const Vec3 turn = cross(first_normal, second_normal);
    if (!(norm(turn) > kLeastTurn) || !axes_.is_near(normalized(turn))) {
      return 0;
    }
    const Vec3 axis = axes_.clamp(normalized(turn));
    const Vec3 first = point_at(points, sample[0]);
    const Vec3 chord = across(point_at(points, sample[1]) - first, axis);
    // Seen along the axis, the normals meet at these distances from their points.
    const double first_reach = dot(cross(chord, second_normal), axis) / dot(turn, axis);
    const double second_reach = dot(cross(chord, first_normal), axis) / dot(turn, axis);
    const double shorter = std::min(std::abs(first_reach), std::abs(second_reach));
    const double longer = std::max(std::abs(first_reach), std::abs(second_reach));
    if (!(longer < kRadiusMismatch * shorter)) {
      return 0;
    }
    // Points are surer than normals, so the centre moves to where it is as far from both.
    const Vec3 rise = across(across(first_normal, axis) * first_reach, normalized(chord));
    const Vec3 middle = first + chord * 0.5;
    const Ball section = {middle + rise, norm(rise + chord * 0.5)};
    return radii_.is_near(section.radius) && place({radii_.clamp(section, middle), axis}, models[0])
               ? 1
               : 0;
  }

  // The normals of a thin pole are poor, but its points spread along its axis.
  std::optional<Model> initial_guess(const Points& points,
                                     const std::vector<int>& members) const override {
    const Scatter scatter = scatter_of(points, members);
    const Mat3 moments = scatter.moments();
    const Vec3 axis = greatest_direction(moments);
    const double around = trace(moments) - dot(axis, moments * axis);
    if (!(around < kSlender * trace(moments)) || !axes_.is_near(axis)) {
      return std::nullopt;
    }
    const Ball section = {scatter.centroid(),
                          std::sqrt(around / static_cast<double>(members.size()))};
    Model model{};
    return radii_.is_near(section.radius) &&
                   place({radii_.clamp(section, section.center), axes_.clamp(axis)}, model)
               ? std::optional(model)
               : std::nullopt;
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Vec3 centroid = centroid_of(points, subset);
    bool hold_radius = false;
    bool hold_axis = false;
    std::optional<Tube> tube =
        step(points, subset, level_with(tube_in(model), centroid), false, false);
    // Each pass holds one more parameter at its bound, so there are two at most.
    while (tube) {
      const bool radius_leaves = !hold_radius && !radii_.holds(tube->section.radius);
      const bool axis_leaves = !hold_axis && !axes_.holds(tube->axis);
      if (!radius_leaves && !axis_leaves) {
        return place(*tube, model);
      }
      hold_radius = hold_radius || radius_leaves;
      hold_axis = hold_axis || axis_leaves;
      const Tube bounded = {radii_.clamp(tube->section, centroid), axes_.clamp(tube->axis)};
      tube = step(points, subset, level_with(bounded, centroid), hold_radius, hold_axis);
    }
    return false;
  }

  double offset(const Model& model, const Vec3& point) const override {
    const Tube tube = tube_in(model);
    return norm(across(point - tube.section.center, tube.axis)) - tube.section.radius;
  }

  Vec3 normal(const Model& model, const Vec3& point) const override {
    const Tube tube = tube_in(model);
    return outward_along(across(point - tube.section.center, tube.axis));
  }

  // The axis is at right angles to the normals; but those of a thin pole are poor, and its points
  // spread along it.
  std::optional<Model> fit_directly(const Points& points, const Subset& subset,
                                    const Mat3& normals) const override {
    const Scatter scatter = scatter_of(points, subset);
    const Vec3 longest = greatest_direction(scatter.moments());
    std::optional<Model> best;
    double least = 0;
    for (const Vec3& direction : {least_direction(normals).value_or(longest), longest}) {
      const Vec3 axis = axes_.clamp(direction);
      const std::optional<Ball> section = algebraic_ball(points, subset, axis);
      Model model{};
      if (!section || !place({radii_.clamp(*section, scatter.centroid()), axis}, model)) {
        continue;
      }
      double error = 0;
      for (int k = 0; k < subset.count; ++k) {
        error += std::abs(offset(model, point_at(points, subset.indices[k]))) * subset.weights[k];
      }
      if (!best || error < least) {
        best = model;
        least = error;
      }
    }
    return best;
  }

  // Else flat things would be tiled with arcs.
  bool suits(const Points& points, const std::vector<int>& members, double sigma) const override {
    return is_bent(points, members, sigma);
  }

  std::vector<double> describe(const Model& model, const Points& points,
                               const std::vector<int>& inliers) const override {
    const Tube tube = tube_in(model);
    const Vec3 axis = axes_.orient(tube.axis);
    const Vec3 foot = across(tube.section.center, axis);
    Extent extent = extent_along(axis, points, inliers);
    // The ends must differ to give the axis, even if the inliers form a single ring.
    extent.high = std::max(extent.high, extent.low + kLeastHeight * tube.section.radius);
    const Vec3 start = space_.to_caller(foot + axis * extent.low);
    const Vec3 end = space_.to_caller(foot + axis * extent.high);
    return {start.x, start.y, start.z, end.x, end.y, end.z, radii_.to_caller(tube.section.radius)};
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    if (parameters.size() != 7) {
      return std::nullopt;
    }
    const Ball section = {space_.to_frame(vec3_at(parameters.data())),
                          radii_.to_frame(parameters[6])};
    const Vec3 axis = normalized(space_.to_frame(vec3_at(parameters.data() + 3)) - section.center);
    Model model{};
    return radii_.holds(section.radius) && axes_.holds_but_for_rounding(axis) &&
                   place({section, axes_.clamp(axis)}, model)
               ? std::optional(model)
               : std::nullopt;
  }

 private:
  bool place(const Tube& tube, Model& model) const {
    if (!radii_.is_curved(tube.section) || !is_finite(tube.axis)) {
      return false;
    }
    write(tube.section, model);
    write(tube.axis, model.data() + 4);
    return true;
  }

  // The parameters are the centre's shift along u and v, the radius, and the tilt towards u and v.
  static std::optional<Tube> step(const Points& points, const Subset& subset, const Tube& tube,
                                  bool hold_radius, bool hold_axis) {
    const Ball& section = tube.section;
    const Vec3 u = perpendicular(tube.axis);
    const Vec3 v = cross(tube.axis, u);
    const Mat3 basis = {u, v, tube.axis};
    NormalEquations<5> equations;
    for (int k = 0; k < subset.count; ++k) {
      const Vec3 local = basis * (vec3_at(points.row(subset.indices[k])) - section.center);
      const double distance = std::sqrt(local.x * local.x + local.y * local.y);
      if (distance > 0) {
        const double inverse = 1 / distance;
        const double x = local.x * inverse;
        const double y = local.y * inverse;
        equations.add({x, y, 1, x * local.z, y * local.z}, section.radius - distance,
                      subset.weights[k]);
      }
    }
    if (hold_radius) {
      equations.hold(2);
    }
    if (hold_axis) {
      equations.hold(3);
      equations.hold(4);
    }
    if (!equations.factor()) {
      return std::nullopt;
    }
    const auto change = equations.step();
    const Vec3 shift = u * change[0] + v * change[1];
    return Tube{hold_radius ? Ball{section.center + shift, section.radius}
                            : advanced(section, shift, change[2]),
                normalized(tube.axis + u * change[3] + v * change[4])};
  }

  KernelParameters kernel_parameters(const Model& model) const override {
    const Tube tube = tube_in(model);
    const Vec3 center = across(tube.section.center, tube.axis);
    const double radius = tube.section.radius;
    const Vec3 out = facing_scene(center, perpendicular(tube.axis));
    const Vec3 side = cross(tube.axis, out);
    return narrowed(out.x, out.y, out.z, -dot(out, center) - radius, side.x, side.y, side.z,
                    -dot(side, center), radius);
  }

  Normalization space_;
  RadiusBound radii_;
  DirectionBound axes_;
};

}  // namespace

std::unique_ptr<ModelClass> make_cylinder(const ModelSpec& spec, const PointFrame& frame,
                                          ResidualKernel kernel) {
  return std::make_unique<CylinderClass>(spec, frame, kernel);
}

}  // namespace progx
