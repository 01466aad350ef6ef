#include "search/refitter.h"

#include <algorithm>
#include <array>

namespace progx {
namespace {

constexpr int kSimplerSteps = 2;
constexpr int kSimplerPoints = 64;

}  // namespace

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
  for (int i = 0; i < count && !row_weights_.empty(); ++i) {
    values_[i] *= row_weights_[chosen_[i]];
  }
  const Subset subset{chosen_.data(), values_.data(), count,
                      energy_.min_sigma(structure.spec, structure.model)};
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
    const std::int32_t paid = cost == kForbidden ? outlier_costs_[point] : cost + offset;
    total +=
        row_weights_.empty() ? paid : static_cast<std::int32_t>(1.0 * paid * row_weights_[point]);
  }
  return total;
}

bool Refitter::prefer_simpler(Structure& structure, const std::vector<int>& members,
                              DistanceField& field) {
  bool replaced = false;
  for (int spec = 0; spec < problem_.class_count(); ++spec) {
    Structure rival{spec, {}, structure.sigma, structure.predecessor};
    if (!problem_.is_simpler(spec, structure.spec) ||
        !problem_.model_class(spec).suits(points_, members, structure.sigma) ||
        !solve_across(rival, members)) {
      continue;
    }
    rival_.squared.assign(field.squared.size(), 0);
    bool fitted = true;
    for (int i = 0; i < kSimplerSteps && fitted; ++i) {
      fitted = step(rival, members, kSimplerPoints, rival_);
    }
    const std::int64_t allowance = kRicherSaving * static_cast<std::int64_t>(members.size());
    if (fitted &&
        total_cost(rival, members, rival_) < total_cost(structure, members, field) + allowance) {
      structure = rival;
      field = rival_;
      replaced = true;
    }
  }
  return replaced;
}

std::optional<Structure> Refitter::initial_guess(const Structure& structure,
                                                 const std::vector<int>& members) const {
  const bool suited = problem_.model_class(structure.spec).suits(points_, members, structure.sigma);
  for (int spec = 0; spec < problem_.class_count(); ++spec) {
    if (suited && spec != structure.spec) {
      continue;
    }
    if (const std::optional<Model> model =
            problem_.model_class(spec).initial_guess(points_, members)) {
      return Structure{spec, *model, structure.sigma, structure.predecessor};
    }
  }
  return std::nullopt;
}

bool Refitter::solve_across(Structure& structure, const std::vector<int>& members) const {
  constexpr int kTries = 4;
  const ModelClass& model_class = problem_.model_class(structure.spec);
  if (const std::optional<Model> initial_guess = model_class.initial_guess(points_, members)) {
    structure.model = *initial_guess;
    return true;
  }
  const int size = model_class.sample_size();
  std::array<int, kMaxSampleSize> sample{};
  std::array<Model, kMaxSolutions> models{};
  const int tries = static_cast<int>(members.size()) > size ? kTries : 0;
  for (int shift = 0; shift < tries; ++shift) {
    for (int i = 0; i < size; ++i) {
      sample[i] = members[members.size() * (i * kTries + shift) / (size * kTries)];
    }
    if (model_class.solve(points_, sample.data(), models.data()) > 0) {
      structure.model = models[0];
      return true;
    }
  }
  return false;
}

void Refitter::gather_squared(const DistanceField& field) {
  values_.resize(chosen_.size());
  for (std::size_t i = 0; i < chosen_.size(); ++i) {
    values_[i] = field.squared[chosen_[i]];
  }
}

}  // namespace progx
