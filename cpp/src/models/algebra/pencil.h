#pragma once

#include "models/algebra/mat3.h"

namespace progx {

// Writes the combinations of two matrices whose determinant is zero, and counts them: up to three.
int singular_combinations(const Mat3& a, const Mat3& b, Mat3* combinations);

}  // namespace progx
