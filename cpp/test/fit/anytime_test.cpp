// Snapshots, cancellation and time limits.
#include <gtest/gtest.h>

#include <limits>
#include <stdexcept>

#include "fit/scenes.h"

namespace progx {
namespace {

class Recorder : public Observer {
 public:
  explicit Recorder(int polls = std::numeric_limits<int>::max()) : polls_(polls) {}

  bool cancelled() override { return --polls_ < 0; }
  bool wants_snapshots() override { return true; }
  void on_snapshot(const Result& snapshot) override { snapshots.push_back(snapshot); }

  std::vector<Result> snapshots;

 private:
  int polls_;
};

void expect_consistent(const Result& result, int rows) {
  ASSERT_EQ(result.labels.size(), rows);
  ASSERT_EQ(result.residuals.size(), rows);
  std::vector<int> supports(result.instances.size() + 1);
  for (const int label : result.labels) {
    ++supports.at(label);
  }
  for (std::size_t k = 0; k < result.instances.size(); ++k) {
    EXPECT_EQ(result.instances[k].support, supports[k + 1]);
  }
}

TEST(Anytime, EverySnapshotHoldsTrueLinesOnlyAndWatchingChangesNothing) {
  const Drawing drawing = star(11);
  const std::vector<ModelSpec> specs = specs_of({ModelType::kLine});
  Recorder recorder;
  const Result result = fit(drawing.input(), specs, {}, {}, &recorder);
  EXPECT_GE(recorder.snapshots.size(), 11);
  for (const Result& snapshot : recorder.snapshots) {
    expect_consistent(snapshot, drawing.input().count);
    EXPECT_EQ(snapshot.termination, Termination::kRunning);
    EXPECT_EQ(drawing.found_by(snapshot), snapshot.instances.size());
  }
  EXPECT_EQ(result.labels, fit(drawing.input(), specs, {}).labels);
}

TEST(Anytime, CancellingThreadsAtAnyMomentGivesAConsistentAnswer) {
  const Drawing drawing = room(12000);
  Options options;
  options.threads = 2;
  for (const int polls : {0, 1, 5, 15, 25, 35, 50}) {
    Recorder recorder(polls);
    const Result result = fit(drawing.input(), specs_of({ModelType::kPlane, ModelType::kCylinder}),
                              options, {}, &recorder);
    EXPECT_EQ(result.termination, Termination::kCancelled) << polls;
    expect_consistent(result, drawing.input().count);
  }
}

TEST(Anytime, StoppingLaterLosesNoStructure) {
  Drawing steps(3);
  for (int k = 0; k < 4; ++k) {
    steps.patch({1.0 * k, 0, 0.3 * k * k}, {1, 0, 0}, {0, 1, 0}, 1100, 0.002);
  }
  int found = 0;
  bool cancelled = true;
  for (int polls = 0; cancelled; ++polls) {
    Recorder recorder(polls);
    const Result result = fit(steps.input(), specs_of({ModelType::kPlane}), {}, {}, &recorder);
    EXPECT_GE(steps.found_by(result), found) << polls;
    found = steps.found_by(result);
    cancelled = result.termination == Termination::kCancelled;
  }
  EXPECT_EQ(found, 4);
}

TEST(Anytime, ASpentTimeLimitGivesOutliersAndBoundsNothing) {
  const Drawing drawing = star(7);
  Options options;
  options.time_limit_nanos = 1;
  const Result result = fit(drawing.input(), specs_of({ModelType::kLine}), options);
  EXPECT_EQ(result.termination, Termination::kTimeLimit);
  EXPECT_EQ(result.unseen_support, drawing.input().count);
  expect_consistent(result, drawing.input().count);
}

TEST(Anytime, AnObserversExceptionPassesThroughAFitWithThreads) {
  struct Thrower : Recorder {
    void on_snapshot(const Result& /*snapshot*/) override { throw std::domain_error("enough"); }
  } thrower;
  Options options;
  options.threads = 2;
  EXPECT_THROW(fit(room(12000).input(), specs_of({ModelType::kPlane}), options, {}, &thrower),
               std::domain_error);
}

}  // namespace
}  // namespace progx
