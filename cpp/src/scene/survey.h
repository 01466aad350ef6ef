#pragma once

#include <memory>
#include <vector>

#include "parallel/budget.h"
#include "scene/frames/frame.h"
#include "scene/patch.h"
#include "scene/row_keys.h"
#include "scene/scatter.h"

namespace progx {

// The points whose index is a multiple of `stride`, which are an even sample of all, and their
// neighbourhoods among themselves.
struct Level {
  struct Neighbors {
    const int* first;
    const int* last;
    const int* begin() const { return first; }
    const int* end() const { return last; }
  };

  int stride = 1;
  int degree = 0;
  std::vector<int> neighbors;  // `degree` for each point, nearest first
  std::vector<Patch> patches;

  int size() const { return static_cast<int>(patches.size()); }

  // A point of a denser level has the slot of one near it.
  int slot(int point) const { return stride == 1 ? point : point / stride; }

  const Patch& patch(int point) const { return patches[slot(point)]; }

  Neighbors around(int point) const {
    const int* first = neighbors.data() + static_cast<std::ptrdiff_t>(slot(point)) * degree;
    return {first, first + degree};
  }
};

// All the distinct points of a 2D or 3D input, and what their neighbourhoods look like at each
// scale. A sparser level sees across the noise of a dense scan, its scan lines and its steps in
// depth.
struct Survey {
  Points points;
  std::vector<int> point_of_row;  // -1 for a row that is not finite, or far beyond the scene
  std::vector<Vec3> normals;      // the caller's, of length 1 or 0; or none
  Grid grid;
  std::vector<Level> levels;  // the first has every point

  int size() const { return points.size(); }
  int dimension() const { return points.dimension(); }
  int depth() const { return static_cast<int>(levels.size()); }
  Vec3 at(int point) const { return point_at(points, point); }
};

// Of some points, row by row, as a KdTree takes them.
std::vector<float> positions_of(const Points& points, const std::vector<int>& chosen);

// Null if the rows are too few for a neighbourhood, or the budget is spent on the way.
std::unique_ptr<Survey> make_survey(const Input& input, const Frame& frame, const RowKeys& keys,
                                    Workers& workers, Budget& budget);

}  // namespace progx
