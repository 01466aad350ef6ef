#pragma once

#include "regions/fitter.h"

namespace progx {

// The deviation of the smooth part of a region's residuals, which neighbours share. It is near 0
// where the residuals are noise alone.
double warp_of(const Fitter& fitter, const Regions& regions, int label);

}  // namespace progx
