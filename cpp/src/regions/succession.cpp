#include "regions/succession.h"

#include <algorithm>
#include <cmath>

namespace progx {
namespace {

// In scene sizes, of a structure from one scene to the next.
constexpr double kFarthestMove = 0.03;

// One point that is this many times as far spares measuring the rest.
constexpr double kScreenReaches = 3;

struct Pairing {
  double distance;
  int index;
  int label;
};

}  // namespace

void find_predecessors(const Fitter& fitter, const std::vector<Instance>& start, Regions& regions) {
  std::vector<Spread> spreads;
  for (const Region& region : regions.list) {
    spreads.emplace_back(region.members, kFewPoints);
  }
  std::vector<Pairing> pairings;
  for (int index = 0; index < static_cast<int>(start.size()); ++index) {
    const int spec = start[index].spec;
    const std::optional<Model> model =
        fitter.problem().model_class(spec).restore(start[index].parameters);
    const Structure earlier{spec, model.value_or(Model{}), 0, 0};
    for (int label = 1; model && label <= regions.size(); ++label) {
      const double reach = kFarthestMove + 2 * regions[label].scale();
      const Spread& spread = spreads[label - 1];
      if (regions[label].structure.spec == spec &&
          fitter.distance(earlier, spread.points[0]) < kScreenReaches * reach) {
        const double distance = fitter.deviation(earlier, spread);
        if (distance < reach) {
          pairings.push_back({distance, index, label});
        }
      }
    }
  }
  std::stable_sort(pairings.begin(), pairings.end(),
                   [](const Pairing& a, const Pairing& b) { return a.distance < b.distance; });
  std::vector<std::uint8_t> continued(start.size());
  for (const Pairing& pairing : pairings) {
    int& predecessor = regions[pairing.label].structure.predecessor;
    if (predecessor == 0 && continued[pairing.index] == 0) {
      predecessor = pairing.index + 1;
      continued[pairing.index] = 1;
    }
  }
}

}  // namespace progx
