#include "answer/exact_refit.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "scene/embedding.h"
#include "scene/spacing.h"

namespace progx {
namespace {

// Rows for the refits together. More would move a model by far less than its noise.
constexpr int kRefitRows = 1 << 13;

// Rows in one task.
constexpr int kChunk = 256;

// Leaves room for the rounding of whoever checks a residual against the threshold.
constexpr double kSafeShare = 1 - 1e-9;

// Calls visit(row, coordinates) on every usable row, in parallel.
template <class Visit>
void for_each_row(const Problem& problem, const RowKeys& keys, Visit visit) {
  const Input& input = problem.input;
  problem.workers.for_each(input.count / kChunk + 1, [&](int chunk, int /*worker*/) {
    const int first = chunk * kChunk;
    const int last = first + std::min(kChunk, input.count - first);
    for (int row = first; row < last; ++row) {
      if (keys.usable(row)) {
        visit(row, input.coordinates + static_cast<std::ptrdiff_t>(row) * input.dimension);
      }
    }
  });
}

void refit(const Problem& problem, const std::vector<int>& members, Instance& instance) {
  const ExactGeometry& exact = *problem.geometry.exact;
  const std::vector<double> rows = gather(problem.input, members);
  const int dimension = problem.input.dimension;
  exact.refit({rows.data(), nullptr, static_cast<int>(members.size()), dimension},
              instance.parameters);
  const double unit = problem.frame().unit();
  std::vector<double> squares(members.size());
  for (std::size_t i = 0; i < squares.size(); ++i) {
    const double residual = exact.residual(instance.parameters, &rows[i * dimension]) / unit;
    squares[i] = residual * residual;
  }
  instance.noise = unit * deviation_of(squares, exact.directions());
}

}  // namespace

void refit_exactly(const Problem& problem, const RowKeys& keys, std::vector<Instance>& instances,
                   std::vector<std::int32_t>& labels) {
  const ExactGeometry& exact = *problem.geometry.exact;
  std::vector<std::vector<int>> members(instances.size() + 1);
  for (const int row : keys.draw(kRefitRows, {}, problem.workers).rows) {
    members[labels[row]].push_back(row);
  }
  problem.workers.for_each(static_cast<int>(instances.size()), [&](int index, int /*worker*/) {
    if (!instances[index].parameters.empty() && !members[index + 1].empty()) {
      refit(problem, members[index + 1], instances[index]);
    }
  });
  const double limit = kSafeShare * problem.options.threshold;
  if (limit > 0) {
    for_each_row(problem, keys, [&](int row, const double* coordinates) {
      const int label = labels[row];
      if (label > 0 && !instances[label - 1].parameters.empty() &&
          !(exact.residual(instances[label - 1].parameters, coordinates) <= limit)) {
        labels[row] = 0;
      }
    });
  }
}

void measure_exactly(const Problem& problem, const RowKeys& keys, Result& result) {
  const ExactGeometry& exact = *problem.geometry.exact;
  const int instances = static_cast<int>(result.instances.size());
  for_each_row(problem, keys, [&](int row, const double* coordinates) {
    double least = std::numeric_limits<double>::infinity();
    for (int label = 1; label <= instances; ++label) {
      if (result.labels[row] == 0 || result.labels[row] == label) {
        const double residual = exact.residual(result.instances[label - 1].parameters, coordinates);
        least = residual < least ? residual : least;
      }
    }
    if (std::isfinite(least)) {
      result.residuals[row] = least;
    }
  });
}

}  // namespace progx
