// The last steps of an answer, for a problem that has an ExactGeometry.
#pragma once

#include <cstdint>
#include <vector>

#include "models/problem.h"
#include "scene/row_keys.h"

namespace progx {

// Refits the parameters and noise of each instance to its input rows, then makes outliers of the
// rows beyond the threshold. Label k is instance k - 1, whose parameters are empty if it has no
// rows.
void refit_exactly(const Problem& problem, const RowKeys& keys, std::vector<Instance>& instances,
                   std::vector<std::int32_t>& labels);

// Fills in the residuals.
void measure_exactly(const Problem& problem, const RowKeys& keys, Result& result);

}  // namespace progx
