// Each side of the triangle is a quadratic form in the depths. Their ratios give two conics, whose
// pencil holds a pair of lines through all the solutions (Finsterwalder's method, as in Persson and
// Nordberg, "Lambda Twist", ECCV 2018).
#include "models/views/three_point.h"

#include <cmath>

#include "models/algebra/pencil.h"

namespace progx {
namespace {

// Splits a singular conic into its two lines; false if they are not real.
bool split(const Mat3& conic, Vec3* lines) {
  // The cofactors are -p p', where p is the cross product of the lines.
  const Mat3 square = cofactors(conic);
  if (!(trace(square) < 0)) {
    return false;
  }
  const Vec3 p = normalized(longest_row(square)) * std::sqrt(-trace(square));
  const Mat3 product = conic + Mat3{{0, -p.z, p.y}, {p.z, 0, -p.x}, {-p.y, p.x, 0}};
  lines[0] = longest_row(product);
  lines[1] = longest_row(transposed(product));
  return true;
}

// Writes the two homogeneous points in which a line meets a conic; false if they are not real.
bool intersect(const Vec3& line, const Mat3& conic, Vec3* points) {
  const Vec3 normal = normalized(line);
  const Vec3 u = perpendicular(normal);
  const Vec3 v = cross(normal, u);
  const double uu = dot(u, conic * u);
  const double uv = dot(u, conic * v);
  const double vv = dot(v, conic * v);
  const double discriminant = uv * uv - uu * vv;
  if (!(discriminant >= 0)) {
    return false;
  }
  const double root = -(uv + std::copysign(std::sqrt(discriminant), uv));
  points[0] = u * root + v * uu;
  points[1] = u * vv + v * root;
  return true;
}

}  // namespace

int solve_three_point(const Mat3& rays, const Mat3& corners, Vec3* depths) {
  const double xy = -dot(rays.x, rays.y);
  const double xz = -dot(rays.x, rays.z);
  const double yz = -dot(rays.y, rays.z);
  // Each form is 1 at a solution.
  const Mat3 side_xy =
      Mat3{{1, xy, 0}, {xy, 1, 0}, {0, 0, 0}} * (1 / squared_norm(corners.x - corners.y));
  const Mat3 side_xz =
      Mat3{{1, 0, xz}, {0, 0, 0}, {xz, 0, 1}} * (1 / squared_norm(corners.x - corners.z));
  const Mat3 side_yz =
      Mat3{{0, 0, 0}, {0, 1, yz}, {0, yz, 1}} * (1 / squared_norm(corners.y - corners.z));
  const Mat3 first = normalized(side_xy - side_yz);
  const Mat3 second = normalized(side_xz - side_yz);

  Mat3 singular[3];
  Vec3 lines[2];
  const int candidates = singular_combinations(first, second, singular);
  int chosen = 0;
  while (chosen < candidates && !split(singular[chosen], lines)) {
    ++chosen;
  }
  if (chosen == candidates) {
    return 0;
  }
  const bool first_is_closer =
      std::abs(dot(singular[chosen], first)) > std::abs(dot(singular[chosen], second));
  int count = 0;
  for (const Vec3& line : lines) {
    Vec3 ratios[2];
    if (!intersect(line, first_is_closer ? second : first, ratios)) {
      continue;
    }
    for (const Vec3& ratio : ratios) {
      const Vec3 depth = canonical(ratio) * (1 / std::sqrt(dot(ratio, side_yz * ratio)));
      if (depth.x > 0 && depth.y > 0 && depth.z > 0) {
        depths[count++] = depth;
      }
    }
  }
  return count;
}

}  // namespace progx
