// From input rows to points in the frame.
#pragma once

#include <vector>

#include "progx/progx.h"
#include "scene/frames/frame.h"
#include "scene/points.h"

namespace progx {

// The coordinates of the given rows, one after another.
std::vector<double> gather(const Input& input, const std::vector<int>& rows);

// The given rows as points. Those far beyond the scene are left out and removed from `rows`.
Points embed(const Input& input, const Frame& frame, std::vector<int>& rows);

}  // namespace progx
