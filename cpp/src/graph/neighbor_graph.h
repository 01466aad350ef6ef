#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace progx {

// Label 0 is the outliers'. The costs form a metric as long as weight <= 2 * outlier_weight.
struct Edge {
  int a;
  int b;
  std::int32_t weight;          // paid when the ends have two different labels, neither of them 0
  std::int32_t outlier_weight;  // paid when exactly one end has label 0
};

// Edges in compressed rows, each seen from both ends. The weights at a point sum to less than 2^30.
class NeighborGraph {
 public:
  struct Arc {
    int to;
    std::int32_t weight;
    std::int32_t outlier_weight;

    // The cost of this edge when its ends have these labels.
    std::int32_t cost(int label, int other) const {
      const std::int32_t apart = std::min(label, other) == 0 ? outlier_weight : weight;
      return apart & -static_cast<std::int32_t>(label != other);
    }
  };

  struct Arcs {
    const Arc* first;
    const Arc* last;

    const Arc* begin() const { return first; }
    const Arc* end() const { return last; }
    int size() const { return static_cast<int>(last - first); }
  };

  NeighborGraph(int points, const std::vector<Edge>& edges);

  int size() const { return static_cast<int>(starts_.size()) - 1; }

  // In the order of the edges given.
  Arcs arcs(int point) const {
    return {arcs_.data() + starts_[point], arcs_.data() + starts_[point + 1]};
  }

  // Arcs are numbered point by point; first_arc(size()) is their count.
  int first_arc(int point) const { return starts_[point]; }

  // The smoothness term of the energy.
  std::int64_t boundary_cost(const std::vector<int>& labels) const;

 private:
  std::vector<int> starts_;
  std::vector<Arc> arcs_;
};

}  // namespace progx
