#pragma once

#include <numeric>
#include <vector>

namespace progx {

// The numbers below a size, in sets that can be joined.
class DisjointSets {
 public:
  explicit DisjointSets(int size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  int root_of(int node) {
    while (parents_[node] != node) {
      parents_[node] = parents_[parents_[node]];
      node = parents_[node];
    }
    return node;
  }

  // The root of the second becomes that of both.
  void join(int node, int other) {
    const int root = root_of(node);
    parents_[root] = root_of(other);
  }

 private:
  std::vector<int> parents_;
};

}  // namespace progx
