#include "evidence/energy.h"

#include <algorithm>

#include "evidence/adaptive_energy.h"
#include "evidence/quadratic_energy.h"

namespace progx {

std::unique_ptr<Energy> make_energy(const Problem& problem, const Scene& scene) {
  if (problem.options.energy == EnergyType::kTruncatedQuadratic) {
    return std::make_unique<QuadraticEnergy>(problem, scene);
  }
  return std::make_unique<AdaptiveEnergy>(problem, scene);
}

int graph_degree(const Problem& problem, const Scene& scene) {
  return std::min(static_cast<int>(problem.tuning().neighbors), scene.neighbor_count);
}

NeighborGraph join_neighbors(const Problem& problem, const Scene& scene, double weight,
                             double one_sided, double outlier_edge) {
  // All the edges of a point together stay far below kForbidden.
  constexpr double kHeaviest = 32.0 * kCostUnit;
  constexpr double kTouching = 1e-14;  // a squared distance
  const auto edge_of = [&](double factor) {
    const double full = std::min(weight * problem.options.spatial_coherence, kHeaviest) * factor;
    const auto between = static_cast<std::int32_t>(full);
    const auto to_outlier = static_cast<std::int32_t>(full * outlier_edge);
    return Edge{0, 0, between, std::max(to_outlier, (between + 1) / 2)};
  };
  const Edge mutual = edge_of(1);
  const int degree = graph_degree(problem, scene);
  std::vector<Edge> edges;
  edges.reserve(static_cast<std::size_t>(scene.size()) * degree);
  for (int a = 0; a < scene.size(); ++a) {
    for (int n = 0; n < degree; ++n) {
      const int b = scene.neighbors_of(a)[n];
      // Ties go to the lower rank, so this says whether a is among the neighbours of b.
      const float beyond = scene.reach(a, n + 1) - scene.reach(b, degree);
      const bool returned = beyond < 0 || (beyond == 0 && a <= scene.neighbors_of(b)[degree - 1]);
      if (!returned || a < b) {
        const double fading =
            (scene.reach(b, degree) + kTouching) / (scene.reach(a, n + 1) + kTouching);
        const Edge kind = returned ? mutual : edge_of(std::min(one_sided * fading, 1.0));
        edges.push_back({a, b, kind.weight, kind.outlier_weight});
      }
    }
  }
  return {scene.size(), edges};
}

float squared_threshold(const Problem& problem) {
  constexpr double kRounding = 1e-6;  // of a residual in single precision, in scene sizes
  constexpr double kWidest = kFarSquared / 2;
  if (problem.options.threshold == 0) {
    return static_cast<float>(kWidest);
  }
  const double threshold = problem.options.threshold / problem.frame().unit();
  const double safe = std::max(threshold - kRounding, threshold / 2);
  return static_cast<float>(std::min(safe * safe, kWidest));
}

}  // namespace progx
