#pragma once

#include <cstdint>
#include <vector>

#include "graph/labeling.h"
#include "graph/max_flow.h"
#include "graph/neighbor_graph.h"

namespace progx {

// Expansion moves with label costs: Delong, Osokin, Isack and Boykov, "Fast approximate energy
// minimization with label costs", IJCV 2012. Moves are exact, and of equally good ones the smallest
// is returned. Data costs are within 2^26 of zero.
//
// A move's energy is submodular, so a point that loses by switching even when all its neighbours
// switch must stay, and one that gains even when they all stay must switch. Only the rest are cut.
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
  enum class Fate : std::uint8_t { kStays, kOpen, kSwitches };

  // Bounds on the change of energy when one point switches, label costs aside.
  struct Change {
    std::int64_t data;   // of its data cost alone
    std::int64_t least;  // if all its open neighbours switch
    std::int64_t most;   // if they all stay
  };

  // The prospect of taking every point from a label.
  struct Emptying {
    std::int64_t saving;  // the label's cost, or 0 once it is known to keep a point
    std::int64_t loss;    // a lower bound on what else emptying it adds to the energy
    int points;           // how many of its points the present step has counted
    int node;             // its auxiliary node in the cut
  };

  void expand(const Labeling& labeling, int alpha, const std::int32_t* costs, std::int32_t offset);
  void find_near_points(const Labeling& labeling, const std::int32_t* costs, std::int32_t offset);
  void open_candidates(const Labeling& labeling, const std::int32_t* costs, std::int32_t offset);
  void bound_changes(const Labeling& labeling);
  void settle_sure_points(const Labeling& labeling);
  void settle_if_sure(int point, int label);
  void cut_open_points(const Labeling& labeling);
  void add_to_cut(const Labeling& labeling, int point);
  void collect_move(const Labeling& labeling);

  const NeighborGraph& graph_;
  int alpha_ = 0;
  const std::int32_t* pulls_ = nullptr;
  std::vector<Fate> fates_;  // all kStays between moves
  std::vector<Change> changes_;
  std::vector<int> nodes_;
  std::vector<Emptying> emptyings_;
  std::vector<int> candidates_;
  int candidate_count_ = 0;
  std::vector<int> settled_;
  std::vector<int> open_;
  MaxFlow flow_;
  Move move_;
};

}  // namespace progx
