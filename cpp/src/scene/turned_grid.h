#pragma once

#include <optional>
#include <vector>

#include "scene/patch.h"

namespace progx {

// The steps in depth of a camera's cloud that has been turned into another frame, if there are any.
// They show as patches that are exactly flat, and all parallel.
std::optional<Grid> turned_grid(const Points& points, const std::vector<Patch>& patches);

}  // namespace progx
