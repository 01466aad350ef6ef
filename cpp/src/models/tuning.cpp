#include "models/tuning.h"

namespace progx {
namespace {

constexpr Tuning kCurves = {
    /*tail=*/11.1,
    /*scale_weight=*/1,
    /*inlier_cost=*/1.34,
    /*share_weight=*/0.634,
    /*share_floor=*/0.028,
    /*min_sigma=*/3e-06,
    /*max_sigma=*/0.05,
    /*grain_weight=*/0.29,
    /*threshold_sigmas=*/2.96,
    /*isolation=*/1.5,
    /*crowding=*/0.0748,
    /*outlier_share_weight=*/0.414,
    /*label_cost=*/4,
    /*label_cost_growth=*/0.648,
    /*neighbors=*/8.68,
    /*edge_weight=*/0.174,
    /*one_sided=*/1.63,
    /*outlier_edge=*/0.662,
    /*motion_weight=*/0,
    /*samples=*/100,
    /*reach=*/0.822,
    /*hit_rate=*/0.07,
    /*patience=*/6,
    /*blur=*/0.00099,
    /*score_margin=*/2.01,
    /*steal_margin=*/-0.183,
    /*min_contrast=*/2,
};

constexpr Tuning kSurfaces = {
    /*tail=*/8.93,
    /*scale_weight=*/1,
    /*inlier_cost=*/2.41,
    /*share_weight=*/0.158,
    /*share_floor=*/0.00766,
    /*min_sigma=*/3e-06,
    /*max_sigma=*/0.05,
    /*grain_weight=*/0.29,
    /*threshold_sigmas=*/3,
    /*isolation=*/1.32,
    /*crowding=*/0.693,
    /*outlier_share_weight=*/0.367,
    /*label_cost=*/3.37,
    /*label_cost_growth=*/0.785,
    /*neighbors=*/9.06,
    /*edge_weight=*/0.449,
    /*one_sided=*/1.05,
    /*outlier_edge=*/0.785,
    /*motion_weight=*/0,
    /*samples=*/100,
    /*reach=*/0.531,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.00037,
    /*score_margin=*/1.67,
    /*steal_margin=*/0.388,
    /*min_contrast=*/2,
};

constexpr Tuning kHomographies = {
    /*tail=*/2.04,
    /*scale_weight=*/3.03,
    /*inlier_cost=*/7.07,
    /*share_weight=*/0.267,
    /*share_floor=*/0.0186,
    /*min_sigma=*/0.000577,
    /*max_sigma=*/0.00731,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/6,
    /*isolation=*/0.709,
    /*crowding=*/0.324,
    /*outlier_share_weight=*/0,
    /*label_cost=*/2.09,
    /*label_cost_growth=*/0.485,
    /*neighbors=*/4.85,
    /*edge_weight=*/2.5,
    /*one_sided=*/0.9,
    /*outlier_edge=*/0.543,
    /*motion_weight=*/0.993,
    /*samples=*/100,
    /*reach=*/0.354,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.00216,
    /*score_margin=*/-1.83,
    /*steal_margin=*/-0.155,
    /*min_contrast=*/2,
};

constexpr Tuning kFundamentals = {
    /*tail=*/1.31,
    /*scale_weight=*/0.875,
    /*inlier_cost=*/2.31,
    /*share_weight=*/0,
    /*share_floor=*/0.0327,
    /*min_sigma=*/0.000358,
    /*max_sigma=*/0.00515,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/6,
    /*isolation=*/0.762,
    /*crowding=*/0.0459,
    /*outlier_share_weight=*/0.15,
    /*label_cost=*/-1.19,
    /*label_cost_growth=*/0.121,
    /*neighbors=*/8.9,
    /*edge_weight=*/1.67,
    /*one_sided=*/1,
    /*outlier_edge=*/0.506,
    /*motion_weight=*/4.43,
    /*samples=*/100,
    /*reach=*/0.523,
    /*hit_rate=*/0.3,
    /*patience=*/3,
    /*blur=*/0.000655,
    /*score_margin=*/-0.349,
    /*steal_margin=*/0.357,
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
    /*tail=*/1.5,
    /*scale_weight=*/2,
    /*inlier_cost=*/3,
    /*share_weight=*/1,
    /*share_floor=*/0.02,
    /*min_sigma=*/0.001,
    /*max_sigma=*/0.06,
    /*grain_weight=*/0,
    /*threshold_sigmas=*/6,
    /*isolation=*/0.3,
    /*crowding=*/0,
    /*outlier_share_weight=*/0.7,
    /*label_cost=*/1,
    /*label_cost_growth=*/0.5,
    /*neighbors=*/5,
    /*edge_weight=*/0.5,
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
