#include "graph/max_flow.h"

#include <algorithm>
#include <cstdlib>
#include <limits>

namespace progx {
namespace {

constexpr int kUnrooted = std::numeric_limits<int>::max();

}  // namespace

void MaxFlow::reset(int nodes) {
  nodes_.assign(nodes, Node{});
  arcs_.clear();
  augmentations_ = 0;
}

std::int64_t MaxFlow::solve() {
  std::int64_t flow = push_to_neighbors();
  if (std::none_of(nodes_.begin(), nodes_.end(), [](const Node& n) { return n.supply > 0; })) {
    return flow;
  }
  for (int node = 0; node < static_cast<int>(nodes_.size()); ++node) {
    if (nodes_[node].supply != 0) {
      nodes_[node].tree = nodes_[node].supply > 0 ? kSource : kSink;
      nodes_[node].parent = kTerminal;
      activate(node);
    }
  }
  while (!active_.empty()) {
    round_.swap(active_);
    active_.clear();
    for (const int node : round_) {
      for (int bridge = grow(node); bridge != kNone; bridge = grow(node)) {
        flow += augment(bridge);
      }
      nodes_[node].active = false;
    }
  }
  return flow;
}

// Most of the flow of a labelling problem crosses a single edge, and needs no tree.
std::int64_t MaxFlow::push_to_neighbors() {
  std::int64_t flow = 0;
  for (Node& node : nodes_) {
    for (int arc = node.first_arc; arc != kNone && node.supply > 0; arc = arcs_[arc].next) {
      Node& neighbor = nodes_[arcs_[arc].to];
      const std::int64_t demand = std::max<std::int64_t>(-neighbor.supply, 0);
      const std::int64_t amount = std::min({node.supply, arcs_[arc].residual, demand});
      node.supply -= amount;
      neighbor.supply += amount;
      arcs_[arc].residual -= amount;
      arcs_[arc ^ 1].residual += amount;
      flow += amount;
    }
  }
  return flow;
}

void MaxFlow::activate(int node) {
  if (!nodes_[node].active) {
    nodes_[node].active = true;
    active_.push_back(node);
  }
}

// Claims the node's free neighbours. Returns an arc from the source's tree to the sink's, or kNone.
int MaxFlow::grow(int node) {
  const Node& parent = nodes_[node];
  if (parent.tree == kFree) {
    return kNone;
  }
  for (int arc = parent.first_arc; arc != kNone; arc = arcs_[arc].next) {
    Node& child = nodes_[arcs_[arc].to];
    if (child.tree == parent.tree || arcs_[arc ^ parent.tree].residual == 0) {
      continue;
    }
    if (child.tree != kFree) {
      return arc ^ parent.tree;
    }
    child.tree = parent.tree;
    child.parent = arc ^ 1;
    child.depth = parent.depth + 1;
    child.checked = parent.checked;
    activate(arcs_[arc].to);
  }
  return kNone;
}

std::int64_t MaxFlow::bottleneck(int node, std::int64_t limit) const {
  const int turn = nodes_[node].tree ^ 1;
  for (int arc = nodes_[node].parent; arc != kTerminal; arc = nodes_[node].parent) {
    limit = std::min(limit, arcs_[arc ^ turn].residual);
    node = arcs_[arc].to;
  }
  return std::min(limit, std::abs(nodes_[node].supply));
}

// Sends flow between a node and its terminal, orphaning every node whose link is used up.
void MaxFlow::push(int node, std::int64_t amount) {
  const int turn = nodes_[node].tree ^ 1;
  for (int arc = nodes_[node].parent; arc != kTerminal; arc = nodes_[node].parent) {
    arcs_[arc ^ turn].residual -= amount;
    arcs_[arc ^ turn ^ 1].residual += amount;
    if (arcs_[arc ^ turn].residual == 0) {
      nodes_[node].parent = kNone;
      orphans_.push_back(node);
    }
    node = arcs_[arc].to;
  }
  Node& root = nodes_[node];
  root.supply += root.tree == kSource ? -amount : amount;
  if (root.supply == 0) {
    root.parent = kNone;
    orphans_.push_back(node);
  }
}

std::int64_t MaxFlow::augment(int bridge) {
  const int tail = arcs_[bridge ^ 1].to;
  const int head = arcs_[bridge].to;
  const std::int64_t amount = bottleneck(head, bottleneck(tail, arcs_[bridge].residual));
  arcs_[bridge].residual -= amount;
  arcs_[bridge ^ 1].residual += amount;
  push(tail, amount);
  push(head, amount);
  ++augmentations_;
  while (!orphans_.empty()) {
    const int orphan = orphans_.back();
    orphans_.pop_back();
    adopt(orphan);
  }
  return amount;
}

// The number of arcs up to the root, or kUnrooted if the way leads to an orphan.
int MaxFlow::rooted_depth(int node) {
  int depth = 0;
  int top = node;
  for (; nodes_[top].checked != augmentations_ && nodes_[top].parent != kTerminal; ++depth) {
    if (nodes_[top].parent == kNone) {
      return kUnrooted;
    }
    top = arcs_[nodes_[top].parent].to;
  }
  depth += nodes_[top].depth;
  for (int left = depth; node != top; node = arcs_[nodes_[node].parent].to) {
    nodes_[node].checked = augmentations_;
    nodes_[node].depth = left--;
  }
  return depth;
}

void MaxFlow::adopt(int orphan) {
  Node& child = nodes_[orphan];
  int best_arc = kNone;
  int best_depth = kUnrooted;
  for (int arc = child.first_arc; arc != kNone && best_depth > 0; arc = arcs_[arc].next) {
    if (nodes_[arcs_[arc].to].tree == child.tree && arcs_[arc ^ child.tree ^ 1].residual > 0) {
      const int depth = rooted_depth(arcs_[arc].to);
      if (depth < best_depth) {
        best_arc = arc;
        best_depth = depth;
      }
    }
  }
  if (best_arc == kNone) {
    release(orphan);
    return;
  }
  child.parent = best_arc;
  child.depth = best_depth + 1;
  child.checked = augmentations_;
}

void MaxFlow::release(int orphan) {
  const int tree = nodes_[orphan].tree;
  nodes_[orphan].tree = kFree;
  for (int arc = nodes_[orphan].first_arc; arc != kNone; arc = arcs_[arc].next) {
    const int neighbor = arcs_[arc].to;
    if (nodes_[neighbor].tree != tree) {
      continue;
    }
    if (arcs_[arc ^ tree ^ 1].residual > 0) {
      activate(neighbor);
    }
    if (nodes_[neighbor].parent == (arc ^ 1)) {
      nodes_[neighbor].parent = kNone;
      orphans_.push_back(neighbor);
    }
  }
}

}  // namespace progx
