// Random instances of every model class, made without the code under test.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "models/registry.h"

namespace progx {

// Rows in the caller's frame, in a scene about 1 across.
struct TrueStructure {
  ModelSpec spec;
  int dimension = 0;
  std::vector<double> rows;
  std::vector<double> normals;
  std::vector<double> parameters;  // true ones, laid out as an Instance's

  int size() const { return static_cast<int>(rows.size()) / dimension; }
};

inline constexpr int kStructureSize = 48;

// Every class but those of tracks, which have tests of their own.
std::vector<ModelType> structure_types();

TrueStructure make_structure(ModelType type, std::uint32_t seed, double noise = 0);

// The residual as documented, from parameters and a row in the caller's frame.
double reference_residual(const ModelSpec& spec, const std::vector<double>& parameters,
                          const double* row);

// A structure as the fitting loop hands it to its class.
class Embedded {
 public:
  explicit Embedded(const TrueStructure& structure, InstructionSet set = instruction_sets().back());

  const ModelClass& model_class() const { return *geometry_.classes.front(); }
  const Frame& frame() const { return *geometry_.frame; }
  const Points& points() const { return points_; }

  // Through the first rows.
  std::vector<Model> solve() const;

  // The solution with the least cost.
  std::optional<Model> best_solution() const;

  bool refit(Model& model, const std::vector<float>& weights = {}) const;

  // In the caller's units.
  std::vector<double> residuals(const Model& model) const;
  double rms(const Model& model) const;

  std::vector<double> describe(const Model& model) const;

 private:
  Geometry geometry_;
  Points points_;
  std::vector<int> all_;
};

}  // namespace progx
