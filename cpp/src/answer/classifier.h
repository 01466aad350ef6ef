#pragma once

#include <cstdint>
#include <vector>

#include "answer/findings.h"

namespace progx {

// Labels points that were not in the scene that was searched. Each takes the place of a scene point
// near it, with that point's neighbours, and gets the label that would cost least there.
class Classifier {
 public:
  struct Assignment {
    std::vector<int> labels;
    std::vector<std::uint8_t> near;  // in or just beside an instance's band, whatever the label
    std::vector<float> squared;  // the residual from its instance or, for an outlier, the nearest
  };

  Classifier(const Problem& problem, const Findings& findings);

  Assignment classify(const Points& points, int first, int count) const;

 private:
  std::vector<int> proxies_of(const Points& points, int first, int count) const;
  float squared_margin(int label, const std::vector<int>& members) const;
  std::int32_t edge_cost(int proxy, int label) const;

  const Problem& problem_;
  const Findings& findings_;
  std::vector<float> margins_;               // per label: the squared residual that is still near
  std::vector<std::int32_t> outlier_costs_;  // per scene point: with edges, without clutter cost
  std::vector<std::int32_t> own_edge_costs_;
};

}  // namespace progx
