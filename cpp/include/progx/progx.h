// The whole interface of the core. Everything here is in the caller's frame and units.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "progx/model_type.h"
#include "progx/tuning.h"

namespace progx {

// A model class and the bounds on its instances.
struct ModelSpec {
  ModelType type{};
  double min_radius = 0;
  double max_radius = std::numeric_limits<double>::infinity();
  // A normal or an axis stays within max_angle radians of this unit vector, or of its opposite. All
  // zeros means no bound.
  std::array<double, 3> direction{};
  double max_angle = 0;
  std::array<double, 4> intrinsics{};  // fx fy cx cy, for a class that needs a camera
  double min_coverage = 0;             // the share of a closed curve that its inliers must cover
};

// Rows of the input, one after another. Borrowed, and unchanged for the length of the fit.
struct Input {
  const double* coordinates = nullptr;
  const double* normals = nullptr;  // `dimension` per row, or none
  int count = 0;
  int dimension = 0;
};

enum class EnergyType : int { kAdaptive, kTruncatedQuadratic };

enum class InstructionSet : int { kScalar, kSse2, kAvx2, kAvx512, kNeon };

// Those that this build has and this processor runs, narrowest first.
std::vector<InstructionSet> instruction_sets();

const char* name_of(InstructionSet set);

struct Options {
  double threshold = 0;  // largest residual of an inlier; 0 derives it from the data
  int min_support = 0;   // 0 leaves it to the test against chance
  int max_instances = std::numeric_limits<int>::max();
  double confidence = 0.95;
  double spatial_coherence = 1;  // multiplies the weight of every neighbourhood edge
  bool separate_pieces = false;
  EnergyType energy = EnergyType::kAdaptive;
  // The weights of kTruncatedQuadratic, which needs a threshold. An outlier costs 1.
  double edge_weight = 0;
  double label_cost = 0;
  std::uint64_t seed = 0;
  int threads = 1;
  std::int64_t time_limit_nanos = std::numeric_limits<std::int64_t>::max();
  InstructionSet instruction_set = instruction_sets().back();
  std::optional<Tuning> tuning;  // replaces the defaults of every class
};

struct Instance {
  int spec = 0;  // index into the ModelSpecs of the fit

  // The components of the class's Java record, in order, with matrices row by row.
  std::vector<double> parameters;
  double noise = 0;  // standard deviation of its inliers' residuals, per direction
  int support = 0;
  int predecessor = 0;  // 1 + the index of the starting instance that this one continues, or 0
};

enum class Termination : int {
  kRunning,  // a snapshot
  kConverged,
  kInstanceLimit,
  kTimeLimit,
  kCancelled,
  kTooFewPoints,  // not enough distinct, finite rows for one instance
  kDegenerate,    // no sample determined a model within the bounds
};

enum class Stage : int {
  kPreparation,
  kNeighborhoods,
  kProposal,
  kValidation,
  kOptimization,
  kLabeling,
};
inline constexpr int kStageCount = 6;

struct Result {
  std::vector<Instance> instances;   // largest first
  std::vector<std::int32_t> labels;  // per row: 0 for an outlier, else 1 + the instance's index
  // Per row: the distance to its instance, or for an outlier to the nearest; NaN if there is none.
  std::vector<double> residuals;
  Termination termination = Termination::kRunning;
  int unseen_support = 0;  // bound on the support of any instance not yet found
  int skipped_rows = 0;    // rows that are not finite; they are labelled outliers
  std::array<std::int64_t, kStageCount> stage_nanos{};
};

// Watches a fit. It is called on the caller's thread only, and may throw.
class Observer {
 public:
  virtual ~Observer() = default;

  // Polled often. Once true, the fit returns its answer so far.
  virtual bool cancelled() = 0;

  // A snapshot costs a pass over the input, so none is made unless it is wanted.
  virtual bool wants_snapshots() = 0;

  virtual void on_snapshot(const Result& snapshot) = 0;
};

// Finds every instance of the given classes, which share one row layout. The instances in `start`
// (their spec, parameters and noise) are tried first. Throws std::invalid_argument for classes,
// rows or starting instances that do not go together, and std::bad_alloc.
Result fit(const Input& input, const std::vector<ModelSpec>& specs, const Options& options,
           const std::vector<Instance>& start = {}, Observer* observer = nullptr);

}  // namespace progx
