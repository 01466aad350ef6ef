// How densely and how finely a scene is sampled.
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

// Per coordinate, the step in which its values come, as pixels, voxels and the depths of many
// cameras do; 0 if they come in none, or in none that is fine beside the distance between
// neighbours.
std::vector<double> coordinate_steps(const Scene& scene);

}  // namespace progx
