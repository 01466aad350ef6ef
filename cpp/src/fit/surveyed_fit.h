#pragma once

#include <vector>

#include "models/problem.h"

namespace progx {

// A fit of surfaces to 3D points, or of curves to 2D points. Regions are grown from a survey of all
// rows, and samples of the rows that they leave are searched. `sample` is the first sample of all.
Result fit_surveyed(const Problem& problem, const RowKeys& keys, const RowSample& sample,
                    const std::vector<Instance>& start, Observer* observer);

}  // namespace progx
