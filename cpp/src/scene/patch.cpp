#include "scene/patch.h"

#include <algorithm>
#include <cmath>

#include "scene/scatter.h"

namespace progx {
namespace {

// A sheet's roughness is under this share of its breadth. Even clutter seldom looks so thin.
constexpr double kThinSurface = 0.3;
constexpr double kThinCurve = 0.25;

// The breadth is under this share of the length. On an evenly sampled surface it is about 0.75.
constexpr double kNarrowStrand = 0.35;
constexpr double kNarrowRibbon = 0.45;

Shape shape_of(int dimension, double roughness, double breadth, double length) {
  if (dimension == 2) {
    return roughness < kThinCurve * breadth ? Shape::kSheet : Shape::kVolume;
  }
  if (roughness < kThinSurface * breadth) {
    return breadth < kNarrowRibbon * length ? Shape::kRibbon : Shape::kSheet;
  }
  return breadth < kNarrowStrand * length ? Shape::kStrand : Shape::kVolume;
}

}  // namespace

Patch patch_of(const Points& points, const Grid& grid, int point, const int* neighbors,
               int degree) {
  const Vec3 origin = point_at(points, point);
  Scatter scatter(origin);
  scatter.add(origin, 1);
  for (int k = 0; k < degree; ++k) {
    scatter.add(point_at(points, neighbors[k]), 1);
  }
  const Mat3 moments = scatter.moments() * (1.0 / (degree + 1));
  const int dimension = points.dimension();
  Patch patch;
  patch.radius = static_cast<float>(norm(point_at(points, neighbors[degree - 1]) - origin));
  const std::optional<Vec3> normal = thinnest_direction(moments, dimension);
  if (!normal || !is_finite(*normal)) {
    patch.shape = dimension == 2 ? Shape::kVolume : Shape::kStrand;
    return patch;
  }
  // The variances along the normal, and along the two other principal axes.
  const double least = std::max(dot(*normal, moments * *normal), 0.0);
  const double rest = trace(moments) - least;
  const double product = trace(cofactors(moments)) - least * rest;
  const double middle =
      dimension == 2
          ? rest
          : std::max(rest / 2 - std::sqrt(std::max(rest * rest / 4 - product, 0.0)), 0.0);
  const double rounding = grid.rounding(origin, *normal, patch.radius);
  const double roughness =
      std::max(std::sqrt(least * (degree + 1) / (degree + 1 - dimension)), rounding);
  const double breadth = std::sqrt(middle);
  patch.normal_x = static_cast<float>(normal->x);
  patch.normal_y = static_cast<float>(normal->y);
  patch.normal_z = static_cast<float>(normal->z);
  patch.roughness = static_cast<float>(roughness);

  patch.breadth = static_cast<float>(breadth);
  patch.shape = shape_of(dimension, roughness, breadth, std::sqrt(std::max(rest - middle, 0.0)));
  return patch;
}

}  // namespace progx
