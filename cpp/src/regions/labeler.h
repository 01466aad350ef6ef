#pragma once

#include "regions/fitter.h"

namespace progx {

// Gives each point of a level the best label among its own and its neighbours', or none. A point
// can take only the labels near it, which bounds the regions and keeps the work linear. On a level
// but the first, only outliers change. Members are not listed anew.
void relabel(const Fitter& fitter, Regions& regions, int level);

// The same on each level that a region reaches, from the sparsest down, which carries labels from
// the level at which they were grown to every point.
void relabel_all(const Fitter& fitter, Regions& regions);

}  // namespace progx
