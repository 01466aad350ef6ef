#pragma once

#include "regions/fitter.h"

namespace progx {

// Gives each region the points on its model that their nearest neighbours would deny it: those amid
// its members where structures cross, and small pieces beyond a gap. A warped region gets none,
// since its model says little away from its members. Members are not listed anew.
void bridge_gaps(const Fitter& fitter, Regions& regions);

}  // namespace progx
