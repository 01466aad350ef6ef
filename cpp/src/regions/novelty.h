#pragma once

#include "regions/fitter.h"

namespace progx {

// Shares out each region that larger ones around it explain, such as an arc of a circle with a
// wrong radius, or the place where two lines cross. It is left without members.
void dissolve_redundant(const Fitter& fitter, Regions& regions);

}  // namespace progx
