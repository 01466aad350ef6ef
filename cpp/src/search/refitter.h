#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "evidence/distance_field.h"
#include "evidence/energy.h"

namespace progx {

// What a richer class must save at each point. It is what taking a third off the noise saves.
inline constexpr std::int64_t kRicherSaving = kCostUnit * 2 / 5;

// Reweighted least squares on a structure and its sigma. Holds scratch space: one per thread.
class Refitter {
 public:
  Refitter(const Problem& problem, const Scene& scene, const Energy& energy)
      : Refitter(problem, scene.points, energy, energy.outlier_costs(), {}) {}

  // For points that are not the scene's, and what each would cost as an outlier. Row weights, if
  // there are any, multiply each point's weight and cost.
  Refitter(const Problem& problem, const Points& points, const Energy& energy,
           const std::vector<std::int32_t>& outlier_costs, std::vector<float> row_weights)
      : problem_(problem),
        points_(points),
        energy_(energy),
        outlier_costs_(outlier_costs),
        row_weights_(std::move(row_weights)) {}

  // Fills in the squared residuals alone.
  void measure(const Structure& structure, DistanceField& field) const;

  // Fills in the costs, from the squared residuals.
  void price(const Structure& structure, DistanceField& field) const;

  // One step on an even spread of at most `most` members. Their squared residuals come from the
  // field, which is left measured and priced for the new structure. False, with nothing changed, if
  // the members determine no model.
  bool step(Structure& structure, const std::vector<int>& members, int most, DistanceField& field);

  // What the members and the label would cost together.
  std::int64_t total_cost(const Structure& structure, const std::vector<int>& members,
                          const DistanceField& field) const;

  // A fresh start for members of an instance: an initial guess of its own class, or of any class if
  // its own does not suit them.
  std::optional<Structure> initial_guess(const Structure& structure,
                                         const std::vector<int>& members) const;

  // Gives the structure a first model: an initial guess, or from samples that span the members.
  // False if none gave one.
  bool solve_across(Structure& structure, const std::vector<int>& members) const;

  // Replaces the structure, and its field, by one of a simpler class if that fits the members
  // nearly as well: so a wall is never a huge cylinder. True if it did.
  bool prefer_simpler(Structure& structure, const std::vector<int>& members, DistanceField& field);

 private:
  void gather_squared(const DistanceField& field);

  const Problem& problem_;
  const Points& points_;
  const Energy& energy_;
  const std::vector<std::int32_t>& outlier_costs_;
  std::vector<float> row_weights_;
  std::vector<int> chosen_;
  std::vector<float> values_;
  DistanceField rival_;
};

}  // namespace progx
