#include "graph/alpha_expansion.h"

#include <algorithm>
#include <limits>

namespace progx {
namespace {

// Points dismissed by one vectorised test. Neighbours in space are mostly neighbours in order too.
constexpr int kRun = 16;

}  // namespace

AlphaExpansion::AlphaExpansion(const NeighborGraph& graph)
    : graph_(graph),
      fates_(graph.size(), Fate::kStays),
      changes_(graph.size()),
      nodes_(graph.size()),
      candidates_(graph.size()) {}

const Move& AlphaExpansion::best_move(const Labeling& labeling, int alpha,
                                      const std::int32_t* alpha_costs) {
  expand(labeling, alpha, alpha_costs, labeling.offsets[alpha]);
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
  expand(labeling, static_cast<int>(labeling.sizes.size()), costs, offset);
  return move_;
}

void AlphaExpansion::expand(const Labeling& labeling, int alpha, const std::int32_t* costs,
                            std::int32_t offset) {
  alpha_ = alpha;
  pulls_ = alpha == 0 ? graph_.outlier_pulls().data() : graph_.pulls().data();
  move_.points.clear();
  move_.change = 0;
  find_near_points(labeling, costs, offset);
  open_candidates(labeling, costs, offset);
  bound_changes(labeling);
  settle_sure_points(labeling);
  cut_open_points(labeling);
  collect_move(labeling);
}

// Leaves out the points that no offset, edge or label cost could bring to alpha.
void AlphaExpansion::find_near_points(const Labeling& labeling, const std::int32_t* costs,
                                      std::int32_t offset) {
  std::int64_t widest = 0;
  for (std::size_t label = 0; label < labeling.sizes.size(); ++label) {
    widest = std::max(widest, labeling.label_costs[label] + labeling.offsets[label] - offset);
  }
  const auto margin = static_cast<std::int32_t>(
      std::min<std::int64_t>(widest, std::numeric_limits<std::int32_t>::max()));
  const int* labels = labeling.labels.data();
  const std::int32_t* present = labeling.costs.data();
  const auto is_near = [=, pulls = pulls_, alpha = alpha_](int point) {
    return static_cast<int>(costs[point] - present[point] - pulls[point] < margin) &
           static_cast<int>(labels[point] != alpha);
  };
  const int size = graph_.size();
  int* near = candidates_.data();
  int count = 0;
  for (int first = 0; first < size; first += kRun) {
    const int last = std::min(first + kRun, size);
    int any = 0;
    for (int point = first; point < last; ++point) {
      any |= is_near(point);
    }
    for (int point = first; any != 0 && point < last; ++point) {
      near[count] = point;
      count += is_near(point);
    }
  }
  candidate_count_ = count;
}

// Keeps the points whose edges could outweigh their data, and those of labels worth emptying.
void AlphaExpansion::open_candidates(const Labeling& labeling, const std::int32_t* costs,
                                     std::int32_t offset) {
  emptyings_.assign(labeling.sizes.size(), Emptying{});
  const std::int32_t* outlier_pulls = graph_.outlier_pulls().data();
  const int near_count = candidate_count_;
  for (int i = 0; i < near_count; ++i) {
    const int point = candidates_[i];
    const int label = labeling.labels[point];
    const std::int64_t data =
        std::int64_t{costs[point]} + offset - labeling.costs[point] - labeling.offsets[label];
    const std::int64_t least = data - (label == 0 ? outlier_pulls : pulls_)[point];
    changes_[point] = {data, least, 0};
    emptyings_[label].loss += std::max<std::int64_t>(least, 0);
    ++emptyings_[label].points;
  }
  for (std::size_t label = 0; label < emptyings_.size(); ++label) {
    const Emptying& seen = emptyings_[label];
    const bool could_pay = seen.points > 0 && seen.points == labeling.sizes[label] &&
                           seen.loss < labeling.label_costs[label];
    emptyings_[label] = {could_pay ? labeling.label_costs[label] : 0, 0, 0, 0};
  }
  int count = 0;
  for (int i = 0; i < near_count; ++i) {
    const int point = candidates_[i];
    const bool open = changes_[point].least < emptyings_[labeling.labels[point]].saving;
    fates_[point] = open ? Fate::kOpen : Fate::kStays;
    candidates_[count] = point;
    count += static_cast<int>(open);
  }
  candidate_count_ = count;
}

// Brings in the neighbours' labels, which also bound the loss of moving a label as a whole.
void AlphaExpansion::bound_changes(const Labeling& labeling) {
  const int* labels = labeling.labels.data();
  for (int i = 0; i < candidate_count_; ++i) {
    const int point = candidates_[i];
    const int label = labels[point];
    std::int32_t alone = 0;
    std::int32_t together = 0;
    std::int32_t border = 0;
    for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
      const int other = labels[arc.to];
      const std::int32_t if_stays = arc.cost(alpha_, other) - arc.cost(label, other);
      const std::int32_t if_switches = -arc.cost(label, alpha_);
      const std::int32_t at_best = fates_[arc.to] == Fate::kOpen ? if_switches : if_stays;
      alone += if_stays;
      together += at_best;
      border += other == label ? 0 : at_best;
    }
    const std::int64_t data = changes_[point].data;
    changes_[point] = {data, data + together, data + alone};
    emptyings_[label].loss += data + border;
  }
  for (Emptying& emptying : emptyings_) {
    if (emptying.loss >= emptying.saving) {
      emptying.saving = 0;
    }
  }
}

void AlphaExpansion::settle_if_sure(int point, int label) {
  if (changes_[point].least >= emptyings_[label].saving) {
    fates_[point] = Fate::kStays;
    emptyings_[label].saving = 0;
    settled_.push_back(point);
  } else if (changes_[point].most < 0) {
    fates_[point] = Fate::kSwitches;
    settled_.push_back(point);
  }
}

// Each point that is settled tightens its neighbours' bounds, which may settle them in turn.
void AlphaExpansion::settle_sure_points(const Labeling& labeling) {
  const int* labels = labeling.labels.data();
  settled_.clear();
  for (int i = 0; i < candidate_count_; ++i) {
    settle_if_sure(candidates_[i], labels[candidates_[i]]);
  }
  for (std::size_t next = 0;
       next < settled_.size() && static_cast<int>(settled_.size()) < candidate_count_; ++next) {
    const int point = settled_[next];
    const int label = labels[point];
    for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
      if (fates_[arc.to] != Fate::kOpen) {
        continue;
      }
      const int other = labels[arc.to];
      const std::int32_t coupling =
          arc.cost(label, alpha_) + arc.cost(alpha_, other) - arc.cost(label, other);
      if (fates_[point] == Fate::kStays) {
        changes_[arc.to].least += coupling;
      } else {
        changes_[arc.to].most -= coupling;
      }
      settle_if_sure(arc.to, other);
    }
  }
}

// The source's side switches. A label's node hands its saving to the label's points, and is cut
// from the source unless they all switch.
void AlphaExpansion::cut_open_points(const Labeling& labeling) {
  open_.clear();
  for (int i = 0; i < candidate_count_; ++i) {
    if (fates_[candidates_[i]] == Fate::kOpen) {
      nodes_[candidates_[i]] = static_cast<int>(open_.size());
      open_.push_back(candidates_[i]);
    }
  }
  if (open_.empty()) {
    return;
  }
  int nodes = static_cast<int>(open_.size());
  for (Emptying& emptying : emptyings_) {
    emptying.node = emptying.saving > 0 ? nodes++ : 0;
  }
  flow_.reset(nodes);
  for (const Emptying& emptying : emptyings_) {
    flow_.add_supply(emptying.node, emptying.saving);
  }
  for (const int point : open_) {
    add_to_cut(labeling, point);
  }
  flow_.solve();
  for (const int point : open_) {
    fates_[point] = flow_.on_source_side(nodes_[point]) ? Fate::kSwitches : Fate::kStays;
  }
}

// Adds a point's terminal link, and its edges to later points.
void AlphaExpansion::add_to_cut(const Labeling& labeling, int point) {
  const int label = labeling.labels[point];
  const int node = nodes_[point];
  flow_.add_supply(node, -changes_[point].most);
  for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
    if (arc.to > point && fates_[arc.to] == Fate::kOpen) {
      const int other = labeling.labels[arc.to];
      const std::int32_t present = arc.cost(label, other);
      const std::int32_t backward = std::max(arc.cost(label, alpha_) - present / 2, 0);
      const std::int32_t coupling = arc.cost(label, alpha_) + arc.cost(alpha_, other) - present;
      const std::int32_t forward = std::max(coupling - backward, 0);
      flow_.add_edge(node, nodes_[arc.to], forward, coupling - forward);
      flow_.add_supply(node, forward);
      flow_.add_supply(nodes_[arc.to], coupling - forward);
    }
  }
  const Emptying& emptying = emptyings_[label];
  if (emptying.saving > 0) {
    flow_.add_edge(emptying.node, node, emptying.saving, 0);
  }
}

void AlphaExpansion::collect_move(const Labeling& labeling) {
  const int* labels = labeling.labels.data();
  for (int i = 0; i < candidate_count_; ++i) {
    if (fates_[candidates_[i]] == Fate::kSwitches) {
      move_.points.push_back(candidates_[i]);
    }
  }
  for (const int point : move_.points) {
    const int label = labels[point];
    move_.change += changes_[point].data;
    for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
      const int other =
          arc.to < point && fates_[arc.to] == Fate::kSwitches ? alpha_ : labels[arc.to];
      move_.change += arc.cost(alpha_, other) - arc.cost(label, other);
    }
    if (++emptyings_[label].points == labeling.sizes[label]) {
      move_.change -= labeling.label_costs[label];
    }
  }
  for (const int point : move_.points) {
    fates_[point] = Fate::kStays;
  }
}

}  // namespace progx
