// From input rows to points in the frame.
#pragma once

#include <vector>

#include "fitting/problem.h"
#include "models/points.h"

namespace progx {

// The coordinates of the given rows, one after another.
std::vector<double> gather(const Input& input, const std::vector<int>& rows);

// Whether an embedded row is so far out, as sentinel values are, that single precision cannot score
// it. Such a row is an outlier.
bool is_wild(const double* row, int dimension);

// The given rows as points. Wild ones are left out, and removed from `rows`.
Points embed(const Problem& problem, std::vector<int>& rows);

}  // namespace progx
