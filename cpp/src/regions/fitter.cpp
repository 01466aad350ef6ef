#include "regions/fitter.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "scene/spacing.h"

namespace progx {
namespace {

// A refit ends after so many steps, or when one leaves this share of the deviation.
constexpr int kRefitSteps = 4;
constexpr double kLeastProgress = 0.98;

// A region's roughness is at most this times its sigma.
constexpr double kRoughnessPerSigma = 1.3;

// A structure's sigma is under this share of its breadth; or the second, if a threshold vouches for
// the noise. It is also broader than this share of the threshold, or it would be a mere point.
constexpr double kMostThickness = 0.25;
constexpr double kMostVouchedThickness = 0.35;
constexpr double kLeastBreadth = 0.5;

// The cosine of 32 degrees.
constexpr double kGivenCosine = 0.85;

// A structure is shallow if the sines of its normals from their mean deviate by less than this, as
// on an arc of 24 degrees. It is then a warped flat one, if the fit has such a class and that
// is within so many roughnesses.
constexpr double kShallowTurn = 0.14;
constexpr double kShallowWarp = 15;

// What deviates by a threshold over this lies within the threshold.
constexpr double kThresholdSigmas = 3;

// In scene sizes; their squares are neither zero nor infinite.
constexpr double kLeastThreshold = 1e-30;
constexpr double kMostThreshold = 1e30;

template <class Value>
double median_of(const Spread& spread, Value value) {
  std::vector<double> values;
  values.reserve(kFewPoints);

  for (int i = 0; i < spread.size(); i += (spread.size() + kFewPoints - 1) / kFewPoints) {
    values.push_back(value(spread.points[i]));
  }
  return quantile(std::move(values), 0.5);
}

}  // namespace

Fitter::Fitter(const Problem& problem, const Survey& survey)
    : problem_(problem),
      survey_(survey),
      threshold_(problem.options.threshold > 0
                     ? std::clamp(problem.options.threshold / problem.frame().unit(),
                                  kLeastThreshold, kMostThreshold)
                     : 0),
      classes_(problem.geometry.surfaces) {
  classes_.insert(classes_.begin(), dynamic_cast<const SurfaceClass*>(problem.geometry.flat.get()));
  for (int spec = kUnclassed; spec < problem.class_count(); ++spec) {
    freedoms_.push_back(classes_[spec + 1]->degrees_of_freedom());
    specs_.push_back(spec);
  }
  std::stable_sort(specs_.begin(), specs_.end(),
                   [&](int a, int b) { return freedom(a) < freedom(b); });
}

double Fitter::deviation(const Structure& structure, const Spread& spread) const {
  double sum = 0;
  double weight = 0;
  for (int i = 0; i < spread.size(); ++i) {
    sum += square(offset(structure, spread.points[i])) * spread.weights[i];
    weight += spread.weights[i];
  }
  return std::sqrt(sum / weight);
}

void Fitter::estimate_sigma(Structure& structure, const Spread& spread) const {
  const double spare = std::max<double>(spread.size() - freedom(structure.spec), 0.5);
  structure.sigma = deviation(structure, spread) * std::sqrt(spread.size() / spare);
}

void Fitter::refit(Structure& structure, const Spread& spread) const {
  estimate_sigma(structure, spread);
  for (int step = 0; step < kRefitSteps; ++step) {
    Structure next = structure;
    if (!classes_[structure.spec + 1]->refit(survey_.points, spread.subset(), next.model)) {
      return;
    }
    estimate_sigma(next, spread);
    if (!(next.sigma < structure.sigma)) {
      return;
    }
    const bool settled = is_flat(next.spec) || next.sigma > kLeastProgress * structure.sigma;
    structure = next;
    if (settled) {
      return;
    }
  }
}

std::optional<Structure> Fitter::fit(int spec, const Spread& spread, int level) const {
  Mat3 normals;
  for (int i = 0; i < spread.size() && !is_flat(spec); ++i) {
    const Vec3 own = survey_.levels[level].patch(spread.points[i]).normal();
    normals = normals + outer(own, own) * spread.weights[i];
  }
  const std::optional<Model> model =
      classes_[spec + 1]->fit_directly(survey_.points, spread.subset(), normals);
  if (!model) {
    return std::nullopt;
  }
  Structure structure{spec, *model, 0, 0};
  if (is_flat(spec)) {
    estimate_sigma(structure, spread);
  } else {
    refit(structure, spread);
  }
  return structure;
}

double Fitter::median(const Spread& spread, int level, float Patch::*length) const {
  return median_of(spread, [&](int point) { return survey_.levels[level].patch(point).*length; });
}

// Bends and edges make patches rougher than the sensor is, and then the fit knows better.
void Fitter::measure_roughness(Region& region, const Spread& spread) const {
  const double seen = median(spread, region.level, &Patch::roughness);
  region.rounding = median_of(spread, [&](int point) {
    return survey_.grid.rounding(survey_.at(point), normal(region.structure, point),
                                 survey_.levels[region.level].patch(point).radius);
  });
  region.roughness = std::max({std::min(seen, kRoughnessPerSigma * region.structure.sigma),
                               region.rounding, kLeastRoughness});
}

bool Fitter::contradicts_given(int point, const Vec3& normal) const {
  return !survey_.normals.empty() && std::abs(dot(survey_.normals[point], normal)) <
                                         kGivenCosine * squared_norm(survey_.normals[point]);
}

bool Fitter::contradicts(int point, const Level& level, const Vec3& normal, double cosine) const {
  return contradicts_given(point, normal) || level.patch(point).lies_across(normal, cosine);
}

double Fitter::squared_breadth(const Spread& spread) const {
  const double weight = std::accumulate(spread.weights.begin(), spread.weights.end(), 0.0);
  const Mat3 moments = scatter_of(survey_.points, spread.subset()).moments() * (1 / weight);
  return survey_.dimension() == 2 ? trace(moments) : trace(cofactors(moments)) / trace(moments);
}

bool Fitter::is_broad(const Spread& spread, double sigma) const {
  const double variance = squared_breadth(spread);
  return square(sigma) <
             square(threshold_ > 0 ? kMostVouchedThickness : kMostThickness) * variance &&
         variance > square(kLeastBreadth * threshold_);
}

bool Fitter::earns_its_class(const Structure& structure, const Spread& spread,
                             double roughness) const {
  if (is_flat(structure.spec)) {
    return is_broad(spread, structure.sigma);
  }
  Mat3 normals;
  for (int i = 0; i < spread.size(); ++i) {
    const Vec3 own = normal(structure, spread.points[i]);
    normals = normals + outer(own, own) * spread.weights[i];
  }
  const Vec3 mean = greatest_direction(normals);
  const bool shallow =
      has_flat_class() && 1 - dot(mean, normals * mean) / trace(normals) < square(kShallowTurn);
  const std::optional<Structure> flat = fit(kUnclassed, spread, 0);
  return flat &&
         flat->sigma > std::max({kRicherGain * structure.sigma, threshold_ / kThresholdSigmas,
                                 shallow ? kShallowWarp * roughness : 0});
}

void Fitter::choose_class(Region& region) const {
  const Spread spread(region.members, kManyPoints);
  Structure own = region.structure;
  estimate_sigma(own, spread);
  const bool may_be_richer = own.sigma >= kRicherGain * region.roughness;
  const auto replaces = [&](const Structure& next, const Structure& best) {
    if (best.spec == kUnclassed && is_flat(next.spec)) {
      return next.sigma < std::max(kRicherGain * std::max(best.sigma, region.roughness),
                                   threshold_ / kThresholdSigmas);
    }
    return is_better(next, best);
  };
  std::optional<Structure> best;
  for (const int spec : specs_) {
    if (freedom(spec) > freedom(own.spec) &&
        (!may_be_richer || spread.size() < 3 * freedom(spec))) {
      continue;
    }
    const std::optional<Structure> next = spec == own.spec ? own : fit(spec, spread, region.level);
    if (next && earns_its_class(*next, spread, region.roughness) &&
        (!best || replaces(*next, *best))) {
      best = next;
    }
  }
  if (best) {
    region.evidence = evidence_as(region, best->spec);
    region.structure = *best;
  }
}

void Fitter::regroup(Regions& regions, int most) const {
  for (Region& region : regions.list) {
    region.members.clear();
  }
  for (int point = 0; point < survey_.size(); ++point) {
    if (regions.labels[point] != 0) {
      regions[regions.labels[point]].members.push_back(point);
    }
  }
  std::vector<int> renamed(regions.size() + 1);
  std::vector<Region> kept;
  for (int label = 1; label <= regions.size(); ++label) {
    if (regions[label].size() > freedom(regions[label].structure.spec)) {
      kept.push_back(std::move(regions[label]));
      renamed[label] = static_cast<int>(kept.size());
    }
  }
  regions.list = std::move(kept);
  for (int& label : regions.labels) {
    label = renamed[label];
  }
  problem_.workers.for_each(regions.size(), [&](int index, int /*worker*/) {
    Region& region = regions.list[index];
    if (!region.sampled) {
      refit(region.structure, Spread(region.members, most));
    }
  });
}

}  // namespace progx
