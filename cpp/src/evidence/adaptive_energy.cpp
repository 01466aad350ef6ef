#include "evidence/adaptive_energy.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "models/algebra/logarithm.h"
#include "scene/spacing.h"

namespace progx {
namespace {

// The share of the points that a hypothesis is presumed to win.
constexpr double kPresumedShare = 0.1;

// Keeps the cost of an outlier finite when there are none.
constexpr double kOutlierShareFloor = 0.02;

// With a threshold, sigma stays within this factor of what the threshold suggests.
constexpr double kThresholdLatitude = 1.5;

// With a threshold, a point on an instance gains at least this, in nats, however wide the threshold
// is: the user has said that structures are that thick.
constexpr double kLeastThresholdGain = 2;
constexpr double kThickestSigma = 0.1;

// Single precision resolves no less.
constexpr double kFinestSigma = 1e-7;

std::int32_t steps(double nats) {
  return static_cast<std::int32_t>(nats * kCostUnit);
}

std::int32_t cost_as_clutter(const Frame& frame, const Tuning& tuning, const double* row) {
  const double width = frame.clutter_width(row);
  return width == 1 ? 0 : steps(tuning.scale_weight * logarithm(std::max(width, kFinestSigma)));
}

std::vector<std::int32_t> costs_as_outliers(const Problem& problem, const Scene& scene) {
  const Tuning& tuning = problem.tuning();
  const int degree = graph_degree(problem, scene);
  const std::vector<double> spacing = log_spacings(scene, degree);
  const double typical = quantile(spacing, 0.25);
  const double uniform = uniform_log_spacing(scene, degree);
  std::vector<std::int32_t> costs(padded(scene.size()));
  for (int i = 0; i < scene.size(); ++i) {
    costs[i] = steps(tuning.crowding * std::max(uniform - spacing[i], 0.0) -
                     tuning.isolation * std::max(spacing[i] - typical, 0.0)) +
               cost_as_clutter(problem.frame(), tuning, scene.points.row(i));
  }
  return costs;
}

}  // namespace

AdaptiveEnergy::AdaptiveEnergy(const Problem& problem, const Scene& scene)
    : Energy(join_neighbors(problem, scene, problem.tuning().edge_weight * kCostUnit,
                            problem.tuning().one_sided, problem.tuning().outlier_edge),
             costs_as_outliers(problem, scene)),
      frame_(problem.frame()),
      kernels_(problem.kernels),
      tuning_(problem.tuning()),
      points_(scene.size()),
      limit_(squared_threshold(problem)) {
  if (!problem.geometry.surfaces.empty()) {
    grid_.emplace(scene.points);
    surfaces_ = problem.geometry.surfaces;
    std::vector<double> squared_radii(scene.size());
    for (int i = 0; i < scene.size(); ++i) {
      squared_radii[i] = scene.reach(i, scene.neighbor_count);
    }
    typical_radius_ = std::sqrt(quantile(squared_radii, 0.5));
  }
  for (int spec = 0; spec < problem.class_count(); ++spec) {
    const Tuning& tuning = problem.tuning(spec);
    const int freedom = problem.model_class(spec).degrees_of_freedom();
    const double d = tuning.scale_weight;
    ClassTerms terms{};
    terms.tuning = &tuning;
    terms.geometry = &problem.model_class(spec);
    terms.min_sigma = tuning.min_sigma;
    terms.max_sigma = tuning.max_sigma;
    terms.inlier_cost = tuning.inlier_cost;
    if (problem.options.threshold > 0) {
      const double sigma = std::sqrt(static_cast<double>(limit_)) / tuning.threshold_sigmas;
      terms.min_sigma = std::max(sigma / kThresholdLatitude, kFinestSigma);
      terms.max_sigma = std::max(sigma * kThresholdLatitude, kFinestSigma);
      const double width = -d * logarithm(std::clamp(sigma, kFinestSigma, kThickestSigma));
      terms.inlier_cost = std::min(terms.inlier_cost, width - kLeastThresholdGain);
    }
    terms.min_sigma = std::min(terms.min_sigma, tuning.max_sigma / 3);
    terms.label_cost =
        freedom * (tuning.label_cost + tuning.label_cost_growth * logarithm(points_));
    terms.free_points = static_cast<double>(freedom) / problem.model_class(spec).codimension();
    terms.hypothesis_cost = terms.inlier_cost + tuning.score_margin +
                            (tuning.tail + d) / 2 * logarithm(1 + d / tuning.tail) -
                            d / 2 * logarithm(d) -
                            tuning.share_weight * logarithm(kPresumedShare + tuning.share_floor);
    terms.octaves_per_nat = 2 / (d * kLn2);
    classes_.push_back(terms);
    const double typical_bound = inlier_bound(spec, 0, false);
    classes_.back().widest_blur = std::min(terms.max_sigma, std::sqrt(typical_bound)) / 2;
  }
}

std::int32_t AdaptiveEnergy::clutter_cost(const double* row) const {
  return cost_as_clutter(frame_, tuning_, row);
}

std::int32_t AdaptiveEnergy::outlier_offset(int outliers) const {
  return steps(-tuning_.outlier_share_weight * logarithm(outliers / points_ + kOutlierShareFloor));
}

float AdaptiveEnergy::scale_of(const Structure& structure) const {
  const double tail = classes_[structure.spec].tuning->tail;
  return static_cast<float>(1 / (tail * structure.sigma * structure.sigma));
}

void AdaptiveEnergy::costs(const Structure& structure, const float* squared, int count,
                           std::int32_t* costs) const {
  const Tuning& tuning = *classes_[structure.spec].tuning;
  const auto slope = static_cast<float>((tuning.tail + tuning.scale_weight) / 2 * kLn2 * kCostUnit);
  kernels_.student_costs(squared, scale_of(structure), slope, limit_, count, costs);
}

std::int32_t AdaptiveEnergy::offset(const Structure& structure, int support) const {
  const ClassTerms& terms = classes_[structure.spec];
  const Tuning& tuning = *terms.tuning;
  return steps(terms.inlier_cost + terms.geometry->point_penalty(structure.model) +
               tuning.scale_weight * logarithm(structure.sigma) -
               tuning.share_weight * logarithm(support / points_ + tuning.share_floor));
}

// A model passes through its free points at any sigma, so what they gain by it is paid back.
std::int64_t AdaptiveEnergy::label_cost(const Structure& structure) const {
  const ClassTerms& terms = classes_[structure.spec];
  const double gain = -terms.tuning->scale_weight * logarithm(structure.sigma) - terms.inlier_cost;
  return steps(std::max(terms.label_cost + terms.free_points * std::max(gain, 0.0), 1.0));
}

// On a grid, each row is an exact line and each layer an exact plane, but only to within a step.
double AdaptiveEnergy::min_sigma(int spec, const Model& model) const {
  const ClassTerms& terms = classes_[spec];
  const double rounding =
      grid_ ? grid_->coarse_rounding(surfaces_[spec]->normal(model, {}), typical_radius_) : 0;
  return std::max(terms.min_sigma, std::min(rounding, terms.max_sigma));
}

double AdaptiveEnergy::better_sigma(const Structure& structure, const float* squared,
                                    int count) const {
  const ClassTerms& terms = classes_[structure.spec];
  const float scale = scale_of(structure);
  double pull = 0;
  for (int i = 0; i < count; ++i) {
    const float u = squared[i] * scale;
    pull += u / (1 + u);
  }
  // At the best sigma, the pull is `balance`.
  const double d = terms.tuning->scale_weight;
  const double balance = std::max(count - terms.free_points, 1.0) * d / (terms.tuning->tail + d);
  const double ratio = pull / std::max(count - pull, 1.0) * (count - balance) / balance;
  return std::clamp(structure.sigma * std::sqrt(std::max(ratio, 0.0)),
                    min_sigma(structure.spec, structure.model), terms.max_sigma);
}

void AdaptiveEnergy::weigh(const Structure& structure, float* squared, int count) const {
  const float scale = scale_of(structure);
  for (int i = 0; i < count; ++i) {
    squared[i] = 1 / (1 + squared[i] * scale);
  }
}

// The squared residual at which the hypothesis would cost as much.
float AdaptiveEnergy::inlier_bound(int spec, std::int32_t cost, bool explained) const {
  const ClassTerms& terms = classes_[spec];
  const double nats = cost * (1.0 / kCostUnit) - terms.hypothesis_cost -
                      (explained ? terms.tuning->steal_margin : 0);
  const double octaves = std::clamp(nats * terms.octaves_per_nat, -100.0, 0.0);
  const auto bits = static_cast<std::int32_t>((octaves + 127) * 0x1p23);
  float power = 0;
  std::memcpy(&power, &bits, sizeof power);
  return std::min(power, limit_);
}

std::int64_t AdaptiveEnergy::score(int spec, const Model& model, const float* squared,
                                   const float* inlier_bounds, int count) const {
  const ClassTerms& terms = classes_[spec];
  const double blur =
      std::min(std::max(terms.tuning->blur, grid_ ? min_sigma(spec, model) : 0), terms.widest_blur);
  const auto steps_at = [&](float scale) {
    return static_cast<double>(kernels_.logarithmic_score(squared, inlier_bounds, scale,
                                                          static_cast<float>(blur * blur), count));
  };
  // Clutter scores in proportion to a band's width, and so cancels.
  const double surround = terms.tuning->surround;
  const double sum = steps_at(1) - (surround > 0 ? surround * steps_at(1.0F / 16) : 0);
  return static_cast<std::int64_t>(sum * kCostUnit / (kScoreSteps * terms.octaves_per_nat));
}

}  // namespace progx
