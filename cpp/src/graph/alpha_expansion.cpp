#include "graph/alpha_expansion.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace progx {
namespace {

// Above every change of energy, and far enough from overflow to be summed over all points.
constexpr std::int64_t kNever = std::int64_t{1} << 36;

// Stands for no bound. Couplings are taken from it move after move, and never use it up.
constexpr std::int64_t kUnbounded = std::int64_t{1} << 62;

// Neighbours in order often share a label, so its sum is split for the additions to overlap.
constexpr int kPartialSums = 4;

}  // namespace

AlphaExpansion::AlphaExpansion(const NeighborGraph& graph)
    : graph_(graph),
      borders_(graph),
      couplings_(graph.first_arc(graph.size())),
      least_(graph.size()),
      most_(graph.size(), kUnbounded),
      nodes_(graph.size()),
      switched_(graph.size() / 64 + 1),
      region_(graph.size()),
      settled_(graph.size()) {}

const Move& AlphaExpansion::best_move(const Labeling& labeling, int alpha,
                                      const std::int32_t* alpha_costs) {
  expand(labeling, {alpha, alpha_costs, labeling.offsets[alpha]});
  if (labeling.sizes[alpha] == 0) {
    move_.change += labeling.label_costs[alpha];
  }
  if (move_.change >= 0) {
    move_.points.clear();
    move_.change = 0;
  }
  return move_;
}

const Move& AlphaExpansion::best_new_label(const Labeling& labeling, const std::int32_t* costs,
                                           std::int32_t offset) {
  expand(labeling, {static_cast<int>(labeling.sizes.size()), costs, offset});
  return move_;
}

void AlphaExpansion::expand(const Labeling& labeling, Alpha alpha) {
  move_.points.clear();
  move_.change = 0;
  borders_.follow(labeling.labels);
  savings_.assign(labeling.sizes.size(), 0);
  find_seeds(labeling, alpha);
  if (find_savings(labeling)) {
    find_seeds(labeling, alpha);
  }
  grow_region(labeling, alpha);
  bound_changes(labeling, alpha);
  settle_sure_points();
  drop_lost_savings(labeling);
  cut_open_points(labeling);
  collect_move(labeling);
}

// Until the region is grown, least_ holds twice what a point would lose without any coupling.
void AlphaExpansion::find_seeds(const Labeling& labeling, Alpha alpha) {
  shifts_.resize(savings_.size());
  for (int label = 0; label < static_cast<int>(shifts_.size()); ++label) {
    const std::int64_t shift = std::int64_t{alpha.offset} - labeling.offsets[label];
    shifts_[label] = label == alpha.label ? kNever : shift - savings_[label];
  }
  losses_.assign(kPartialSums * shifts_.size(), 0);
  const std::int32_t* borders = borders_.weights();
  int* seeds = region_.points.data();
  int count = 0;
  for (unsigned point = 0, size = graph_.size(); point < size; ++point) {
    const unsigned label = labeling.labels[point];
    const std::int64_t loss =
        shifts_[label] + (alpha.costs[point] - labeling.costs[point] - borders[point]);
    losses_[kPartialSums * label + point % kPartialSums] += loss;
    least_[point] = 2 * loss;
    seeds[count] = static_cast<int>(point);
    count += static_cast<int>(loss < 0);
  }
  region_.size = count;
}

// A label whose points lose more, all together, than it costs will not be emptied.
bool AlphaExpansion::find_savings(const Labeling& labeling) {
  bool any = false;
  auto sums = losses_.begin();
  for (std::size_t label = 0; label < savings_.size(); ++label, sums += kPartialSums) {
    const std::int64_t cost = labeling.sizes[label] > 0 ? labeling.label_costs[label] : 0;
    if (cost > 0 && std::accumulate(sums, sums + kPartialSums, -cost) < 0) {
      savings_[label] = cost;
      any = true;
    }
  }
  return any;
}

void AlphaExpansion::grow_region(const Labeling& labeling, Alpha alpha) {
  const int* labels = labeling.labels.data();
  std::int64_t* least = least_.data();
  int* region = region_.points.data();
  int count = region_.size;
  for (int next = 0; next < count; ++next) {
    const int point = region[next];
    const int label = labels[point];
    const bool from_or_to_outlier = std::min(label, alpha.label) == 0;
    std::int32_t* couplings = couplings_.data() + graph_.first_arc(point);
    std::int32_t alone = 0;
    for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
      const int neighbor = arc.to;
      const int other = labels[neighbor];
      const std::int32_t parting = from_or_to_outlier ? arc.outlier_weight : arc.weight;
      const std::int32_t change =
          other == label ? parting : arc.cost(alpha.label, other) - arc.cost(label, other);
      const std::int32_t coupling = change + parting;
      alone += change;
      *couplings++ = coupling;
      const std::int64_t before = least[neighbor];
      least[neighbor] = before - coupling;
      region[count] = neighbor;
      count += static_cast<int>((before ^ (before - coupling)) < 0);
    }
    most_[point] =
        shifts_[label] + savings_[label] + alone + alpha.costs[point] - labeling.costs[point];
  }
  region_.size = count;
}

// From here on least_ is a bound in its own right, which counts on the saving of a point's label.
void AlphaExpansion::bound_changes(const Labeling& labeling, Alpha alpha) {
  const std::int32_t* borders = borders_.weights();
  losses_.assign(savings_.size(), 0);
  for (const int point : region_) {
    const int label = labeling.labels[point];
    const std::int64_t loss =
        shifts_[label] + (alpha.costs[point] - labeling.costs[point] - borders[point]);
    const std::int64_t least = most_[point] + least_[point] - 2 * loss;
    least_[point] = least - savings_[label];
    if (savings_[label] > 0) {
      losses_[label] += std::max<std::int64_t>(least, 0);
    }
  }
}

// Adds sign times each of the point's couplings to its neighbour's bound, and queues the neighbours
// whose bound changes sign.
inline void AlphaExpansion::spread(int point, std::vector<std::int64_t>& bounds, int sign,
                                   Queue& crossed) {
  const std::int32_t* couplings = couplings_.data() + graph_.first_arc(point);
  int* queue = crossed.points.data();
  int count = crossed.size;
  for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
    const int neighbor = arc.to;
    const std::int64_t before = bounds[neighbor];
    const std::int64_t after = before + std::int64_t{sign} * *couplings++;
    bounds[neighbor] = after;
    queue[count] = neighbor;
    count += static_cast<int>((before ^ after) < 0);
  }
  crossed.size = count;
}

inline void AlphaExpansion::switch_point(int point) {
  move_.change += most_[point];
  switched_[point / 64] |= std::uint64_t{1} << (point % 64);
  spread(point, most_, -1, settled_);
}

void AlphaExpansion::settle_sure_points() {
  settled_.size = 0;
  for (const int point : region_) {
    settled_.points[settled_.size] = point;
    settled_.size += static_cast<int>(most_[point] < 0);
  }
  int next = 0;
  for (; next < settled_.size; ++next) {
    switch_point(settled_.points[next]);
  }
  for (const int point : region_) {
    settled_.points[settled_.size] = point;
    settled_.size += static_cast<int>(least_[point] >= 0);
  }
  for (; next < settled_.size && settled_.size < region_.size; ++next) {
    spread(settled_.points[next], least_, 1, settled_);
  }
}

// A label keeps its cost if one of its points stays, or if those that lose by switching lose more.
void AlphaExpansion::drop_lost_savings(const Labeling& labeling) {
  counts_.assign(savings_.size(), 0);
  for (const int point : region_) {
    if (savings_[labeling.labels[point]] > 0 && least_[point] < 0) {
      ++counts_[labeling.labels[point]];
    }
  }
  for (std::size_t label = 0; label < savings_.size(); ++label) {
    if (counts_[label] < labeling.sizes[label] || losses_[label] >= savings_[label]) {
      savings_[label] = 0;
    }
  }
}

// The source's side switches, and capacities are doubled so that a coupling splits evenly. The
// first nodes are the labels': each hands its saving to its points, and gets it only if all switch.
void AlphaExpansion::cut_open_points(const Labeling& labeling) {
  if (settled_.size == region_.size) {
    return;
  }
  const int labels = static_cast<int>(savings_.size());
  open_.clear();
  for (const int point : region_) {
    if (is_open(point)) {
      nodes_[point] = labels + static_cast<int>(open_.size());
      open_.push_back(point);
    }
  }
  flow_.reset(labels + static_cast<int>(open_.size()));
  for (int label = 0; label < labels; ++label) {
    flow_.add_supply(label, 2 * savings_[label]);
  }
  for (const int point : open_) {
    add_to_cut(point);
    const int label = labeling.labels[point];
    if (savings_[label] > 0) {
      flow_.add_edge(label, nodes_[point], 2 * savings_[label], 0);
    }
  }
  flow_.solve();
  for (const int point : open_) {
    if (flow_.on_source_side(nodes_[point])) {
      switch_point(point);
    }
  }
}

// Adds a point's terminal link, and its edges to later points.
void AlphaExpansion::add_to_cut(int point) {
  const std::int32_t* couplings = couplings_.data() + graph_.first_arc(point);
  std::int64_t supply = -2 * most_[point];
  for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
    const std::int32_t coupling = *couplings++ & -static_cast<std::int32_t>(is_open(arc.to));
    supply += coupling;
    if (std::min(coupling, arc.to - point) > 0) {
      flow_.add_edge(nodes_[point], nodes_[arc.to], coupling, coupling);
    }
  }
  flow_.add_supply(nodes_[point], supply);
}

void AlphaExpansion::collect_move(const Labeling& labeling) {
  for (const int point : region_) {
    most_[point] = kUnbounded;
  }
  for (int word = 0; word < static_cast<int>(switched_.size()); ++word) {
    for (auto bits = std::exchange(switched_[word], 0); bits != 0; bits &= bits - 1) {
      const int point = 64 * word + __builtin_ctzll(bits);
      const int label = labeling.labels[point];
      move_.points.push_back(point);
      if (savings_[label] > 0 && --counts_[label] == 0) {
        move_.change -= savings_[label];
      }
    }
  }
}

}  // namespace progx
