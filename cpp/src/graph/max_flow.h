#pragma once

#include <cstdint>
#include <vector>

namespace progx {

// Boykov and Kolmogorov, "An experimental comparison of min-cut/max-flow algorithms for energy
// minimization in vision", PAMI 2004. Its memory is kept from one problem to the next.
class MaxFlow {
 public:
  // Starts a problem with this many nodes and no capacity anywhere.
  void reset(int nodes);

  // A positive supply is capacity from the source, a negative one capacity to the sink.
  void add_supply(int node, std::int64_t supply) { nodes_[node].supply += supply; }

  void add_edge(int from, int to, std::int64_t capacity, std::int64_t reverse_capacity) {
    link(from, to, capacity);
    link(to, from, reverse_capacity);
  }

  // The value of the maximum flow, each node's supplies having been netted first.
  std::int64_t solve();

  // Of all minimum cuts, this is the one with the smallest source side, which is unique.
  bool on_source_side(int node) const { return nodes_[node].tree == kSource; }

 private:
  // A tree's number also turns an arc from parent to child into the arc that carries its flow.
  static constexpr int kSource = 0;
  static constexpr int kSink = 1;
  static constexpr int kFree = 2;

  static constexpr int kNone = -1;
  static constexpr int kTerminal = -2;

  struct Node {
    std::int64_t supply = 0;
    int first_arc = kNone;
    int parent = kNone;  // the arc to the parent; kTerminal for a root, kNone for an orphan
    int tree = kFree;
    int depth = 0;
    int checked = 0;  // the augmentation at which depth was last known to be right
    bool active = false;
  };

  // Arc i ^ 1 is the reverse of arc i.
  struct Arc {
    int to;
    int next;
    std::int64_t residual;
  };

  void link(int from, int to, std::int64_t capacity) {
    Arc& arc = arcs_.emplace_back();
    arc.to = to;
    arc.next = nodes_[from].first_arc;
    arc.residual = capacity;
    nodes_[from].first_arc = static_cast<int>(arcs_.size()) - 1;
  }

  std::int64_t push_to_neighbors();
  void activate(int node);
  int grow(int node);
  std::int64_t bottleneck(int node, std::int64_t limit) const;
  void push(int node, std::int64_t amount);
  std::int64_t augment(int bridge);
  int rooted_depth(int node);
  void adopt(int orphan);
  void release(int orphan);

  std::vector<Node> nodes_;
  std::vector<Arc> arcs_;
  std::vector<int> active_;
  std::vector<int> round_;
  std::vector<int> orphans_;
  int augmentations_ = 0;
};

}  // namespace progx
