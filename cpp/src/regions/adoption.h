#pragma once

#include "regions/fitter.h"

namespace progx {

// Takes in what a sampled search found among the outliers. That search knows neither the extent of
// an instance nor the points outside its sample, so each connected piece is judged on the survey,
// and the points of those that fail go back. True if any piece stays.
bool adopt_instances(const Fitter& fitter, const Result& found, Regions& regions);

}  // namespace progx
