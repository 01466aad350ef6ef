#include "answer/answer.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "answer/exact_refit.h"
#include "answer/final_refit.h"
#include "answer/least_coverage.h"
#include "memory/huge_pages.h"
#include "scene/embedding.h"
#include "scene/spacing.h"

namespace progx {
namespace {

// Rows that are labelled together; they and their residuals fit in the first-level cache.
constexpr int kBlockRows = 1024;

// Rows for the last refit. More would move a model by far less than its noise.
constexpr int kFinalRefitRows = 1 << 14;

// Calls task(first, last) on the blocks of [0, count), in parallel.
template <class Task>
void for_each_range(Workers& workers, int count, Task task) {
  const int blocks = count / kBlockRows + (count % kBlockRows > 0 ? 1 : 0);
  workers.for_each(blocks, [&](int block, int /*worker*/) {
    const int first = block * kBlockRows;
    task(first, first + std::min(kBlockRows, count - first));
  });
}

std::vector<double> unknown_residuals(std::size_t rows) {
  return large_vector(rows, std::numeric_limits<double>::quiet_NaN());
}

double noise_of(const ModelClass& model_class, const Model& model, const Points& points,
                const std::vector<int>& inliers) {
  std::vector<float> squared(padded(points.size()));
  model_class.squared_residuals(model, points, 0, padded(points.size()), squared.data());
  std::vector<double> own(inliers.size());
  for (std::size_t i = 0; i < inliers.size(); ++i) {
    own[i] = squared[inliers[i]];
  }
  return deviation_of(own, model_class.codimension());
}

}  // namespace

Answer::Answer(const Problem& problem, const RowKeys& keys)
    : problem_(problem), keys_(keys), labels_(large_vector<std::int32_t>(problem.input.count, 0)) {}

bool Answer::continues(int predecessor) const {
  return std::any_of(structures_.begin(), structures_.end(),
                     [&](const Structure& found) { return found.predecessor == predecessor; });
}

template <class Wanted, class Visit>
void Answer::for_each_block(Wanted wanted, Visit visit) const {
  for_each_range(problem_.workers, problem_.input.count, [&](int first, int last) {
    std::vector<int> rows(kBlockRows);
    int taken = 0;
    for (int row = first; row < last; ++row) {
      rows[taken] = row;
      taken += wanted(row) && keys_.usable(row) ? 1 : 0;
    }
    rows.resize(taken);
    const Points points = embed(problem_.input, problem_.frame(), rows);
    visit(rows, points);
  });
}

void Answer::add_whole(Findings findings) {
  const Scene& scene = findings.scene;
  std::vector<int> labels = findings.labels;
  final_refit(problem_, scene.points, labels, findings);
  std::vector<std::uint8_t> labeled(labels_.size());
  for (int point = 0; point < scene.size(); ++point) {
    labels_[scene.rows[point]] = labels[point];
    labeled[scene.rows[point]] = 1;
  }
  const auto key_of = [&](int point) { return keys_.key(scene.rows[point]); };
  for (int row = 0; row < problem_.input.count; ++row) {
    if (labeled[row] == 0 && keys_.usable(row)) {
      const auto twin = std::partition_point(scene.shuffled.begin(), scene.shuffled.end(),
                                             [&](int p) { return key_of(p) < keys_.key(row); });
      if (twin != scene.shuffled.end() && key_of(*twin) == keys_.key(row)) {
        labels_[row] = labels[*twin];
      }
    }
  }
  record(findings, scene.points, labels);
}

void Answer::add_sampled(Findings findings, bool with_refit) {
  if (findings.size() == 0) {
    return;
  }
  const int base = size();
  const Classifier classifier(problem_, findings);
  if (with_refit) {
    std::vector<int> rows = keys_.draw(kFinalRefitRows, explained_, problem_.workers).rows;
    const Points points = embed(problem_.input, problem_.frame(), rows);
    std::vector<int> labels(points.size());
    for_each_range(problem_.workers, points.size(), [&](int first, int last) {
      const int count = last - first;
      std::copy_n(classifier.classify(points, first, count).labels.begin(), count, &labels[first]);
    });
    final_refit(problem_, points, labels, findings);
    record(findings, points, labels);
  } else {
    record(findings, findings.scene.points, findings.labels);
  }
  label_outliers(classifier, base);
}

void Answer::add_regions(const Fitter& fitter, const Regions& regions) {
  const Survey& survey = fitter.survey();
  const double unit = problem_.frame().unit();
  const double threshold = problem_.options.threshold;
  std::vector<double> distances(survey.size());
  instances_.resize(regions.size());
  problem_.workers.for_each(regions.size(), [&](int index, int /*worker*/) {
    const Region& region = regions.list[index];
    const Structure& structure = region.structure;
    std::vector<double> squares;
    for (const int point : region.members) {
      const double distance = fitter.distance(structure, point);
      distances[point] = unit * distance;
      squares.push_back(square(distance));
    }
    instances_[index] = {structure.spec,
                         problem_.model_class(structure.spec)
                             .describe(structure.model, survey.points, region.members),
                         unit * deviation_of(squares, 1), 0, structure.predecessor};
  });
  for (const Region& region : regions.list) {
    structures_.push_back(region.structure);
  }
  residuals_ = unknown_residuals(labels_.size());
  for_each_range(problem_.workers, problem_.input.count, [&](int first, int last) {
    for (int row = first; row < last; ++row) {
      const int point = survey.point_of_row[row];
      if (point >= 0 && regions.labels[point] != 0 &&
          (threshold == 0 || distances[point] <= threshold)) {
        labels_[row] = regions.labels[point];
        residuals_[row] = distances[point];
      }
    }
  });
}

// Label k of the classifier is label base + k of the answer.
void Answer::label_outliers(const Classifier& classifier, int base) {
  const bool first_search = explained_.empty();
  if (first_search) {
    explained_.assign(labels_.size(), 1);
    residuals_ = unknown_residuals(labels_.size());
    outliers_measured_ = true;
  }
  const double unit = problem_.frame().unit();
  const auto label_block = [&](const std::vector<int>& rows, const Points& points) {
    const Classifier::Assignment assignment = classifier.classify(points, 0, points.size());
    for (int i = 0; i < points.size(); ++i) {
      const int row = rows[i];
      const int label = assignment.labels[i];
      const double residual = unit * std::sqrt(assignment.squared[i]);
      labels_[row] = label == 0 ? 0 : base + label;
      explained_[row] = assignment.near[i] | (first_search ? 0 : explained_[row]);
      residuals_[row] = first_search || label > 0 ? residual : std::min(residual, residuals_[row]);
    }
  };
  for_each_block([&](int row) { return labels_[row] == 0; }, label_block);
}

// A structure that is left without points has no extent, and so no parameters.
void Answer::record(const Findings& findings, const Points& points,
                    const std::vector<int>& labels) {
  const std::vector<std::vector<int>> groups = group_by_label(labels, findings.size());
  const int base = size();
  structures_.insert(structures_.end(), findings.structures.begin(), findings.structures.end());
  instances_.resize(structures_.size());
  problem_.workers.for_each(findings.size(), [&](int index, int /*worker*/) {
    const Structure& structure = findings.structures[index];
    const std::vector<int>& inliers = groups[index + 1];
    Instance& instance = instances_[base + index];
    instance = {structure.spec, {}, 0, 0, structure.predecessor};
    if (!inliers.empty()) {
      const ModelClass& model_class = problem_.model_class(structure.spec);
      instance.parameters = model_class.describe(structure.model, points, inliers);
      instance.noise =
          problem_.frame().unit() * noise_of(model_class, structure.model, points, inliers);
    }
  });
}

std::vector<int> Answer::ranking(const std::vector<int>& supports) const {
  const std::vector<std::uint8_t> uncovered = under_least_coverage(problem_, structures_, labels_);
  std::vector<int> kept;
  for (int label = 1; label <= size(); ++label) {
    const std::vector<double>& parameters = instances_[label - 1].parameters;
    const int least = problem_.least_support(structures_[label - 1].spec);
    if (supports[label] >= std::max(least, problem_.options.min_support) && !parameters.empty() &&
        uncovered[label - 1] == 0 &&
        std::all_of(parameters.begin(), parameters.end(),
                    [](double x) { return std::isfinite(x); })) {
      kept.push_back(label);
    }
  }
  std::stable_sort(kept.begin(), kept.end(),
                   [&](int a, int b) { return supports[a] > supports[b]; });
  kept.resize(std::min(static_cast<int>(kept.size()), problem_.options.max_instances));
  return kept;
}

Result Answer::report(Termination termination, double unseen_support) && {
  problem_.budget.enter(Stage::kLabeling);
  Result result;
  fill_in(result);
  result.skipped_rows = keys_.unusable();
  int outliers = problem_.input.count - result.skipped_rows;
  for (const Instance& instance : result.instances) {
    outliers -= instance.support;
  }
  // At the limit, structures that were seen may have been left out.
  const bool full = static_cast<int>(result.instances.size()) == problem_.options.max_instances;
  result.unseen_support =
      full ? outliers : static_cast<int>(std::min(std::ceil(unseen_support), 1.0 * outliers));
  result.termination =
      full && termination == Termination::kConverged ? Termination::kInstanceLimit : termination;
  result.stage_nanos = problem_.budget.stage_nanos();
  return result;
}

void Answer::fill_in(Result& result) {
  const bool exact = problem_.geometry.exact != nullptr;
  if (exact) {
    refit_exactly(problem_, keys_, instances_, labels_);
  }
  std::vector<int> supports(size() + 1);
  for (const std::int32_t label : labels_) {
    ++supports[label];
  }
  const std::vector<int> kept = ranking(supports);
  std::vector<std::int32_t> renamed(size() + 1);
  for (const int label : kept) {
    result.instances.push_back(std::move(instances_[label - 1]));
    result.instances.back().support = supports[label];
    renamed[label] = static_cast<std::int32_t>(result.instances.size());
  }
  result.labels = std::move(labels_);
  for_each_range(problem_.workers, problem_.input.count, [&](int first, int last) {
    for (int row = first; row < last; ++row) {
      result.labels[row] = renamed[result.labels[row]];
    }
  });
  const bool measured = !exact && !kept.empty() && !residuals_.empty();
  result.residuals = measured ? std::move(residuals_) : unknown_residuals(result.labels.size());
  if (exact) {
    measure_exactly(problem_, keys_, result);
  } else if (!kept.empty() && (!outliers_measured_ || static_cast<int>(kept.size()) < size())) {
    // An outlier may have been measured against an instance that is left out.
    measure(kept, /*outliers_only=*/measured, result);
  }
}

void Answer::measure(const std::vector<int>& kept, bool outliers_only, Result& result) const {
  const double unit = problem_.frame().unit();
  const auto measure_block = [&](const std::vector<int>& rows, const Points& points) {
    const int count = points.size();
    std::vector<int> labels(count);
    for (int i = 0; i < count; ++i) {
      labels[i] = result.labels[rows[i]];
    }
    std::vector<float> squared(padded(count));
    std::vector<float> least(count, kFarSquared);
    std::vector<float> own(count);
    for (int label = 1; label <= static_cast<int>(kept.size()); ++label) {
      const Structure& structure = structures_[kept[label - 1] - 1];
      problem_.model_class(structure.spec)
          .squared_residuals(structure.model, points, 0, padded(count), squared.data());
      for (int i = 0; i < count; ++i) {
        least[i] = std::min(least[i], squared[i]);
      }
      for (int i = 0; i < count && !outliers_only; ++i) {
        own[i] = labels[i] == label ? squared[i] : own[i];
      }
    }
    for (int i = 0; i < count; ++i) {
      result.residuals[rows[i]] = unit * std::sqrt(labels[i] == 0 ? least[i] : own[i]);
    }
  };
  for_each_block([&](int row) { return !outliers_only || result.labels[row] == 0; }, measure_block);
}

}  // namespace progx
