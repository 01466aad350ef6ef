#include "models/normals.h"

#include "models/scatter.h"

namespace progx {

void estimate_normal(const Points& points, const int* indices, int count, double* normal) {
  Scatter scatter(count > 0 ? vec3_at(points.row(indices[0])) : Vec3{});
  for (int k = 0; k < count; ++k) {
    scatter.add(vec3_at(points.row(indices[k])), 1);
  }
  write(least_direction(scatter.moments()).value_or(Vec3{}), normal);
}

}  // namespace progx
