// One frame for each layout of input rows.
#pragma once

#include "progx/progx.h"
#include "scene/frames/frame.h"
#include "scene/frames/normalization.h"

namespace progx {

// Points of two or three dimensions.
class PointFrame final : public Frame {
 public:
  explicit PointFrame(const Input& sample);

  int dimension() const override { return dimension_; }
  double unit() const override { return space_.unit; }
  void embed(const double* input_rows, int count, double* rows) const override;
  int position_dimension() const override { return dimension_; }
  void locate(const double* row, float* position) const override;

  bool is_spatial() const override { return true; }

  const Normalization& space() const { return space_; }

 private:
  int dimension_;
  Normalization space_;
};

// Each image has its own centre, and both have one unit. Neighbours are near in the first image and
// move alike.
class MatchFrame final : public Frame {
 public:
  MatchFrame(const Input& sample, double displacement_weight);

  int dimension() const override { return 4; }
  double unit() const override { return first_.unit; }
  void embed(const double* input_rows, int count, double* rows) const override;
  int position_dimension() const override { return 4; }
  void locate(const double* row, float* position) const override;

  const Normalization& first() const { return first_; }
  const Normalization& second() const { return second_; }

 private:
  Normalization first_;
  Normalization second_;
  double displacement_weight_;
};

// An embedded row is a segment's midpoint, then the way from there to one end. Neighbours are near
// and parallel.
class SegmentFrame final : public Frame {
 public:
  explicit SegmentFrame(const Input& sample);

  int dimension() const override { return 4; }
  double unit() const override { return image_.unit; }
  void embed(const double* input_rows, int count, double* rows) const override;
  int position_dimension() const override { return 4; }
  void locate(const double* row, float* position) const override;
  double clutter_width(const double* row) const override;

  const Normalization& image() const { return image_; }

 private:
  Normalization image_;
};

// The image and the object each have a centre and a unit. Neighbours are near in both.
class CorrespondenceFrame final : public Frame {
 public:
  explicit CorrespondenceFrame(const Input& sample);

  int dimension() const override { return 5; }
  double unit() const override { return image_.unit; }
  void embed(const double* input_rows, int count, double* rows) const override;
  int position_dimension() const override { return 5; }
  void locate(const double* row, float* position) const override;
  std::vector<float> row_weights(const double* rows, int count) const override;

  const Normalization& image() const { return image_; }
  const Normalization& object() const { return object_; }

 private:
  Normalization image_;
  Normalization object_;
};

}  // namespace progx
