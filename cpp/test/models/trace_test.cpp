// Records what the model classes and cost loops make of generated inputs. ModelTraceTest, in
// java/crosscheck, repeats the calls on the Java engine and expects the same bits, or for motions
// nearly the same values.
#include "trace.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>
#include <random>

#include "kernels/dispatch.h"
#include "models/structures.h"
#include "scene/normals.h"

namespace progx {
namespace {

constexpr int kCasesPerClass = 24;
constexpr int kSamplesPerCase = 3;
constexpr int kRefits = 2;

// Exact, noisy or rounded to a grid; far from the origin, nearly degenerate, with a wild row,
// bounded.
TrueStructure make_case(ModelType type, int number) {
  const double noises[] = {0, 1e-3, 0.05};
  TrueStructure structure = make_structure(type, number, noises[number % 3]);
  std::vector<double>& rows = structure.rows;
  const int variant = number % 8;
  for (double& value : rows) {
    value = variant == 1 ? value + 5e5 : variant == 2 ? std::round(4 * value) : value;
  }
  for (int c = 0; variant == 3 && c < structure.dimension; ++c) {
    rows[c] += (rows[structure.dimension + c] - rows[c]) * (1 - 1e-4);
  }
  rows.back() = variant == 4 ? 1e4 : rows.back();
  if (variant >= 5 && !structure.normals.empty()) {
    const double* p = structure.parameters.data();
    const Vec3 truth = type == ModelType::kCylinder ? vec3_at(p + 3) - vec3_at(p) : vec3_at(p);
    write(normalized(truth + Vec3{0.1, 0.1, 0.1}), structure.spec.direction.data());
    structure.spec.max_angle = 0.05;
  }
  structure.spec.max_radius = variant >= 6 ? 0.3 : structure.spec.max_radius;
  return structure;
}

// Noisy tracks of one body; far from the origin, with gaps, or with two nearly alike.
TrueStructure make_tracks(int number) {
  constexpr int kLength = 24;
  std::mt19937 generator(number);
  const auto within = [&](double reach) {
    return reach * (static_cast<double>(generator()) / 0x1p31 - 1);
  };
  std::vector<Vec3> cameras(kLength);
  for (Vec3& camera : cameras) {
    camera = {within(1), within(1), within(1)};
  }
  TrueStructure structure;
  structure.spec.type = ModelType::kMotion;
  structure.spec.intrinsics = {1, 1, 0, 0};
  structure.dimension = kLength;
  std::vector<double>& rows = structure.rows;
  const int variant = number % 4;
  for (int i = 0; i < kStructureSize; ++i) {
    const Vec3 point = {within(1), within(0.7), within(0.4)};
    for (int c = 0; c < kLength; ++c) {
      const double value = dot(cameras[c], point) + within(0.01) + (variant == 1 ? 5e5 : 0);
      rows.push_back(variant == 2 && i % 3 == 0 && c < kLength / 4 ? std::nan("") : value);
    }
  }
  for (int c = 0; variant == 3 && c < kLength; ++c) {
    rows[c] += (rows[kLength + c] - rows[c]) * (1 - 1e-2);
  }
  return structure;
}

void add_costs(const std::vector<float>& squared, Trace& trace) {
  const Kernels& kernels = kernels_for(instruction_sets().back());
  const std::vector<float> limits(squared.size(), 0.01F);
  std::vector<std::int32_t> costs(squared.size());
  const std::vector<std::int64_t> scores = {
      kernels.logarithmic_score(squared.data(), limits.data(), 0.25F, 1e-7F, kStructureSize),
      kernels.truncated_score(squared.data(), limits.data(), 3e3F, kStructureSize)};
  trace.add("scores", scores);
  kernels.student_costs(squared.data(), 3e3F, 700, 0.01F, kStructureSize, costs.data());
  trace.add("student", costs);
  kernels.quadratic_costs(squared.data(), 3e5F, 0.01F, kStructureSize, costs.data());
  trace.add("quadratic", costs);
}

void add_frame(const Embedded& embedded, Trace& trace) {
  const Frame& frame = embedded.frame();
  const double* row = embedded.points().row(0);
  std::vector<float> position(frame.position_dimension());
  frame.locate(row, position.data());
  trace.add("frame", {frame.unit(), frame.clutter_width(row)});
  trace.add("position", position);
  trace.add("weights", frame.row_weights(row, kStructureSize));
}

void add_model(const Embedded& embedded, const std::vector<int>& order, Model model, Trace& trace) {
  const ModelClass& model_class = embedded.model_class();
  std::vector<float> weights(order.size());
  std::iota(weights.begin(), weights.end(), 1.0F);
  for (int step = 0; step < kRefits; ++step) {
    trace.add("described", embedded.describe(model));
    model_class.refit(embedded.points(), {order.data(), weights.data(), kStructureSize / 2}, model);
  }
  std::vector<float> squared(order.size());
  model_class.squared_residuals(model, embedded.points(), 0, kStructureSize, squared.data());
  trace.add("squared", squared);
  add_costs(squared, trace);
  // Three points are always flat.
  const std::optional<Model> other =
      model_class.ambiguous_twin(embedded.points(), {order.data(), weights.data(), 3}, model);
  trace.add("alike", other ? embedded.describe(*other) : std::vector<double>());
  const std::optional<Model> restored = model_class.restore(embedded.describe(model));
  trace.add("restored", restored ? embedded.describe(*restored) : std::vector<double>());
}

// Returns the number of models recorded.
int add_case(const TrueStructure& structure, Trace& trace) {
  const ModelSpec& spec = structure.spec;
  trace.add("case", {static_cast<double>(spec.type), static_cast<double>(structure.dimension),
                     spec.max_radius, spec.max_angle});
  trace.add("direction", spec.direction);
  trace.add("intrinsics", spec.intrinsics);
  trace.add("rows", structure.rows);
  trace.add("normals", structure.normals);
  const Embedded embedded(structure);
  add_frame(embedded, trace);
  int recorded = 0;
  for (int s = 0; s < kSamplesPerCase; ++s) {
    std::vector<int> order(kStructureSize);
    for (int k = 0; k < kStructureSize; ++k) {
      order[k] = (k + s * kMaxSampleSize) % kStructureSize;
    }
    trace.add("order", order);
    if (!structure.normals.empty()) {
      std::vector<double> normal(3);
      estimate_normal(embedded.points(), order.data(), kMaxSampleSize, normal.data());
      trace.add("normal", normal);
    }
    std::vector<Model> models(kMaxSolutions);
    models.resize(embedded.model_class().solve(embedded.points(), order.data(), models.data()));
    trace.add("solutions", {static_cast<double>(models.size())});
    for (const Model& model : models) {
      add_model(embedded, order, model, trace);
      ++recorded;
    }
  }
  return recorded;
}

TEST(ModelTrace, RecordsModelsOfEveryClass) {
  Trace trace("model_trace.txt");
  for (const ModelType type : structure_types()) {
    int recorded = 0;
    for (int number = 0; number < kCasesPerClass; ++number) {
      recorded += add_case(make_case(type, number), trace);
    }
    EXPECT_GT(recorded, kCasesPerClass);
  }
  for (int number = 0; number < kCasesPerClass; ++number) {
    EXPECT_GT(add_case(make_tracks(number), trace), 0);
  }
  EXPECT_TRUE(trace.flush());
}

}  // namespace
}  // namespace progx
