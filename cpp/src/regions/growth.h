#pragma once

#include "regions/fitter.h"

namespace progx {

// Grows the regions that the survey shows, on each level in turn from the densest, so that a pipe
// is taken before its rack can pass for a plane. Regions may be parts of one structure, and those
// with an evidence under 1 are no more than that.
Regions grow_regions(const Fitter& fitter);

}  // namespace progx
