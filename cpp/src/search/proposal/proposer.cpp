#include "search/proposal/proposer.h"

#include <algorithm>
#include <array>

namespace progx {
namespace {

// Samples in one task.
constexpr int kChunk = 32;

// In a scene of over two blocks of this size, hypotheses are first scored on the block around their
// seed, and only the best few of a task on the rest.
constexpr int kLocalBlock = 512;
constexpr std::size_t kSurvivors = 6;

// In a larger scene than this, the clutter in a model's unbounded band would drown a compact
// structure, so the block around the seed counts several times more.
constexpr int kLargeScene = 4096;
constexpr int kLocalWeight = 3;

// Hypotheses that a round optimises locally: those seeded on unexplained points find new
// structures, and the others split or replace old ones. They get one more place late in a fit.
constexpr int kRefined = 3;
constexpr int kMostRefined = kRefined + 1;

constexpr std::size_t kKept = 12;

// A proposal waits its turn while fewer than one in this many of its points have an instance.
constexpr std::size_t kTakenOneIn = 16;

template <class Scored>
void keep_best(std::vector<Scored>& items, std::size_t count) {
  std::vector<int> order(items.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    order[i] = static_cast<int>(i);
  }
  const auto end = order.begin() + static_cast<std::ptrdiff_t>(std::min(count, order.size()));
  std::partial_sort(order.begin(), end, order.end(), [&](int a, int b) {
    return items[a].score != items[b].score ? items[a].score > items[b].score : a < b;
  });
  std::vector<Scored> best;
  best.reserve(count);
  for (auto index = order.begin(); index != end; ++index) {
    best.push_back(items[*index]);
  }
  items = std::move(best);
}

}  // namespace

Proposer::Proposer(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      scene_(scene),
      energy_(energy),
      sampler_(scene, problem.tuning().sample_growth),
      squared_(problem.workers.size()),
      inlier_bounds_(problem.class_count(), std::vector<float>(padded(scene.size()))) {
  const int optimizers = std::min(problem.workers.size(), kMostRefined);
  optimizers_.reserve(optimizers);
  for (int i = 0; i < optimizers; ++i) {
    optimizers_.emplace_back(problem, scene, energy);
  }
}

std::optional<Proposal> Proposer::propose(const CompoundModel& compound, int samples) {
  problem_.budget.enter(Stage::kProposal);
  focus(compound);
  if (std::any_of(refined_.begin(), refined_.end(),
                  [&](const Proposal& waiting) { return 2 * waiting.merit > last_merit_; })) {
    return best_refined();
  }
  ++round_;
  drawn_ += samples;
  std::vector<std::vector<Hypothesis>> found((samples + kChunk - 1) / kChunk);
  problem_.workers.for_each(static_cast<int>(found.size()), [&](int chunk, int worker) {
    if (!problem_.budget.spent(worker)) {
      found[chunk] = generate(chunk * kChunk, std::min((chunk + 1) * kChunk, samples), worker);
    }
  });
  for (const std::vector<Hypothesis>& part : found) {
    solved_ = solved_ || !part.empty();
    kept_.insert(kept_.end(), part.begin(), part.end());
  }
  const std::vector<Hypothesis> best = take_best(compound);
  const std::size_t known = refined_.size();
  refined_.resize(known + best.size());
  problem_.workers.for_each(static_cast<int>(best.size()), [&](int i, int worker) {
    const Structure& hypothesis = best[i].structure;
    LocalOptimizer& optimizer = optimizers_[problem_.workers.size() > kMostRefined ? i : worker];
    refined_[known + i] =
        optimizer.refine(hypothesis, compound, inlier_bounds_[hypothesis.spec],
                         best[i].compact ? block_around(best[i].seed) : whole(), worker);
  });
  return best_refined();
}

Proposal Proposer::adjust(const Structure& earlier, const CompoundModel& compound) {
  problem_.budget.enter(Stage::kProposal);
  set_inlier_bounds(earlier.spec, compound);
  return optimizers_[0].adjust(earlier, compound, inlier_bounds_[earlier.spec]);
}

void Proposer::set_inlier_bounds(int spec, const CompoundModel& compound) {
  for (int i = 0; i < scene_.size(); ++i) {
    inlier_bounds_[spec][i] =
        energy_.inlier_bound(spec, compound.paid(i), compound.labeling().labels[i] != 0);
  }
}

// The energy falls with every change, so it tells whether there was one.
void Proposer::focus(const CompoundModel& compound) {
  if (focused_energy_ == compound.energy()) {
    return;
  }
  focused_energy_ = compound.energy();
  const std::vector<int>& labels = compound.labeling().labels;
  sampler_.focus(compound);
  for (int spec = 0; spec < problem_.class_count(); ++spec) {
    set_inlier_bounds(spec, compound);
  }
  std::vector<Proposal> untouched;
  for (Proposal& proposal : refined_) {
    const auto taken = std::count_if(proposal.members.begin(), proposal.members.end(),
                                     [&](int point) { return labels[point] != 0; });
    if (static_cast<std::size_t>(taken) * kTakenOneIn < proposal.members.size()) {
      untouched.push_back(std::move(proposal));
    } else {
      kept_.push_back({proposal.structure, proposal.members[proposal.members.size() / 2], 0});
    }
  }
  refined_ = std::move(untouched);
  for (Hypothesis& hypothesis : kept_) {
    rescore(hypothesis, 0);
  }
}

std::vector<Proposer::Hypothesis> Proposer::generate(int first, int last, int worker) {
  std::vector<Hypothesis> found;
  found.reserve(kSurvivors);
  const auto scores_less = [](const Hypothesis& a, const Hypothesis& b) {
    return a.score < b.score;
  };
  std::size_t weakest = 0;
  std::array<int, kMaxSampleSize> sample{};
  std::array<Model, kMaxSolutions> models{};
  for (int index = first; index < last; ++index) {
    Random random(problem_.options.seed, round_, index);
    const int spec = index % problem_.class_count();
    const ModelClass& model_class = problem_.model_class(spec);
    if (!sampler_.draw(random, model_class.sample_size(), sample.data())) {
      continue;
    }
    const int solutions = model_class.solve(scene_.points, sample.data(), models.data());
    for (int i = 0; i < solutions; ++i) {
      const std::int64_t local = score(spec, models[i], block_around(sample[0]), worker);
      if (found.size() < kSurvivors) {
        found.push_back({{spec, models[i], 0, 0}, sample[0], local});
      } else if (local > found[weakest].score) {
        found[weakest] = {{spec, models[i], 0, 0}, sample[0], local};
      } else {
        continue;
      }
      weakest = std::min_element(found.begin(), found.end(), scores_less) - found.begin();
    }
  }
  if (block_around(0).count < whole().count) {
    for (Hypothesis& hypothesis : found) {
      rescore(hypothesis, worker);
    }
  }
  return found;
}

std::int64_t Proposer::score(int spec, const Model& model, Span region, int worker) {
  std::vector<float>& squared = squared_[worker];
  squared.resize(padded(scene_.size()));
  problem_.model_class(spec).squared_residuals(model, scene_.points, region.first, region.count,
                                               squared.data());
  return energy_.score(spec, model, squared.data(), inlier_bounds_[spec].data() + region.first,
                       region.count);
}

void Proposer::rescore(Hypothesis& hypothesis, int worker) {
  const Structure& structure = hypothesis.structure;
  hypothesis.score = score(structure.spec, structure.model, whole(), worker);
  if (scene_.size() > kLargeScene) {
    const std::int64_t local =
        score(structure.spec, structure.model, block_around(hypothesis.seed), worker);
    hypothesis.compact = kLocalWeight * local > hypothesis.score;
    hypothesis.score += kLocalWeight * local;
  }
}

Span Proposer::whole() const {
  return {0, padded(scene_.size())};
}

Span Proposer::block_around(int point) const {
  const int all = padded(scene_.size());
  if (all <= 2 * kLocalBlock) {
    return whole();
  }
  return {std::clamp(padded(point) - kLocalBlock / 2, 0, all - kLocalBlock), kLocalBlock};
}

std::vector<Proposer::Hypothesis> Proposer::take_best(const CompoundModel& compound) {
  keep_best(kept_, 4 * kKept);
  const bool mostly_explained = 2 * compound.support(0) < scene_.size();
  int unexplained = compound.size() == 0 ? kRefined : compound.support(0) == 0 ? 0 : kRefined - 1;
  int explained = kRefined - unexplained + (mostly_explained && unexplained > 0 ? 1 : 0);
  std::vector<Hypothesis> best;
  std::vector<Hypothesis> rest;
  for (const Hypothesis& hypothesis : kept_) {
    int& places = compound.labeling().labels[hypothesis.seed] == 0 ? unexplained : explained;
    const auto covers_seed = [&](const auto& other) {
      return covers(other.structure, hypothesis.seed);
    };
    if (places > 0 && std::none_of(best.begin(), best.end(), covers_seed) &&
        std::none_of(refined_.begin(), refined_.end(), covers_seed)) {
      --places;
      best.push_back(hypothesis);
    } else if (rest.size() < kKept) {
      rest.push_back(hypothesis);
    }
  }
  kept_ = std::move(rest);
  return best;
}

bool Proposer::covers(const Structure& structure, int point) const {
  std::array<float, kBlock> squared{};
  problem_.model_class(structure.spec)
      .squared_residuals(structure.model, scene_.points, point / kBlock * kBlock, kBlock,
                         squared.data());
  return squared[point % kBlock] < energy_.scoring_limit(inlier_bounds_[structure.spec][point]);
}

std::optional<Proposal> Proposer::best_refined() {
  const auto hopeless = [](const Proposal& proposal) { return proposal.members.empty(); };
  refined_.erase(std::remove_if(refined_.begin(), refined_.end(), hopeless), refined_.end());
  if (refined_.empty()) {
    return std::nullopt;
  }
  const auto best =
      std::max_element(refined_.begin(), refined_.end(),
                       [&](const Proposal& a, const Proposal& b) { return a.merit < b.merit; });
  Proposal proposal = std::move(*best);
  refined_.erase(best);
  last_merit_ = std::max(proposal.merit, 0.0);
  return proposal;
}

}  // namespace progx
