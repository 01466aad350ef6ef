#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "graph/neighbor_graph.h"
#include "models/problem.h"
#include "scene/scene.h"

namespace progx {

// Integer cost steps per nat, or per outlier under the truncated quadratic.
inline constexpr int kCostUnit = 4096;

// What a labelling of a scene costs. A point pays a cost that depends on its residual, plus its
// label's offset; neighbours pay for disagreeing; and each instance pays a label cost.
class Energy {
 public:
  virtual ~Energy() = default;

  const NeighborGraph& graph() const { return graph_; }

  // Per point, padded to whole blocks.
  const std::vector<std::int32_t>& outlier_costs() const { return outlier_costs_; }

  // The part of an outlier's cost that depends on its own row, and not on its neighbours.
  virtual std::int32_t clutter_cost(const double* /*row*/) const { return 0; }

  virtual std::int32_t outlier_offset(int outliers) const = 0;

  // `count` is a multiple of kBlock.
  virtual void costs(const Structure& structure, const float* squared, int count,
                     std::int32_t* costs) const = 0;

  virtual std::int32_t offset(const Structure& structure, int support) const = 0;

  virtual std::int64_t label_cost(const Structure& structure) const = 0;

  virtual double min_sigma(int spec, const Model& model) const = 0;

  virtual double max_sigma(int spec) const = 0;

  // A sigma nearer the best for points with these squared residuals.
  virtual double better_sigma(const Structure& structure, const float* squared,
                              int count) const = 0;

  // Turns squared residuals into their weights in a refit.
  virtual void weigh(const Structure& structure, float* squared, int count) const = 0;

  // What a hypothesis of a class must beat at a point that now pays `cost`, offset included.
  virtual float inlier_bound(int spec, std::int32_t cost, bool explained) const = 0;

  // How far a hypothesis, whose sigma is not known yet, beats the inlier bounds. In cost steps.
  virtual std::int64_t score(int spec, const Model& model, const float* squared,
                             const float* inlier_bounds, int count) const = 0;

  // The squared residual beyond which a point with this bound adds nothing to a score.
  virtual float scoring_limit(float inlier_bound) const = 0;

 protected:
  Energy(NeighborGraph graph, std::vector<std::int32_t> outlier_costs)
      : graph_(std::move(graph)), outlier_costs_(std::move(outlier_costs)) {}

 private:
  NeighborGraph graph_;
  std::vector<std::int32_t> outlier_costs_;
};

std::unique_ptr<Energy> make_energy(const Problem& problem, const Scene& scene);

// The number of neighbours to which the graph joins a point.
int graph_degree(const Problem& problem, const Scene& scene);

// `weight`, in cost steps, is that of mutual neighbours; the factors are those of Tuning. A
// one-sided edge also fades with its squared length, so that a stray point has little hold on a
// dense cluster.
NeighborGraph join_neighbors(const Problem& problem, const Scene& scene, double weight,
                             double one_sided, double outlier_edge);

// The largest squared residual of an inlier, in the frame.
float squared_threshold(const Problem& problem);

}  // namespace progx
