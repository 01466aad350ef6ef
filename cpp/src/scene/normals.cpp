#include "scene/normals.h"

#include <algorithm>

#include "scene/scatter.h"

namespace progx {
namespace {

// Near 1 for a flat, broad neighbourhood. A thick one says little, and so does a narrow one, such
// as a piece of a scan line.
double trust_in(const Vec3& normal, const Mat3& moments) {
  constexpr double kLeastTrust = 0.01;
  constexpr double kLeastBreadth = 0.06;  // as a share of the whole variance
  constexpr double kDoubtPerThickness = 3;
  const double breadth = trace(cofactors(moments)) / trace(moments);
  const double thickness = dot(normal, moments * normal);
  return breadth < kLeastBreadth * trace(moments)
             ? kLeastTrust
             : std::clamp(1 - kDoubtPerThickness * thickness / breadth, kLeastTrust, 1.0);
}

}  // namespace

std::optional<Vec3> given_normal(const Input& input, int row) {
  if (input.normals == nullptr) {
    return std::nullopt;
  }
  const double* values = input.normals + static_cast<std::ptrdiff_t>(row) * input.dimension;
  const Vec3 given = {values[0], values[1], input.dimension > 2 ? values[2] : 0};
  const double length = norm(given);
  if (!std::isfinite(length) || length == 0) {
    return std::nullopt;
  }
  return Vec3{given.x / length, given.y / length, given.z / length};
}

void estimate_normal(const Points& points, const int* indices, int count, double* normal) {
  Scatter scatter(count > 0 ? vec3_at(points.row(indices[0])) : Vec3{});
  for (int k = 0; k < count; ++k) {
    scatter.add(vec3_at(points.row(indices[k])), 1);
  }
  const Mat3 moments = scatter.moments();
  const std::optional<Vec3> direction = least_direction(moments);
  write(direction ? *direction * trust_in(*direction, moments) : Vec3{}, normal);
}

}  // namespace progx
