#pragma once

#include <algorithm>
#include <vector>

#include "regions/fitter.h"

namespace progx {

// Points in one task.
inline constexpr int kLabelChunk = 4096;

// Gives each point of a level the label that a rule finds from the present labels.
template <class Rule>
void relabel_by(const Fitter& fitter, Regions& regions, int level, Rule label_of) {
  const Level& graph = fitter.survey().levels[level];
  std::vector<int> next(graph.size());
  fitter.problem().workers.for_each(
      (graph.size() + kLabelChunk - 1) / kLabelChunk, [&](int chunk, int /*worker*/) {
        const int last = std::min((chunk + 1) * kLabelChunk, graph.size());
        for (int slot = chunk * kLabelChunk; slot < last; ++slot) {
          next[slot] = label_of(slot * graph.stride);
        }
      });
  for (int slot = 0; slot < graph.size(); ++slot) {
    const int point = slot * graph.stride;
    regions.labels[point] = next[slot];
  }
}

// Gives each point of a level the best label among its own and its neighbours', or none. A point
// can take only the labels near it, which bounds the regions and keeps the work linear. On a level
// but the first, only outliers change. Members are not listed anew.
void relabel(const Fitter& fitter, Regions& regions, int level);

// The same on each level that a region reaches, from the sparsest down, which carries labels from
// the level at which they were grown to every point.
void relabel_all(const Fitter& fitter, Regions& regions);

}  // namespace progx
