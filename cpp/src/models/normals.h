#pragma once

#include "models/points.h"

namespace progx {

// Writes the direction in which some 3D points spread least, or zeros if there is no such direction.
void estimate_normal(const Points& points, const int* indices, int count, double* normal);

}  // namespace progx
