#include "fit/coarse_to_fine.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "answer/pieces.h"

namespace progx {
namespace {

// The first sample is small enough to be searched in some tens of milliseconds, or in a time limit.
constexpr std::int64_t kFirstSize = 4096;
constexpr std::int64_t kLeastFirstSize = 256;
constexpr std::int64_t kNanosPerPoint = 2000;

// A later sample is this many times as dense as the first, up to a size, and never thinner than one
// in so many of the rows that are left, up to a greater density.
constexpr std::int64_t kLaterDensity = 4;
constexpr std::int64_t kDenseLaterSize = 1 << 14;
constexpr std::int64_t kLaterThinning = 12;
constexpr std::int64_t kMostLaterDensity = 16;

// Whether a later search is sure to take up what an earlier one defers.
bool is_unlimited(const Options& options) {
  return options.time_limit_nanos == std::numeric_limits<std::int64_t>::max() &&
         options.max_instances == std::numeric_limits<int>::max();
}

}  // namespace

int CoarseToFine::first_size(const Options& options) {
  return static_cast<int>(
      std::clamp(options.time_limit_nanos / kNanosPerPoint, kLeastFirstSize, kFirstSize));
}

int CoarseToFine::later_size(std::int64_t left, std::int64_t rows) {
  const std::int64_t dense = std::min(left * kLaterDensity * kFirstSize / rows, kDenseLaterSize);
  const std::int64_t densest = left * kMostLaterDensity * kFirstSize / rows;
  const std::int64_t wanted = std::max(dense, std::min(left / kLaterThinning, densest));
  return static_cast<int>(std::max(wanted, kFirstSize));
}

CoarseToFine::CoarseToFine(const Problem& problem, const RowKeys& keys, Observer* observer)
    : problem_(problem),
      keys_(keys),
      observer_(observer),
      answer_(problem, keys),
      unseen_support_(problem.input.count) {}

Result CoarseToFine::run(RowSample sample, const std::vector<Instance>& start) && {
  search(sample, Pass::kFirst, start);
  const int usable = problem_.input.count - keys_.unusable();
  bool fruitful = true;
  while (fruitful && !sample.complete && answer_.size() < problem_.options.max_instances &&
         !problem_.budget.spent()) {
    problem_.budget.enter(Stage::kPreparation);
    const int left = answer_.explained().empty() ? usable : count_included(answer_.explained());
    sample = keys_.draw(later_size(left, usable), answer_.explained(), problem_.workers);
    const int known = answer_.size();
    search(sample, Pass::kLater, start);
    fruitful = answer_.size() > known;
  }
  return std::move(answer_).report(termination(), unseen_support_);
}

Result CoarseToFine::run_once(const RowSample& sample, const std::vector<Instance>& start) && {
  search(sample, Pass::kOnly, start);
  return std::move(answer_).report(termination(), unseen_support_);
}

void CoarseToFine::search(const RowSample& sample, Pass pass, const std::vector<Instance>& start) {
  const std::unique_ptr<Scene> scene = problem_.scene_of(sample);
  bool searchable = false;
  for (int spec = 0; spec < problem_.class_count() && scene != nullptr; ++spec) {
    searchable = searchable || scene->size() >= problem_.required_support(*scene, spec);
  }
  if (!searchable) {
    unseen_support_ = problem_.budget.reason() == Termination::kRunning ? 0 : unseen_support_;
    return;
  }
  enough_points_ = true;
  const std::unique_ptr<Energy> energy = make_energy(problem_, *scene);
  ProgressiveX search(problem_, *scene, *energy);
  const auto add_to = [&](Answer& answer, bool with_refit) {
    problem_.budget.enter(Stage::kLabeling);
    unseen_support_ = search.unseen_support() * scene->rows_per_point;
    Findings findings = findings_of(*scene, *energy, search.compound());
    if (with_refit && pass == Pass::kFirst && !sample.complete && is_unlimited(problem_.options)) {
      defer_loose(findings);
    }
    if (problem_.options.separate_pieces) {
      separate_pieces(problem_, findings);
    }
    if (pass != Pass::kLater && sample.complete) {
      answer.add_whole(std::move(findings));
    } else {
      answer.add_sampled(std::move(findings), with_refit);
    }
  };
  search.run(restore(start), [&] {
    if (observer_ != nullptr && observer_->wants_snapshots() && !problem_.budget.spent()) {
      Answer so_far = answer_;
      add_to(so_far, false);
      observer_->on_snapshot(std::move(so_far).report(Termination::kRunning, unseen_support_));
    }
  });
  solved_ = solved_ || search.has_solved();
  add_to(answer_, problem_.budget.reason() == Termination::kRunning);
}

std::vector<Structure> CoarseToFine::restore(const std::vector<Instance>& start) const {
  std::vector<Structure> structures;
  for (int index = 0; index < static_cast<int>(start.size()); ++index) {
    const Instance& instance = start[index];
    const std::optional<Model> model =
        problem_.model_class(instance.spec).restore(instance.parameters);
    if (model && !answer_.continues(index + 1)) {
      structures.push_back({instance.spec, *model, 0, index + 1});
    }
  }
  return structures;
}

Termination CoarseToFine::termination() const {
  if (problem_.budget.reason() != Termination::kRunning) {
    return problem_.budget.reason();
  }
  if (!enough_points_) {
    return Termination::kTooFewPoints;
  }
  return solved_ || answer_.size() > 0 ? Termination::kConverged : Termination::kDegenerate;
}

}  // namespace progx
