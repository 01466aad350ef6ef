#pragma once

#include <algorithm>
#include <vector>

#include "models/problem.h"
#include "scene/survey.h"

namespace progx {

// The spec of a flat region that no class of the fit has taken. It keeps its points from being
// tiled with arcs, and ends as outliers.
inline constexpr int kUnclassed = -1;

// In scene sizes. Neighbours are sought in single precision, so nothing is smoother than this.
inline constexpr double kLeastRoughness = 1e-6;

// A region that deviates by more roughnesses than this is warped.
inline constexpr double kUnwarped = 1.5;

// One that deviates by less than this share of its rounding lies in one row or layer of the grid.
inline constexpr double kOneLayer = 0.1;

// A fit to this many points beyond its parameters may by luck deviate half as much as the sensor
// does, and one to fewer far less.
inline constexpr double kLuckyPoints = 30;

// A structure and the points of a survey that it holds.
struct Region {
  Structure structure;       // its sigma is the deviation of the members, warp included
  double roughness = 0;      // the deviation within a neighbourhood, which is the sensor's noise
  double rounding = 0;       // the part of that which is due to a grid of coordinates
  double settled_scale = 0;  // scale() when it was last grown or merged
  double evidence = 0;       // against chance, as a share of what an instance needs
  int level = 0;             // of the survey, at which it is seen to be thin
  int reach = 0;             // the sparsest level at which it may take points
  bool sampled = false;      // it comes from the sampled search, which has fitted and labelled it
  std::vector<int> members;

  int size() const { return static_cast<int>(members.size()); }
  double scale() const { return std::max({structure.sigma, rounding, kLeastRoughness}); }
  bool is_one_layer() const { return structure.sigma < kOneLayer * rounding; }
  bool is_warped() const { return scale() > kUnwarped * roughness; }
};

// The regions of a survey. Label 0 is the outliers', and label k is region k - 1.
struct Regions {
  std::vector<Region> list;
  std::vector<int> labels;  // per point

  // The median roughness over the points of the grown regions, and their number; zeros if none.
  double typical_roughness = 0;
  double grown_points = 0;

  int size() const { return static_cast<int>(list.size()); }
  Region& operator[](int label) { return list[label - 1]; }
  const Region& operator[](int label) const { return list[label - 1]; }

  // Whether any of some points is in a region but this one. It does not branch, as most have none.
  bool has_rival(int label, const Level::Neighbors& points) const {
    int rivals = 0;
    for (const int point : points) {
      rivals |= labels[point] == label ? 0 : labels[point];
    }
    return rivals != 0;
  }

  // Whether the sampled search has chosen between a point's label and another, which it does more
  // finely than neighbourhoods can.
  bool were_weighed(int own, int other) const {
    return (*this)[other].sampled && (own == 0 || (*this)[own].sampled);
  }

  // The most that a fit's deviation may really be.
  double without_luck(double deviation, int spare_points) const {
    const double luck = kLuckyPoints / std::max(spare_points, 1);
    return std::max(deviation, std::min(typical_roughness, (1 + luck * luck) * deviation));
  }

  // Its members take the new label.
  void add(Region region) {
    list.push_back(std::move(region));
    for (const int point : list.back().members) {
      labels[point] = size();
    }
  }

  // Makes a region's members outliers.
  void release(int label) {
    for (const int point : (*this)[label].members) {
      labels[point] = 0;
    }
    (*this)[label].members.clear();
  }
};

}  // namespace progx
