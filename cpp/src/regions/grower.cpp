#include "regions/grower.h"

#include <algorithm>
#include <array>

#include "graph/kd_tree.h"
#include "models/algebra/logarithm.h"
#include "scene/spacing.h"

namespace progx {
namespace {

// A point joins if it is within this many roughnesses, and any sheet that it lies in is within 37
// degrees.
constexpr double kGrowthBand = 3;
constexpr double kGrowthCosine = 0.8;

// The share of its neighbours that must agree for growth to go on from a point that is in no sheet.
// Where curves cross, half do.
constexpr double kCurveAgreement = 0.5;
constexpr double kSurfaceAgreement = 0.75;

// The shares of a seed's neighbours that must have no region, and lie in sheets.
constexpr double kLeastFree = 0.6;
constexpr double kLeastSheets = 0.3;

// A fit to a seed's surroundings must leave less than this share of their patches' roughness.
constexpr double kFlatSeed = 0.4;
constexpr double kCurvedSeed = 0.6;

// Points that a region needs beyond those that determine its model.
constexpr int kSparePoints = 3;

// A curved class is grown if it leaves less than this share of the deviation. Rivals are compared
// as if a point that one of them lacks were this many roughnesses off.
constexpr double kPromising = 0.9;
constexpr double kUnexplained = 10;

// A large region that has grown by less than this factor has a model that is good enough.
constexpr double kLeastGrowth = 1.02;

// Times the median distance; 2.7 deviations.
constexpr double kTrimMedians = 4;

constexpr int kMostFailures = 3;

// Whether a fit leaves less than a share of the roughness of most points' patches.
bool is_smoother(const Structure& fit, double share, const Spread& spread, const Level& level) {
  int rougher = 0;
  for (const int point : spread.points) {
    rougher += fit.sigma < share * level.patch(point).roughness ? 1 : 0;
  }
  return 2 * rougher > spread.size();
}

}  // namespace

Grower::Grower(const Fitter& fitter, const Regions& regions)
    : fitter_(fitter), survey_(fitter.survey()), labels_(regions.labels), marks_(survey_.size()) {}

void Grower::reset() {
  tried_.assign(survey_.size(), 0);
  failures_.assign(survey_.size(), 0);
}

void Grower::note_failure(const Region& region) {
  for (const int point : region.members) {
    tried_[point] = 1;
    failures_[point] = static_cast<std::uint8_t>(std::min(failures_[point] + 1, kMostFailures));
  }
}

std::optional<Region> Grower::from_sheet(int seed, int level) {
  const Level& graph = survey_.levels[level];
  Region region;
  region.level = level;
  region.members = {seed};
  int sheets = 0;
  for (const int point : graph.around(seed)) {
    if (labels_[point] == 0) {
      region.members.push_back(point);
    }
    sheets += graph.patch(point).is_sheet() ? 1 : 0;
  }
  if (region.size() < kLeastFree * graph.degree || sheets < kLeastSheets * graph.degree) {
    return std::nullopt;
  }
  const std::optional<Structure> flat =
      fitter_.fit(kUnclassed, Spread(region.members, kSomePoints), level);
  if (!flat) {
    return std::nullopt;
  }
  region.structure = *flat;
  return grown(std::move(region));
}

std::optional<Region> Grower::from_fit(int seed, int level) {
  const Level& graph = survey_.levels[level];
  const int wanted = seed_size();
  Region region;
  region.level = level;
  region.members = free_points_around(seed, graph, wanted);
  for (int k = 0; k < graph.degree / 3; ++k) {
    tried_[graph.around(seed).first[k]] = 1;
  }
  if (region.size() < wanted) {
    return std::nullopt;
  }
  const Spread spread(region.members, wanted);

  if (level == 0 && survey_.dimension() > 2) {
    const std::vector<int> nearest(region.members.begin(),
                                   region.members.begin() + graph.degree + 1);
    const std::optional<Structure> flat = fitter_.fit(kUnclassed, Spread(nearest, wanted), level);
    if (flat && is_smoother(*flat, kFlatSeed, spread, graph)) {
      region.members = nearest;
      region.structure = *flat;
      return grown(std::move(region));
    }
  }
  std::optional<Structure> best;
  for (const int spec : fitter_.specs()) {
    const std::optional<Structure> next =
        fitter_.is_flat(spec) ? std::nullopt : fitter_.fit(spec, spread, level);
    if (next &&
        (best ? next->sigma < best->sigma : is_smoother(*next, kCurvedSeed, spread, graph))) {
      best = next;
    }
  }
  if (!best) {
    return std::nullopt;
  }
  region.structure = *best;
  return grown(std::move(region));
}

std::vector<int> Grower::free_points_around(int seed, const Level& level, int count) {
  std::vector<int> found;
  found.reserve(count);
  found.push_back(seed);

  marks_[seed] = ++walk_;
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const int point : level.around(found[i])) {
      if (static_cast<int>(found.size()) == count) {
        return found;
      }
      if (marks_[point] != walk_ && labels_[point] == 0) {
        marks_[point] = walk_;
        found.push_back(point);
      }
    }
  }
  return found;
}

// Where a region stops, a curved class that fits it better may go farther.
Region Grower::grown(Region region) {
  fitter_.measure_roughness(region, Spread(region.members, kSomePoints));
  extend(region);
  const double unexplained = kUnexplained * region.roughness;
  const auto gain = [&](const Region& each) {
    return each.size() * logarithm(unexplained / each.scale());
  };
  const Spread spread(region.members, kSomePoints);
  Region best = region;
  for (const int spec : fitter_.specs()) {
    if (fitter_.is_flat(spec) || spec == region.structure.spec ||
        spread.size() < fitter_.freedom(spec) + kSparePoints) {
      continue;
    }
    const std::optional<Structure> curved = fitter_.fit(spec, spread, region.level);
    if (!curved || curved->sigma >= kPromising * region.structure.sigma) {
      continue;
    }
    Region rival = region;
    rival.structure = *curved;
    fitter_.measure_roughness(rival, spread);
    extend(rival);
    if (rival.size() >= fitter_.freedom(spec) + kSparePoints && gain(rival) > gain(best) &&
        fitter_.earns_its_class(rival.structure, Spread(rival.members, kSomePoints),
                                rival.roughness)) {
      best = std::move(rival);
    }
  }
  return best;
}

// The model is refitted whenever the region has grown by half, and refused points are asked again.
void Grower::extend(Region& region) {
  ++walk_;
  std::vector<int> refused;
  refused.swap(region.members);
  for (const int point : refused) {
    marks_[point] = walk_;
  }
  const auto reconsider = [&] {
    std::size_t kept = 0;
    for (const int point : refused) {
      if (accepts(region, point)) {
        region.members.push_back(point);
      } else {
        refused[kept++] = point;
      }
    }
    refused.resize(kept);
  };
  reconsider();
  int visited = 0;
  int fitted = region.size();
  while (visited < region.size()) {
    while (visited < region.size() && 2 * region.size() <= 3 * fitted) {
      take_neighbors(region, region.members[visited++], refused);
    }
    if (region.size() < fitter_.freedom(region.structure.spec) + kSparePoints) {
      return;
    }
    if (fitted > kManyPoints && region.size() < kLeastGrowth * fitted) {
      break;
    }
    refit(region);
    fitted = region.size();
    reconsider();
  }
  const auto is_left_behind = [&](int point) {
    return fitter_.distance(region.structure, point) > tolerance(region);
  };
  region.members.erase(std::remove_if(region.members.begin(), region.members.end(), is_left_behind),
                       region.members.end());
}

void Grower::take_neighbors(Region& region, int from, std::vector<int>& refused) {
  std::array<int, KdTree::kMaxNeighbors> open{};
  int count = 0;
  for (const int point : survey_.levels[region.level].around(from)) {
    open[count] = point;
    count += static_cast<int>(marks_[point] != walk_) & static_cast<int>(labels_[point] == 0) &
             static_cast<int>(failures_[point] < kMostFailures);
  }
  if (count == 0 || !leads_on(region, from)) {
    return;
  }
  for (int i = 0; i < count; ++i) {
    const int point = open[i];
    marks_[point] = walk_;
    (accepts(region, point) ? region.members : refused).push_back(point);
  }
}

// A seed on an edge brings points of the next face, which the second fit leaves out.
void Grower::refit(Region& region) const {
  const Spread spread(region.members, kManyPoints);
  fitter_.refit(region.structure, spread);
  std::vector<double> distances(spread.size());
  for (int i = 0; i < spread.size(); ++i) {
    distances[i] = fitter_.distance(region.structure, spread.points[i]);
  }
  const double limit = std::max(kTrimMedians * quantile(distances, 0.5), 2 * region.rounding);
  Spread trimmed;
  for (int i = 0; i < spread.size(); ++i) {
    if (distances[i] <= limit) {
      trimmed.add(spread.points[i], 1);
    }
  }
  if (trimmed.size() < spread.size() &&
      trimmed.size() >= 4 * fitter_.freedom(region.structure.spec)) {
    fitter_.refit(region.structure, trimmed);
  }
  fitter_.measure_roughness(region, spread);
}

double Grower::tolerance(const Region& region) const {
  const double own = kGrowthBand * region.roughness;
  return fitter_.threshold() > 0 ? std::min(own, fitter_.threshold()) : own;
}

bool Grower::accepts(const Region& region, int point) const {
  return fitter_.distance(region.structure, point) <= tolerance(region) &&
         !fitter_.contradicts(point, survey_.levels[region.level],
                              fitter_.normal(region.structure, point), kGrowthCosine);
}

// Growth must not follow a stripe across another surface, into a bush, or along one scan line.
bool Grower::leads_on(const Region& region, int point) const {
  const Level& level = survey_.levels[region.level];
  if (level.patch(point).is_sheet()) {
    return true;
  }
  if (level.patch(point).is_narrow() && fitter_.is_flat(region.structure.spec)) {
    return false;
  }
  const double band = tolerance(region);
  int agreeing = 0;

  for (const int other : level.around(point)) {
    const int close = fitter_.distance(region.structure, other) <= band ? 1 : 0;
    agreeing += close | (labels_[other] != 0 ? 1 : 0);
  }
  return agreeing >=
         (survey_.dimension() == 2 ? kCurveAgreement : kSurfaceAgreement) * level.degree;
}

}  // namespace progx
