#pragma once

#include <optional>

#include "models/algebra/vec3.h"
#include "progx/progx.h"
#include "scene/points.h"

namespace progx {

// The caller's, of unit length. Nothing if the row has none, or one that is zero or not finite.
std::optional<Vec3> given_normal(const Input& input, int row);

// Writes the direction in which some 3D points spread least, with a length up to 1 that says how
// far it can be trusted; or zeros if there is no such direction.
void estimate_normal(const Points& points, const int* indices, int count, double* normal);

// Whether a point has a normal that is clearly not along this unit vector.
inline bool contradicts_normal(const Points& points, int i, const Vec3& direction) {
  // The cosine of 35 degrees, for a normal of full length.
  constexpr double kLeastAgreement = 0.82;
  if (!points.has_normals()) {
    return false;
  }
  const Vec3 normal = vec3_at(points.normal(i));
  return std::abs(dot(normal, direction)) < kLeastAgreement * squared_norm(normal);
}

}  // namespace progx
