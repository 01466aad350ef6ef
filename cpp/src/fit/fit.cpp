#include <limits>
#include <stdexcept>

#include "fit/coarse_to_fine.h"
#include "fit/surveyed_fit.h"
#include "kernels/dispatch.h"
#include "progx/progx.h"
#include "scene/embedding.h"

namespace progx {
namespace {

// Below this many rows, starting a thread costs more than it saves.
constexpr int kLeastRowsForThreads = 10000;

void check(const Input& input, const std::vector<ModelSpec>& specs, const Options& options,
           const std::vector<Instance>& start) {
  if (input.count < 0 || (input.count > 0 && input.coordinates == nullptr)) {
    throw std::invalid_argument("the input has no coordinates for its rows");
  }
  if (input.normals != nullptr && input.dimension != 2 && input.dimension != 3) {
    throw std::invalid_argument("only 2D and 3D points take normals");
  }
  if (options.energy == EnergyType::kTruncatedQuadratic && options.threshold <= 0) {
    throw std::invalid_argument("the truncated quadratic energy needs a threshold");
  }
  for (const Instance& instance : start) {
    if (instance.spec < 0 || instance.spec >= static_cast<int>(specs.size())) {
      throw std::invalid_argument("a starting instance is of no class of this fit");
    }
  }
}

Result without_usable_rows(const Input& input) {
  Result result;
  result.labels.assign(input.count, 0);
  result.residuals.assign(input.count, std::numeric_limits<double>::quiet_NaN());
  result.termination = Termination::kTooFewPoints;
  result.skipped_rows = input.count;
  return result;
}

}  // namespace

Result fit(const Input& input, const std::vector<ModelSpec>& specs, const Options& options,
           const std::vector<Instance>& start, Observer* observer) {
  Budget budget(options.time_limit_nanos, observer);
  const Layout layout = common_layout(specs, input.dimension);
  check(input, specs, options, start);
  const Kernels& kernels = kernels_for(options.instruction_set);
  Workers workers(input.count < kLeastRowsForThreads ? 1 : options.threads);
  // Growth draws no samples, so nothing that it starts from may depend on the seed.
  const RowKeys keys(input, has_gaps(layout), is_spatial(layout) ? 0 : options.seed, workers);
  RowSample sample = keys.draw(CoarseToFine::first_size(options), {}, workers);
  if (sample.rows.empty()) {
    return without_usable_rows(input);
  }
  const std::vector<double> sampled = gather(input, sample.rows);
  const Geometry geometry = make_geometry(
      specs, {sampled.data(), nullptr, static_cast<int>(sample.rows.size()), input.dimension},
      kernels, options.tuning);
  const Problem problem{input, options, kernels, geometry, workers, budget};
  if (!geometry.surfaces.empty() && options.energy == EnergyType::kAdaptive) {
    return fit_surveyed(problem, keys, sample, start, observer);
  }
  return CoarseToFine(problem, keys, observer).run(std::move(sample), start);
}

}  // namespace progx
