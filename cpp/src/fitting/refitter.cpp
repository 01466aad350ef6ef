#include "fitting/refitter.h"

#include <algorithm>

namespace progx {

void Refitter::measure(const Structure& structure, DistanceField& field) const {
  field.squared.resize(padded(points_.size()));
  problem_.model_class(structure.spec)
      .squared_residuals(structure.model, points_, 0, padded(points_.size()), field.squared.data());
}

void Refitter::price(const Structure& structure, DistanceField& field) const {
  field.costs.resize(field.squared.size());
  energy_.costs(structure, field.squared.data(), padded(points_.size()), field.costs.data());
}

bool Refitter::step(Structure& structure, const std::vector<int>& members, int most,
                    DistanceField& field) {
  const int count = std::min(static_cast<int>(members.size()), most);
  if (count < problem_.least_support(structure.spec)) {
    return false;
  }
  chosen_.resize(count);
  const std::uint64_t stride = (static_cast<std::uint64_t>(members.size()) << 16) / count;
  for (int i = 0; i < count; ++i) {
    chosen_[i] = members[(i * stride) >> 16];
  }
  gather_squared(field);
  energy_.weigh(structure, values_.data(), count);
  const Subset subset{chosen_.data(), values_.data(), count};
  if (!problem_.model_class(structure.spec).refit(points_, subset, structure.model)) {
    return false;
  }
  measure(structure, field);
  gather_squared(field);
  structure.sigma = energy_.better_sigma(structure, values_.data(), count);
  price(structure, field);
  return true;
}

// A member that the structure forbids counts as an outlier.
std::int64_t Refitter::total_cost(const Structure& structure, const std::vector<int>& members,
                                  const DistanceField& field) const {
  const std::int32_t offset = energy_.offset(structure, static_cast<int>(members.size()));
  std::int64_t total = energy_.label_cost(structure);
  for (const int point : members) {
    const std::int32_t cost = field.costs[point];
    total += cost == kForbidden ? energy_.outlier_costs()[point] : cost + offset;
  }
  return total;
}

void Refitter::gather_squared(const DistanceField& field) {
  values_.resize(chosen_.size());
  for (std::size_t i = 0; i < chosen_.size(); ++i) {
    values_[i] = field.squared[chosen_[i]];
  }
}

}  // namespace progx
