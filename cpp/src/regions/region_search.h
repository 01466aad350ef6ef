#pragma once

#include "regions/fitter.h"

namespace progx {

// Proposes regions by growth, and optimises them together.
Regions find_regions(const Fitter& fitter);

// Validates and optimises what a sampled search found among their outliers. True if that added any
// points.
bool add_sampled(const Fitter& fitter, const Result& found, Regions& regions);

// The last choice of classes, labels and models. No region is left unclassed.
void finish_regions(const Fitter& fitter, Regions& regions);

}  // namespace progx
