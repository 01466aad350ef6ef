#include "models/tuning.h"

namespace progx {
namespace {

constexpr Tuning kCurves = {
    /*tail=*/6,
    /*scale_weight=*/1,
    /*inlier_cost=*/0.95,
    /*share_weight=*/0.8,
    /*share_floor=*/0.02,
    /*min_sigma=*/1e-05,
    /*max_sigma=*/0.03,
    /*grain_weight=*/0.29,
    /*threshold_sigmas=*/3,
    /*isolation=*/0.5,
    /*crowding=*/0.3,
    /*outlier_share_weight=*/0.5,
    /*label_cost=*/1,
    /*label_cost_growth=*/0.5,
    /*neighbors=*/6,
    /*edge_weight=*/0.15,
    /*one_sided=*/0.5,
    /*outlier_edge=*/0.6,
    /*motion_weight=*/0,
    /*samples=*/100,
    /*reach=*/0.7,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.001,
    /*score_margin=*/1,
    /*steal_margin=*/1,
    /*min_contrast=*/2,
};

constexpr Tuning kSurfaces = {
    /*tail=*/6,
    /*scale_weight=*/1,
    /*inlier_cost=*/0.95,
    /*share_weight=*/0.8,
    /*share_floor=*/0.02,
    /*min_sigma=*/1e-05,
    /*max_sigma=*/0.03,
    /*grain_weight=*/0.29,
    /*threshold_sigmas=*/3,
    /*isolation=*/0.5,
    /*crowding=*/0.3,
    /*outlier_share_weight=*/0.5,
    /*label_cost=*/1,
    /*label_cost_growth=*/0.5,
    /*neighbors=*/8,
    /*edge_weight=*/0.4,
    /*one_sided=*/0.5,
    /*outlier_edge=*/0.6,
    /*motion_weight=*/0,
    /*samples=*/100,
    /*reach=*/0.6,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.0005,
    /*score_margin=*/1.2,
    /*steal_margin=*/1,
    /*min_contrast=*/2,
};

constexpr Tuning kHomographies = {
    /*tail=*/1.8,
    /*scale_weight=*/3.4,
    /*inlier_cost=*/7,
    /*share_weight=*/0.3,
    /*share_floor=*/0.02,
    /*min_sigma=*/0.0008,
    /*max_sigma=*/0.008,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/6,
    /*isolation=*/0.2,
    /*crowding=*/0,
    /*outlier_share_weight=*/0.1,
    /*label_cost=*/5,
    /*label_cost_growth=*/0.5,
    /*neighbors=*/5,
    /*edge_weight=*/2.3,
    /*one_sided=*/0.39,
    /*outlier_edge=*/0.5,
    /*motion_weight=*/1,
    /*samples=*/100,
    /*reach=*/0.5,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.002,
    /*score_margin=*/0.3,
    /*steal_margin=*/2,
    /*min_contrast=*/2,
};

constexpr Tuning kFundamentals = {
    /*tail=*/1.1,
    /*scale_weight=*/1,
    /*inlier_cost=*/2.3,
    /*share_weight=*/0.05,
    /*share_floor=*/0.02,
    /*min_sigma=*/0.0005,
    /*max_sigma=*/0.006,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/6,
    /*isolation=*/0.75,
    /*crowding=*/0,
    /*outlier_share_weight=*/0.1,
    /*label_cost=*/-1,
    /*label_cost_growth=*/0.2,
    /*neighbors=*/8,
    /*edge_weight=*/1.3,
    /*one_sided=*/0.3,
    /*outlier_edge=*/0.5,
    /*motion_weight=*/2.9,
    /*samples=*/100,
    /*reach=*/0.5,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.001,
    /*score_margin=*/0,
    /*steal_margin=*/0.3,
    /*min_contrast=*/2,
};

constexpr Tuning kMotions = {
    /*tail=*/1.8,
    /*scale_weight=*/3.4,
    /*inlier_cost=*/7,
    /*share_weight=*/0.3,
    /*share_floor=*/0.02,
    /*min_sigma=*/0.0008,
    /*max_sigma=*/0.008,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/6,
    /*isolation=*/0.2,
    /*crowding=*/0,
    /*outlier_share_weight=*/0.1,
    /*label_cost=*/5,
    /*label_cost_growth=*/0.5,
    /*neighbors=*/5,
    /*edge_weight=*/2.3,
    /*one_sided=*/0.39,
    /*outlier_edge=*/0.5,
    /*motion_weight=*/1,
    /*samples=*/100,
    /*reach=*/0.5,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.002,
    /*score_margin=*/0.3,
    /*steal_margin=*/2,
    /*min_contrast=*/0,
};

constexpr Tuning kVanishingPoints = {
    /*tail=*/3,
    /*scale_weight=*/1,
    /*inlier_cost=*/1,
    /*share_weight=*/1,
    /*share_floor=*/0.01,
    /*min_sigma=*/0.0003,
    /*max_sigma=*/0.004,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/3,
    /*isolation=*/0,
    /*crowding=*/0,
    /*outlier_share_weight=*/1,
    /*label_cost=*/-2,
    /*label_cost_growth=*/0.5,
    /*neighbors=*/6,
    /*edge_weight=*/0.03,
    /*one_sided=*/0.5,
    /*outlier_edge=*/0.6,
    /*motion_weight=*/0,
    /*samples=*/100,
    /*reach=*/0.9,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.001,
    /*score_margin=*/0.3,
    /*steal_margin=*/1,
    /*min_contrast=*/2,
};

constexpr Tuning kPoses = {
    /*tail=*/1.8,
    /*scale_weight=*/3.4,
    /*inlier_cost=*/7,
    /*share_weight=*/0.3,
    /*share_floor=*/0.02,
    /*min_sigma=*/0.001,
    /*max_sigma=*/0.03,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/6,
    /*isolation=*/0.2,
    /*crowding=*/0,
    /*outlier_share_weight=*/0.1,
    /*label_cost=*/5,
    /*label_cost_growth=*/0.5,
    /*neighbors=*/5,
    /*edge_weight=*/2.3,
    /*one_sided=*/0.39,
    /*outlier_edge=*/0.5,
    /*motion_weight=*/1,
    /*samples=*/100,
    /*reach=*/0.5,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.002,
    /*score_margin=*/0.3,
    /*steal_margin=*/2,
    /*min_contrast=*/2,
};

}  // namespace

const Tuning& tuning_for(ModelType type) {
  switch (type) {
    case ModelType::kLine:
    case ModelType::kCircle:
      return kCurves;
    case ModelType::kHomography:
      return kHomographies;
    case ModelType::kFundamental:
      return kFundamentals;
    case ModelType::kMotion:
      return kMotions;
    case ModelType::kVanishingPoint:
      return kVanishingPoints;
    case ModelType::kPose:
      return kPoses;
    default:
      return kSurfaces;
  }
}

}  // namespace progx
