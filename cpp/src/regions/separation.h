#pragma once

#include "regions/fitter.h"

namespace progx {

// Makes each connected piece of a region a region of its own, and its strays outliers.
void separate_regions(const Fitter& fitter, Regions& regions);

}  // namespace progx
