#pragma once

#include "regions/fitter.h"

namespace progx {

// Moves each border between regions to where their models cross. The first region at a shallow
// ridge grows far down the other side, where single points are too noisy to tell which is right.
// Members are not listed anew.
void move_seams(const Fitter& fitter, Regions& regions);

}  // namespace progx
