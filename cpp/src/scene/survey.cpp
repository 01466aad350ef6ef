#include "scene/survey.h"

#include <algorithm>
#include <numeric>

#include "graph/kd_tree.h"
#include "scene/embedding.h"
#include "scene/local_order.h"
#include "scene/normals.h"
#include "scene/random.h"
#include "scene/turned_grid.h"

namespace progx {
namespace {

// The neighbours of a point on a curve and on a surface, and by how much each level thins the last.
constexpr int kCurveDegree = 6;
constexpr int kSurfaceDegree = 12;
constexpr int kCurveThinning = 2;
constexpr int kSurfaceThinning = 3;

// Points in one task.
constexpr int kSurveyChunk = 512;

// The same scan line, seen from the next level, is at most this much broader.
constexpr double kRibbonGrowth = 1.3;

// The ranks of a kd-tree, with a random one of each group of close points brought to its front, and
// so on for groups of groups. A fixed choice would keep time with rows of pixels or scan lines.
std::vector<int> nested_order(int count, int thinning) {
  std::vector<int> ranks(count);
  std::iota(ranks.begin(), ranks.end(), 0);
  Random random(0, 0, 0);
  for (int stride = 1; stride * thinning <= count; stride *= thinning) {
    for (int first = 0; first + stride * thinning <= count; first += stride * thinning) {
      std::swap(ranks[first], ranks[first + stride * random.below(thinning)]);
    }
  }
  return ranks;
}

class Surveyor {
 public:
  Surveyor(int dimension, Workers& workers, Budget& budget)
      : dimension_(dimension),
        degree_(dimension == 2 ? kCurveDegree : kSurfaceDegree),
        thinning_(dimension == 2 ? kCurveThinning : kSurfaceThinning),
        workers_(workers),
        budget_(budget) {}

  // Puts the points in their order, and leaves the tree of all of them. False if there is no survey
  // to make.
  bool begin(const Input& input, const Frame& frame, const RowKeys& keys) {
    std::vector<int> rows;
    for (int row = 0; row < input.count; ++row) {
      if (keys.usable(row)) {
        rows.push_back(row);
      }
    }
    const Points all = embed(input, frame, rows);
    const LocalOrder order = local_order(all, rows, keys);
    const int count = static_cast<int>(order.points.size());
    if (count <= degree_ || budget_.spent()) {
      return false;
    }
    tree_ = std::make_unique<KdTree>(positions_of(all, order.points), dimension_, workers_);
    const std::vector<int> ranks = nested_order(count, thinning_);
    survey_->points = Points(count, dimension_);
    point_of_rank_.resize(count);
    std::vector<int> point_of_place(count);
    for (int point = 0; point < count; ++point) {
      const int place = tree_->order()[ranks[point]];
      std::copy_n(all.row(order.points[place]), dimension_, survey_->points.row(point));
      if (input.normals != nullptr) {
        survey_->normals.push_back(given_normal(input, rows[order.points[place]]).value_or(Vec3{}));
      }
      point_of_rank_[ranks[point]] = point;
      point_of_place[place] = point;
    }
    survey_->point_of_row.assign(input.count, -1);
    for (int i = 0; i < all.size(); ++i) {
      survey_->point_of_row[rows[i]] = point_of_place[order.places[i]];
    }
    return true;
  }

  std::unique_ptr<Survey> finish() && {
    survey_->grid = Grid(survey_->points);
    add_level(1);
    std::optional<Grid> turned =
        dimension_ == 3 ? turned_grid(survey_->points, survey_->levels[0].patches) : std::nullopt;
    if (turned) {
      survey_->grid = std::move(*turned);
      measure_patches(survey_->levels[0]);
    }
    for (int stride = thinning_; survey_->size() / stride > degree_ && !budget_.spent();
         stride *= thinning_) {
      thin(stride);
      add_level(stride);
    }
    if (budget_.spent()) {
      return nullptr;
    }
    for (int depth = survey_->depth() - 2; depth >= 0; --depth) {
      mark_ribbons(survey_->levels[depth], survey_->levels[depth + 1]);
    }
    return std::move(survey_);
  }

 private:
  void thin(int stride) {
    std::vector<int> kept;
    for (int point = 0; point < survey_->size(); point += stride) {
      kept.push_back(point);
    }
    tree_ = std::make_unique<KdTree>(positions_of(survey_->points, kept), dimension_, workers_);
    point_of_rank_ = tree_->order();
    for (int& point : point_of_rank_) {
      point *= stride;
    }
  }

  void add_level(int stride) {
    const int count = static_cast<int>(point_of_rank_.size());
    const std::size_t degree = degree_;
    Level level{stride, degree_, std::vector<int>(count * degree), std::vector<Patch>(count)};
    in_chunks(count, [&](int first, int last) {
      std::vector<int> ranks((last - first) * degree);
      std::vector<float> squared(ranks.size());
      tree_->nearest_neighbors(first, last, degree_, ranks.data(), squared.data());
      for (int rank = first; rank < last; ++rank) {
        const int point = point_of_rank_[rank];
        int* neighbors = &level.neighbors[level.slot(point) * degree];
        for (std::size_t k = 0; k < degree; ++k) {
          neighbors[k] = point_of_rank_[ranks[(rank - first) * degree + k]];
        }
      }
    });
    measure_patches(level);
    survey_->levels.push_back(std::move(level));
  }

  void measure_patches(Level& level) {
    in_chunks(level.size(), [&](int first, int last) {
      for (int slot = first; slot < last; ++slot) {
        const int point = slot * level.stride;
        level.patches[slot] =
            patch_of(survey_->points, survey_->grid, point, level.around(point).first, degree_);
      }
    });
  }

  // As far as the budget goes.
  template <class Work>
  void in_chunks(int count, Work work) {
    workers_.for_each((count + kSurveyChunk - 1) / kSurveyChunk, [&](int chunk, int worker) {
      if (!budget_.spent(worker)) {
        work(chunk * kSurveyChunk, std::min((chunk + 1) * kSurveyChunk, count));
      }
    });
  }

  // From close by, a noisy scan line can look as broad as it is long.
  static void mark_ribbons(Level& level, const Level& sparser) {
    for (int slot = 0; slot < level.size(); ++slot) {
      Patch& patch = level.patches[slot];
      const Patch& wider = sparser.patch(slot * level.stride);
      if (patch.is_sheet() && wider.is_narrow() && wider.breadth < kRibbonGrowth * patch.breadth) {
        patch.shape = Shape::kRibbon;
      }
    }
  }

  int dimension_;
  int degree_;
  int thinning_;
  Workers& workers_;
  Budget& budget_;
  std::unique_ptr<Survey> survey_ = std::make_unique<Survey>();
  std::unique_ptr<KdTree> tree_;  // of the level in hand
  std::vector<int> point_of_rank_;
};

}  // namespace

std::vector<float> positions_of(const Points& points, const std::vector<int>& chosen) {
  const std::size_t dimension = points.dimension();
  std::vector<float> positions(chosen.size() * dimension);
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    for (std::size_t c = 0; c < dimension; ++c) {
      positions[i * dimension + c] = static_cast<float>(points.row(chosen[i])[c]);
    }
  }
  return positions;
}

std::unique_ptr<Survey> make_survey(const Input& input, const Frame& frame, const RowKeys& keys,
                                    Workers& workers, Budget& budget) {
  budget.enter(Stage::kNeighborhoods);
  Surveyor surveyor(input.dimension, workers, budget);
  if (!surveyor.begin(input, frame, keys)) {
    return nullptr;
  }
  return std::move(surveyor).finish();
}

}  // namespace progx
