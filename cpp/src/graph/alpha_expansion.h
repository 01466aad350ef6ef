#pragma once

#include <cstdint>
#include <vector>

#include "graph/borders.h"
#include "graph/labeling.h"
#include "graph/max_flow.h"
#include "graph/neighbor_graph.h"

namespace progx {

// Expansion moves with label costs: Delong, Osokin, Isack and Boykov, "Fast approximate energy
// minimization with label costs", IJCV 2012. Moves are exact, and of equally good ones the smallest
// is returned. Data costs are within 2^26 of zero.
//
// The coupling of an edge is how much less one end pays for switching when the other switches too.
// None is negative, which keeps most points out of the cut:
//  1. A region grows from the points whose border outweighs their change of data cost. Another
//     point joins when half its couplings to the region outweigh the rest. No point beyond gains.
//  2. In the region, a point that gains even if its neighbours stay must switch, and one that does
//     not gain even if they switch must stay. Each that is settled may settle its neighbours.
//
// This is scratch space for one thread. A move is valid until the next call.
class AlphaExpansion {
 public:
  explicit AlphaExpansion(const NeighborGraph& graph);

  // The best expansion of alpha; empty if none lowers the energy.
  const Move& best_move(const Labeling& labeling, int alpha, const std::int32_t* alpha_costs);

  // The best points to give to a label that is not in the labelling, its own label cost left out.
  const Move& best_new_label(const Labeling& labeling, const std::int32_t* costs,
                             std::int32_t offset);

 private:
  // The label that expands, and its data costs.
  struct Alpha {
    int label;
    const std::int32_t* costs;
    std::int32_t offset;
  };

  // Each point enters at most once, and without a branch: the next slot is always written.
  struct Queue {
    explicit Queue(int capacity) : points(capacity + 1) {}

    const int* begin() const { return points.data(); }
    const int* end() const { return points.data() + size; }

    std::vector<int> points;
    int size = 0;
  };

  void expand(const Labeling& labeling, Alpha alpha);
  void find_seeds(const Labeling& labeling, Alpha alpha);
  bool find_savings(const Labeling& labeling);
  void grow_region(const Labeling& labeling, Alpha alpha);
  void bound_changes(const Labeling& labeling, Alpha alpha);
  void drop_lost_savings(const Labeling& labeling);
  void settle_sure_points();
  void switch_point(int point);
  void spread(int point, std::vector<std::int64_t>& bounds, int sign, Queue& crossed);
  void cut_open_points(const Labeling& labeling);
  void add_to_cut(int point);
  void collect_move(const Labeling& labeling);

  bool is_open(int point) const { return (least_[point] & ~most_[point]) < 0; }

  const NeighborGraph& graph_;
  Borders borders_;
  std::vector<std::int32_t> couplings_;  // per arc that leaves a point of the region

  // Per point, the change of energy when it switches...
  std::vector<std::int64_t> least_;  // with its open neighbours; negative only in the region
  std::vector<std::int64_t> most_;   // without them; huge beyond the region
  std::vector<int> nodes_;
  std::vector<std::uint64_t> switched_;  // one bit each

  // Per label.
  std::vector<std::int64_t> savings_;  // its cost if emptying it might pay, else 0
  std::vector<std::int64_t> shifts_;   // what is added to its points' change of data cost
  std::vector<std::int64_t> losses_;   // lower bounds on what else emptying it adds to the energy
  std::vector<int> counts_;

  Queue region_;
  Queue settled_;
  std::vector<int> open_;
  MaxFlow flow_;
  Move move_;
};

}  // namespace progx
