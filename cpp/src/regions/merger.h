#pragma once

#include "regions/fitter.h"

namespace progx {

// Joins the regions that are parts of one structure: neighbours first, and then distant ones.
// Those that are taken up are left without members.
void merge_regions(const Fitter& fitter, Regions& regions);

}  // namespace progx
