#include "answer/least_coverage.h"

#include <algorithm>
#include <numeric>

#include "graph/labeling.h"
#include "scene/embedding.h"

namespace progx {

std::vector<std::uint8_t> under_least_coverage(const Problem& problem,
                                               const std::vector<Structure>& structures,
                                               const std::vector<std::int32_t>& labels) {
  const auto is_bounded = [&](const Structure& structure) {
    return problem.model_class(structure.spec).min_coverage() > 0;
  };
  std::vector<std::uint8_t> under(structures.size());
  if (std::none_of(structures.begin(), structures.end(), is_bounded)) {
    return under;
  }
  const int count = static_cast<int>(structures.size());
  std::vector<std::vector<int>> rows = group_by_label(labels, count);
  problem.workers.for_each(count, [&](int index, int /*worker*/) {
    const Structure& structure = structures[index];
    if (is_bounded(structure)) {
      const ModelClass& model_class = problem.model_class(structure.spec);
      const Points points = embed(problem.input, problem.frame(), rows[index + 1]);
      std::vector<int> all(points.size());
      std::iota(all.begin(), all.end(), 0);
      under[index] =
          model_class.coverage(structure.model, points, all) < model_class.min_coverage() ? 1 : 0;
    }
  });
  return under;
}

}  // namespace progx
