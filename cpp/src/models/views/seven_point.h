#pragma once

#include "models/algebra/mat3.h"
#include "scene/points.h"

namespace progx {

// Writes the fundamental matrices, of any scale, that put seven matches on their epipolar lines and
// in front of both cameras, and counts them: up to three.
int solve_seven_point(const Points& points, const int* sample, Mat3* matrices);

}  // namespace progx
