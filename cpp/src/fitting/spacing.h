// How densely and how finely a scene is sampled.
#pragma once

#include <vector>

#include "fitting/scene.h"

namespace progx {

// The value that this share of the others is below. There must be one.
double quantile(std::vector<double> values, double share);

// Per point, the logarithm of the distance to its nth neighbour.
std::vector<double> log_spacings(const Scene& scene, int nth);

// The same, if as many points filled the frame's unit cube evenly.
double uniform_log_spacing(const Scene& scene, int nth);

// The step in which coordinates come: a pixel or a voxel if they lie on a grid, else a small part
// of the distance between neighbours. No structure is known to be thinner.
double grain_of(const Scene& scene);

}  // namespace progx
