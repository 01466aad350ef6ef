#pragma once

#include "models/algebra/mat3.h"

namespace progx {

// The perspective three-point problem. Writes the distances along three unit rays, the rows of
// `rays`, at which they hold a triangle congruent to `corners`, and counts the ways: up to four.
int solve_three_point(const Mat3& rays, const Mat3& corners, Vec3* depths);

}  // namespace progx
