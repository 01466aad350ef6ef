#pragma once

#include <algorithm>
#include <vector>

#include "kernels/kernels.h"
#include "models/registry.h"
#include "parallel/budget.h"
#include "parallel/workers.h"
#include "progx/progx.h"
#include "scene/scene.h"

namespace progx {

// What stays the same throughout a fit, and the means that all its stages share.
struct Problem {
  const Input& input;
  const Options& options;
  const Kernels& kernels;
  const Geometry& geometry;
  Workers& workers;
  Budget& budget;

  int class_count() const { return static_cast<int>(geometry.classes.size()); }
  const ModelClass& model_class(int spec) const { return *geometry.classes[spec]; }
  const Frame& frame() const { return *geometry.frame; }
  const Tuning& tuning(int spec) const { return geometry.tunings[spec]; }

  // For what all classes share, such as the graph.
  const Tuning& tuning() const { return geometry.shared_tuning; }

  // Whether a class is the same kind of thing as another, with fewer parameters.
  bool is_simpler(int spec, int other) const {
    return model_class(spec).codimension() == model_class(other).codimension() &&
           model_class(spec).degrees_of_freedom() < model_class(other).degrees_of_freedom();
  }

  // The fewest distinct points that do more than determine a model.
  int least_support(int spec) const {
    const ModelClass& geometry_of_spec = model_class(spec);
    const int determining = geometry_of_spec.degrees_of_freedom() / geometry_of_spec.codimension();
    return std::max(geometry_of_spec.sample_size(), determining) + 1;
  }

  // The fewest points of a scene that an instance of a class may have.
  int required_support(const Scene& scene, int spec) const {
    // Where a point stands for many rows, the final count decides; here there is a margin.
    const double margin = scene.rows_per_point > 1 ? 0.8 : 1;
    const double asked = margin * options.min_support / scene.rows_per_point;
    return std::max(least_support(spec), static_cast<int>(asked));
  }

  // Null if the sample has under two points within the frame, or the budget is spent on the way.
  std::unique_ptr<Scene> scene_of(const RowSample& sample) const {
    const bool needs_normals = std::any_of(geometry.classes.begin(), geometry.classes.end(),
                                           [](const auto& each) { return each->needs_normals(); });
    return make_scene(input, frame(), sample, needs_normals, workers, budget);
  }
};

// An instance in the frame.
struct Structure {
  int spec = 0;
  Model model{};
  double sigma = 0;
  int predecessor = 0;  // as in Instance
};

}  // namespace progx
