// How densely a scene is sampled.
#pragma once

#include <vector>

#include "scene/scene.h"

namespace progx {

// The value that this share of the others is below. There must be one.
double quantile(std::vector<double> values, double share);

// The standard deviation in one direction of some squared residuals, less those that are far beyond
// their median: the tail would drown the rest.
double deviation_of(const std::vector<double>& squares, int directions);

// Per point, the logarithm of the distance to its nth neighbour.
std::vector<double> log_spacings(const Scene& scene, int nth);

// The same, if as many points filled the frame's unit cube evenly.
double uniform_log_spacing(const Scene& scene, int nth);

}  // namespace progx
