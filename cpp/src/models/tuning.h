#pragma once

#include "progx/progx.h"

namespace progx {

// The defaults of a model class. Costs are in nats, and lengths are shares of the scene's size.
// docs/algorithm.md gives the energy in which they stand, and how they were chosen.
struct Tuning {
  // The cost of a point under an instance.
  double tail;          // degrees of freedom of the Student distribution of residuals
  double scale_weight;  // of ln(sigma); the codimension, if residuals were independent
  double inlier_cost;   // the constant term, against an outlier's 0
  double share_weight;  // of -ln(share + share_floor), where share is the instance's part of all
  double share_floor;

  // The range of sigma.
  double min_sigma;
  double max_sigma;
  double quantization_weight;  // sigma is at least this times the step in which residuals come
  double threshold_sigmas;     // a given threshold is taken to be about this many sigmas

  // The cost of an outlier.
  double isolation;  // relief per ln(distance to neighbours / the lower quartile of those)
  double
      crowding;  // extra cost per ln(distance to neighbours in uniform clutter / the point's own)
  double outlier_share_weight;

  // The cost of an instance, per degree of freedom.
  double label_cost;
  double label_cost_growth;  // per ln(points)

  // The neighbourhood graph.
  double neighbors;
  double edge_weight;          // between mutual neighbours of two instances
  double one_sided;            // factor where only one end has the other among its neighbours
  double outlier_edge;         // factor where one end is an outlier; at least 0.5
  double displacement_weight;  // of a match's displacement beside its place

  // The search.
  double samples;       // per round
  double reach;         // chance that a sample's neighbourhood doubles once more
  double hit_rate;      // assumed chance that a sample seeded on a structure leads to it
  double patience;      // fruitless rounds that end a fit, if the bound allows
  double blur;          // residuals below this score alike
  double score_margin;  // a hypothesis must beat a point's cost by this
  double steal_margin;  // and by this more, if the point has an instance
  double min_contrast;  // of an instance's density to that beside it; 0 for no test
  double thick_sigma;   // clutter is more even across a thinner band, so less contrast will do
  double max_overlap;   // most points of other instances just beside it, per own point; 0 for any
  double surround;      // weight with which a band four times as wide counts against a hypothesis
};

const Tuning& tuning_for(ModelType type);

}  // namespace progx
