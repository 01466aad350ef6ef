#include "fit/surveyed_fit.h"

#include <algorithm>
#include <limits>
#include <optional>

#include "fit/coarse_to_fine.h"
#include "regions/region_search.h"
#include "regions/sensor.h"
#include "regions/succession.h"

namespace progx {
namespace {

// No survey is quicker, so under a shorter time limit the samples get all the time.
constexpr std::int64_t kNanosPerSurveyedRow = 1000;

// A later sample that is not this many times as dense as the first would show the same things.
constexpr double kLeastDensityGain = 1.5;

bool wants_snapshots(Observer* observer) {
  return observer != nullptr && observer->wants_snapshots();
}

std::int64_t inliers_of(const Result& result) {
  std::int64_t inliers = 0;
  for (const Instance& instance : result.instances) {
    inliers += instance.support;
  }
  return inliers;
}

// It watches the sampled searches, to show what they find together with the regions.
class SurveyedFit final : private Observer {
 public:
  SurveyedFit(const Problem& problem, const RowKeys& keys, const Survey& survey,
              const std::vector<Instance>& start, Observer* observer)
      : problem_(problem),
        keys_(keys),
        fitter_(problem, survey),
        start_(start),
        observer_(observer),
        regions_(find_regions(fitter_)),
        unseen_support_(problem.input.count) {}

  Result run() {
    if (wants_snapshots() && !problem_.budget.spent()) {
      show(regions_);
    }
    // Where little was grown, a denser sample may show what the first did not.
    const bool mostly_left = 2 * regions_.grown_points < fitter_.survey().size();
    bool again = search_outliers(true) || mostly_left;
    while (again && !exhausted_) {
      again = search_outliers(false);
    }
    // Flat things that no class takes leave too few points, but it is not points that are lacking.
    const bool degenerate = regions_.size() > 0 && sampled_ending_ == Termination::kTooFewPoints;
    finish_regions(fitter_, regions_);
    const Termination empty = degenerate ? Termination::kDegenerate : sampled_ending_;
    const Termination ending = regions_.size() > 0 ? Termination::kConverged : empty;
    const Termination reason = problem_.budget.reason();
    return report(regions_, reason != Termination::kRunning ? reason : ending);
  }

 private:
  bool cancelled() override { return false; }
  bool wants_snapshots() override { return progx::wants_snapshots(observer_); }

  void on_snapshot(const Result& found) override {
    Regions so_far = regions_;
    if (add_sampled(fitter_, found, so_far)) {
      unseen_support_ = found.unseen_support;
      show(std::move(so_far));
    }
  }

  void show(Regions regions) {
    finish_regions(fitter_, regions);
    const Result snapshot = report(regions, Termination::kRunning);
    if (!snapshot.instances.empty()) {
      observer_->on_snapshot(snapshot);
    }
  }

  // True if it added to the regions.
  bool search_outliers(bool first) {
    exhausted_ = true;
    if (problem_.budget.spent()) {
      return false;
    }
    problem_.budget.enter(Stage::kPreparation);
    const int rows = problem_.input.count;
    std::vector<std::uint8_t> excluded(rows);
    for (int row = 0; row < rows; ++row) {
      const int point = fitter_.survey().point_of_row[row];
      excluded[row] = point < 0 || regions_.labels[point] != 0 ? 1 : 0;
    }
    const RowKeys rest(keys_, excluded);
    const int size = first ? CoarseToFine::first_size(problem_.options)
                           : CoarseToFine::later_size(rows - rest.unusable(), rows);
    const RowSample sample = rest.draw(size, {}, problem_.workers);
    if (first) {
      first_thinning_ = sample.rows_per_point;
    } else if (!sample.complete && kLeastDensityGain * sample.rows_per_point > first_thinning_) {
      return false;
    }
    Options options = problem_.options;
    options.separate_pieces = false;
    // A sample shows nothing small that growth has not, but for the scanner's sweeps.
    if (!sample.complete) {
      options.min_support =
          std::max(options.min_support, static_cast<int>(Sensor(fitter_, regions_).sweep_size()));
    }
    const Problem problem{problem_.input,    options,          problem_.kernels,
                          problem_.geometry, problem_.workers, problem_.budget};
    const Result found = CoarseToFine(problem, rest, this).run_once(sample, start_);
    exhausted_ = sample.complete;
    unseen_support_ = found.unseen_support;
    sampled_ending_ = found.termination == Termination::kInstanceLimit ? Termination::kConverged
                                                                       : found.termination;
    return add_sampled(fitter_, found, regions_);
  }

  Result report(Regions& regions, Termination termination) const {
    find_predecessors(fitter_, start_, regions);
    Answer answer(problem_, keys_);
    answer.add_regions(fitter_, regions);
    return std::move(answer).report(termination, unseen_support_);
  }

  const Problem& problem_;
  const RowKeys& keys_;
  const Fitter fitter_;
  const std::vector<Instance>& start_;
  Observer* observer_;
  Regions regions_;
  double unseen_support_;  // in rows
  Termination sampled_ending_ = Termination::kConverged;
  double first_thinning_ = 1;  // the rows for each point of the first sample
  bool exhausted_ = false;     // no other sample of the outliers is to be had
};

}  // namespace

Result fit_surveyed(const Problem& problem, const RowKeys& keys, const RowSample& sample,
                    const std::vector<Instance>& start, Observer* observer) {
  const std::int64_t limit = problem.options.time_limit_nanos;
  if (limit / kNanosPerSurveyedRow < problem.input.count) {
    Result result = CoarseToFine(problem, keys, observer).run(sample, start);
    if (result.termination == Termination::kConverged) {
      result.termination = Termination::kTimeLimit;
    }
    return result;
  }
  // A survey gives nothing until it is whole, so a fit that may be stopped has an answer before it.
  std::optional<Result> preview;
  if (!sample.complete &&
      (limit != std::numeric_limits<std::int64_t>::max() || wants_snapshots(observer))) {
    preview = CoarseToFine(problem, keys, observer).run_once(sample, start);
  }
  const std::unique_ptr<Survey> survey =
      problem.budget.spent()
          ? nullptr
          : make_survey(problem.input, problem.frame(), keys, problem.workers, problem.budget);
  std::optional<Result> result;
  // The preview may hold clutter that growth has refused, but only growth that ended has done so.
  int preference = 1;
  if (survey != nullptr) {
    SurveyedFit grown(problem, keys, *survey, start, observer);
    preference = problem.budget.reason() == Termination::kRunning ? 2 : 1;
    result = grown.run();
  }
  const bool stopped = problem.budget.reason() != Termination::kRunning;
  if (preview && stopped && (!result || preference * inliers_of(*result) < inliers_of(*preview))) {
    preview->termination = problem.budget.reason();
    preview->stage_nanos = problem.budget.stage_nanos();
    return std::move(*preview);
  }
  return result ? std::move(*result) : CoarseToFine(problem, keys, observer).run(sample, start);
}

}  // namespace progx
