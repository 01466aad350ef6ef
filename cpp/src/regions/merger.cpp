#include "regions/merger.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "graph/disjoint_sets.h"
#include "regions/part.h"
#include "regions/sensor.h"
#include "regions/warp.h"

namespace progx {
namespace {

// A surface that ends on all sides is one instance if all of it is within this many roughnesses.
// One that is not, such as hilly ground, stays in thinner parts.
constexpr double kWholeWarpLimit = 8.5;

// A pair is tried again once the larger has grown by this factor.
constexpr double kRetryGrowth = 1.25;

// For each other label, the points at which a region meets it.
using Borders = std::map<int, std::vector<int>>;

class Merger {
 public:
  Merger(const Fitter& fitter, Regions& regions)
      : fitter_(fitter),
        budget_(fitter.problem().budget),
        regions_(regions),
        sets_(regions.size() + 1),
        borders_(regions.size() + 1) {
    int sparsest = 0;
    for (int label = 1; label <= regions.size(); ++label) {
      parts_.emplace_back(fitter, regions[label], warp_of(fitter, regions, label));
      sparsest = std::max(sparsest, regions[label].level + 1);
    }
    for (int level = 0; level <= sparsest && level < fitter.survey().depth(); ++level) {
      find_borders(level);
    }
  }

  void join_neighbors() {
    for (const int label : largest_first()) {
      std::map<int, int> refused;  // the region's size when each was last tried
      while (regions_[label].size() > 0 && !budget_.spent() && take_neighbors(label, refused)) {
      }
    }
  }

  void join_whole_surfaces() {
    DisjointSets surfaces(regions_.size() + 1);
    for (const auto& [a, b] : bends_) {
      surfaces.join(sets_.root_of(a), sets_.root_of(b));
    }
    Borders members;
    for (const int label : largest_first()) {
      members[surfaces.root_of(label)].push_back(label);
    }
    for (const auto& [root, labels] : members) {
      if (labels.size() > 1) {
        join_if_thin(labels);
      }
    }
  }

  void join_distant() {
    const std::vector<int> order = largest_first();
    for (std::size_t i = 0; i < order.size() && !budget_.spent(); ++i) {
      for (std::size_t j = i + 1; j < order.size() && regions_[order[i]].size() > 0; ++j) {
        if (regions_[order[j]].size() > 0) {
          join(order[i], order[j], test(order[i], order[j]).apart());
        }
      }
    }
  }

  void rename() {
    for (int& label : regions_.labels) {
      label = sets_.root_of(label);
    }
  }

 private:
  // Regions meet up to one level above their own, which bridges the gaps between scan lines.
  void find_borders(int depth) {
    const Level& level = fitter_.survey().levels[depth];
    for (int point = 0; point < fitter_.survey().size(); point += level.stride) {
      const int own = regions_.labels[point];
      if (own == 0 || !regions_.has_rival(own, level.around(point))) {
        continue;
      }
      int last = own;
      for (const int neighbor : level.around(point)) {
        const int other = regions_.labels[neighbor];
        if (other != own && other != last && other != 0 &&
            depth <= std::max(regions_[own].level, regions_[other].level) + 1) {
          last = other;
          borders_[own][other].push_back(point);
          borders_[other][own].push_back(point);
        }
      }
    }
  }

  void sort_by_size(std::vector<int>& labels) const {
    std::stable_sort(labels.begin(), labels.end(),
                     [&](int a, int b) { return regions_[a].size() > regions_[b].size(); });
  }

  std::vector<int> largest_first() const {
    std::vector<int> labels;
    for (int label = 1; label <= regions_.size(); ++label) {
      if (regions_[label].size() > 0) {
        labels.push_back(label);
      }
    }
    sort_by_size(labels);
    return labels;
  }

  PairTest test(int a, int b) const {
    return {fitter_, regions_, regions_[a], parts_[a - 1], regions_[b], parts_[b - 1]};
  }

  void add_borders(int label, const Borders& more, Borders& borders) {
    for (const auto& [other, points] : more) {
      if (sets_.root_of(other) != label) {
        std::vector<int>& border = borders[sets_.root_of(other)];
        border.insert(border.end(), points.begin(), points.end());
      }
    }
  }

  // True if it took any.
  bool take_neighbors(int label, std::map<int, int>& refused) {
    Borders& borders = borders_[label];
    add_borders(label, std::exchange(borders, {}), borders);
    std::vector<int> others;
    for (const auto& entry : borders) {
      others.push_back(entry.first);
    }
    sort_by_size(others);
    const int before = regions_[label].size();
    for (const int other : others) {
      const int size = regions_[label].size();
      if (regions_[other].size() > size || kRetryGrowth * refused[other] > size) {
        continue;
      }
      refused[other] = size;
      const Union both = test(label, other).across(borders[other]);
      if (join(label, other, both)) {
        add_borders(label, std::exchange(borders_[other], {}), borders);
      } else if (both.bent) {
        bends_.emplace_back(label, other);
      }
    }
    return regions_[label].size() > before;
  }

  bool join(int a, int b, const Union& both) {
    if (both.structure) {
      take({a, b}, *both.structure);
    }
    return both.structure.has_value();
  }

  void join_if_thin(const std::vector<int>& labels) {
    Spread spread;
    for (const int label : labels) {
      spread.add(regions_[label].members, kSomePoints);
    }
    Structure structure = regions_[labels[0]].structure;
    fitter_.refit(structure, spread);
    const double roughness =
        mean_over(labels, [&](int label) { return regions_[label].roughness; });
    if (structure.sigma <=
            kWholeWarpLimit * Sensor(fitter_, regions_).warp_unit(regions_[labels[0]], roughness) &&
        may_be_warped(fitter_, spread, structure.sigma)) {
      take(labels, structure);
    }
  }

  template <class Value>
  double mean_over(const std::vector<int>& labels, Value value) const {
    double sum = 0;
    int points = 0;
    for (const int label : labels) {
      sum += regions_[label].size() * value(label);
      points += regions_[label].size();
    }
    return sum / points;
  }

  // The first region takes up the others, as this structure. What it adds to their variance is
  // warp.
  void take(const std::vector<int>& labels, const Structure& structure) {
    const double warp = mean_over(labels, [&](int label) {
      const Part& part = parts_[label - 1];
      return square(part.warp) + square(fitter_.deviation(structure, part.spread)) -
             square(part.deviation);
    });
    Region& whole = regions_[labels[0]];
    whole.roughness = mean_over(labels, [&](int label) { return regions_[label].roughness; });
    whole.rounding = mean_over(labels, [&](int label) { return regions_[label].rounding; });
    whole.evidence = fitter_.evidence_as(whole, structure.spec);
    whole.structure = structure;
    whole.settled_scale = whole.scale();
    for (std::size_t i = 1; i < labels.size(); ++i) {
      Region& other = regions_[labels[i]];
      whole.evidence += fitter_.evidence_as(other, structure.spec);
      whole.reach = std::max(whole.reach, other.reach);
      whole.level =
          4 * other.size() > whole.size() ? std::max(whole.level, other.level) : whole.level;
      whole.members.insert(whole.members.end(), other.members.begin(), other.members.end());
      other.members.clear();
      sets_.join(labels[i], labels[0]);
    }
    parts_[labels[0] - 1] = Part(fitter_, whole, std::sqrt(std::max(warp, 0.0)));
  }

  const Fitter& fitter_;
  Budget& budget_;
  Regions& regions_;
  DisjointSets sets_;
  std::vector<Part> parts_;
  std::vector<Borders> borders_;
  std::vector<std::pair<int, int>> bends_;  // pairs that join smoothly, and were too thick together
};

}  // namespace

void merge_regions(const Fitter& fitter, Regions& regions) {
  Merger merger(fitter, regions);
  merger.join_neighbors();
  if (fitter.threshold() == 0) {
    merger.join_whole_surfaces();
  }
  merger.join_distant();
  merger.rename();
}

}  // namespace progx
