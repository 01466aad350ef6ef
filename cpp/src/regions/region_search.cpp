#include "regions/region_search.h"

#include "regions/adoption.h"
#include "regions/gaps.h"
#include "regions/growth.h"
#include "regions/labeler.h"
#include "regions/merger.h"
#include "regions/novelty.h"
#include "regions/seams.h"
#include "regions/sensor.h"
#include "regions/separation.h"
#include "regions/splitter.h"

namespace progx {
namespace {

// For a refit on the way, and for the last. More would move a model by far less than its noise.
constexpr int kRefitPoints = 256;
constexpr int kLastRefitPoints = 1 << 14;

constexpr int kSeamRounds = 2;
constexpr int kYieldRounds = 2;

void relabel_and_refit(const Fitter& fitter, Regions& regions) {
  relabel_all(fitter, regions);
  fitter.regroup(regions, kRefitPoints);
}

template <class Test>
void release_where(const Fitter& fitter, Regions& regions, Test fails) {
  for (int label = 1; label <= regions.size(); ++label) {
    if (fails(regions[label])) {
      regions.release(label);
    }
  }
  fitter.regroup(regions, kRefitPoints);
}

void choose_classes(const Fitter& fitter, Regions& regions) {
  fitter.problem().workers.for_each(regions.size(), [&](int index, int /*worker*/) {
    if (!regions.list[index].sampled) {
      fitter.choose_class(regions.list[index]);
    }
  });
}

}  // namespace

Regions find_regions(const Fitter& fitter) {
  Budget& budget = fitter.problem().budget;
  budget.enter(Stage::kProposal);
  Regions regions = grow_regions(fitter);
  if (regions.size() == 0) {
    return regions;
  }
  budget.enter(Stage::kOptimization);
  relabel_and_refit(fitter, regions);
  for (int round = 0; round < kSeamRounds; ++round) {
    move_seams(fitter, regions);
    fitter.regroup(regions, kRefitPoints);
  }
  merge_regions(fitter, regions);
  release_where(fitter, regions, [](const Region& region) { return region.evidence < 1; });
  if (budget.spent()) {
    return regions;
  }
  choose_classes(fitter, regions);
  split_regions(fitter, regions);
  relabel_and_refit(fitter, regions);
  merge_regions(fitter, regions);
  relabel_and_refit(fitter, regions);
  const Sensor sensor(fitter, regions);
  const double thickest = sensor.thickest_trusted();
  release_where(fitter, regions, [&](const Region& region) {
    return region.evidence < 1 || region.scale() > thickest || sensor.has_swollen(region);
  });
  dissolve_redundant(fitter, regions);
  bridge_gaps(fitter, regions);
  fitter.regroup(regions, kRefitPoints);

  return regions;
}

bool add_sampled(const Fitter& fitter, const Result& found, Regions& regions) {
  Budget& budget = fitter.problem().budget;
  budget.enter(Stage::kValidation);
  const int known = regions.size();
  if (found.instances.empty() || !adopt_instances(fitter, found, regions)) {
    regions.list.resize(known);
    return false;
  }
  budget.enter(Stage::kOptimization);
  fitter.regroup(regions, kRefitPoints);
  merge_regions(fitter, regions);
  dissolve_redundant(fitter, regions);
  // Grown regions have reached across the edges of the new ones, and give way a ring at a time.
  for (int round = 0; round < kYieldRounds; ++round) {
    relabel(fitter, regions, 0);
    fitter.regroup(regions, kRefitPoints);
  }
  return true;
}

void finish_regions(const Fitter& fitter, Regions& regions) {
  const Problem& problem = fitter.problem();
  problem.budget.enter(Stage::kLabeling);
  choose_classes(fitter, regions);
  relabel(fitter, regions, 0);
  bridge_gaps(fitter, regions);
  for (int& label : regions.labels) {
    label = label != 0 && regions[label].structure.spec == kUnclassed ? 0 : label;
  }
  if (problem.options.separate_pieces) {
    fitter.regroup(regions, kRefitPoints);
    separate_regions(fitter, regions);
  }
  fitter.regroup(regions, kLastRefitPoints);
}

}  // namespace progx
