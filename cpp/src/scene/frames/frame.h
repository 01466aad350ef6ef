#pragma once

#include <vector>

namespace progx {

inline constexpr int kMaxPositionDimension = 8;

// Takes input rows to the coordinates in which a fit works: centred, and scaled so that the scene
// is as spread as a uniform square or cube of side 1. Residuals are then shares of the scene's
// size.
class Frame {
 public:
  virtual ~Frame() = default;

  // Of an embedded row.
  virtual int dimension() const = 0;

  // The length of a residual of 1, in the caller's units.
  virtual double unit() const = 0;

  virtual void embed(const double* input_rows, int count, double* rows) const = 0;

  // The space in which neighbours are sought, of 2 to kMaxPositionDimension dimensions.
  virtual int position_dimension() const = 0;

  virtual void locate(const double* row, float* position) const = 0;

  // Whether a residual is a distance in that very space, so that a band around a model is a part of
  // the scene.
  virtual bool is_spatial() const { return false; }

  // The width over which this row's residual would spread if the row were clutter. A small residual
  // is evidence only against that.
  virtual double clutter_width(const double* /*row*/) const { return 1; }

  // How far each of these embedded rows is to be believed, from 0 to 1; empty if all are alike.
  virtual std::vector<float> row_weights(const double* /*rows*/, int /*count*/) const { return {}; }
};

}  // namespace progx
