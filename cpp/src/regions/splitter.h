#pragma once

#include "regions/fitter.h"

namespace progx {

// Parts each region that is two things which growth ran together: the sides of a low step or a
// shallow ridge, or two close layers. A smooth warp stays whole.
void split_regions(const Fitter& fitter, Regions& regions);

}  // namespace progx
