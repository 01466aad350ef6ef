#include "regions/judge.h"

#include <algorithm>
#include <utility>

#include "evidence/chance.h"

namespace progx {
namespace {

// The half-width of a region's own band, in sigmas. The band that it is compared with is this many
// times as wide, or one step, which is this share of a neighbourhood's radius.
constexpr double kCoreSigmas = 2.5;
constexpr double kLeastWidening = 3.2;
constexpr double kRadiusShare = 0.7;

// In roundings. One layer of a grid stands for no more than this on either side.
constexpr double kHalfStep = 1.73;

// The points of a sampled instance that is this much thicker are as clutter to a region.
constexpr double kFarThicker = 1.5;

// Clutter may be this much denser in one band than in the next.
constexpr double kLocalUnevenness = 1.1;

// A stripe across another surface, or a sweep through a tree, has less.
constexpr double kLeastPurity = 0.65;

// Points are the pixels of an edge if their neighbourhoods reach under this many roundings.
constexpr double kPixelReach = 30;

// The share of the pairs of a region's points that may be within so many sigmas of each other. A
// line that is 15 sigmas long has as many.
constexpr double kMostClumped = 0.16;
constexpr double kClumpSigmas = 2;

}  // namespace

Testimony Judge::hear(const Region& region, const std::vector<int>& members, int level,
                      const Regions& regions, int own) {
  const std::vector<int>& labels = regions.labels;
  const Survey& survey = fitter_.survey();
  const Level& graph = survey.levels[level];
  const Structure& structure = region.structure;
  const Spread spread(members, kFewPoints);
  const double band = (region.is_one_layer() ? kHalfStep : kCoreSigmas) * region.scale();
  const double step = kRadiusShare * fitter_.median(spread, level, &Patch::radius);
  const double wide = std::max(kLeastWidening * kCoreSigmas * region.scale(), step);

  const auto is_taken = [&](int point) {
    const int label = labels[point];
    return label != 0 && label != own &&
           !(regions[label].sampled && regions[label].scale() > kFarThicker * region.scale());
  };

  ++hearing_;
  int hits = 0;
  for (const int point : members) {
    marks_[point] = hearing_;
    hits += fitter_.distance(structure, point) < band ? 1 : 0;
  }
  // The walk from the members takes only the steps that cross the wide band. A longer one would
  // count the surface's own continuation against it.
  const int count = static_cast<int>(members.size());
  int trials = count;
  int taken = 0;
  std::vector<int> front = members;
  for (int steps = 0; steps * step < wide && !front.empty(); ++steps) {
    for (const int point : unseen_around(std::exchange(front, {}), graph)) {
      const double distance = fitter_.distance(structure, point);
      if (distance < wide) {
        front.push_back(point);
        taken +=
            is_taken(point) && distance < 2 * (band + regions[labels[point]].roughness) ? 1 : 0;
        trials += !is_taken(point) && distance >= band ? 1 : 0;
      }
    }
  }

  int asked = 0;
  int inside = 0;
  for (const int member : spread.points) {
    for (const int point : graph.around(member)) {
      if (!is_taken(point) || regions[labels[point]].sampled) {
        ++asked;
        inside += fitter_.distance(structure, point) < band ? 1 : 0;
      }
    }
  }
  const int free_points = fitter_.freedom(structure.spec);
  return {
      binomial_surprise(hits - free_points, trials - free_points, kLocalUnevenness * band / wide),
      inside / std::max<double>(asked, 1), static_cast<double>(taken) / count};
}

// Whether a point has been seen cannot be predicted, so this does not branch on it.
std::vector<int> Judge::unseen_around(const std::vector<int>& points, const Level& level) {
  std::vector<int> unseen;
  std::size_t count = 0;
  const int hearing = hearing_;
  for (const int from : points) {
    if (unseen.size() < count + level.degree) {
      unseen.resize(2 * (count + level.degree));
    }
    for (const int point : level.around(from)) {
      unseen[count] = point;
      count += std::exchange(marks_[point], hearing) == hearing ? 0 : 1;
    }
  }
  unseen.resize(count);
  return unseen;
}

bool Testimony::is_pure() const {
  return purity > kLeastPurity;
}

// An edge is smooth in any case, and a model with more parameters follows one for longer.
double Judge::dependence(const Region& region, const Spread& spread) const {
  const bool pixels = fitter_.survey().dimension() == 2 && region.level == 0 &&
                      kPixelReach * region.rounding > fitter_.median(spread, 0, &Patch::radius);
  return pixels ? fitter_.freedom(region.structure.spec) : 1;
}

bool Judge::is_clumped(const Region& region, const Spread& spread) const {
  const Survey& survey = fitter_.survey();
  const double near = square(kClumpSigmas * region.scale());
  int pairs = 0;
  for (int i = 0; i < spread.size(); ++i) {
    for (int j = 0; j < i; ++j) {
      pairs +=
          squared_norm(survey.at(spread.points[i]) - survey.at(spread.points[j])) < near ? 1 : 0;
    }
  }
  return 2 * pairs > kMostClumped * spread.size() * (spread.size() - 1);
}

}  // namespace progx
