#include "scene/scene.h"

#include <algorithm>
#include <cmath>

#include "scene/embedding.h"
#include "scene/normals.h"

namespace progx {
namespace {

// Enough for the graph, for the smallest neighbourhood of a sample, and for a normal.
constexpr int kNeighbors = 12;

// Points in one task of the neighbour search.
constexpr int kChunk = 128;

std::vector<float> positions_of(const Points& points, const Frame& frame) {
  const std::size_t dimension = frame.position_dimension();
  std::vector<float> positions(points.size() * dimension);
  for (int i = 0; i < points.size(); ++i) {
    frame.locate(points.row(i), &positions[i * dimension]);
  }
  return positions;
}

void find_neighbors(const Input& input, bool estimate, Workers& workers, Budget& budget,
                    Scene& scene) {
  if (estimate || input.normals != nullptr) {
    scene.points.add_normals();
  }
  scene.neighbor_count = std::min(kNeighbors, scene.size() - 1);
  scene.neighbors.resize(static_cast<std::size_t>(scene.size()) * scene.neighbor_count);
  scene.squared_distances.resize(scene.neighbors.size());
  workers.for_each((scene.size() + kChunk - 1) / kChunk, [&](int chunk, int worker) {
    if (budget.spent(worker)) {
      return;
    }
    const int first = chunk * kChunk;
    const int last = std::min(first + kChunk, scene.size());
    const std::ptrdiff_t offset = static_cast<std::ptrdiff_t>(first) * scene.neighbor_count;
    scene.tree->nearest_neighbors(first, last, scene.neighbor_count,
                                  scene.neighbors.data() + offset,
                                  scene.squared_distances.data() + offset);
    for (int i = first; i < last && scene.points.has_normals(); ++i) {
      double* normal = scene.points.normal(i);
      if (const std::optional<Vec3> given = given_normal(input, scene.rows[i])) {
        write(*given, normal);
      } else if (estimate) {
        estimate_normal(scene.points, scene.neighbors_of(i), scene.neighbor_count, normal);
      }
    }
  });
}

}  // namespace

std::unique_ptr<Scene> make_scene(const Input& input, const Frame& frame, const RowSample& sample,
                                  bool estimate_normals, Workers& workers, Budget& budget) {
  budget.enter(Stage::kNeighborhoods);
  std::vector<int> rows = sample.rows;
  const Points drawn = embed(input, frame, rows);
  if (drawn.size() < 2 || budget.spent()) {
    return nullptr;
  }
  auto scene = std::make_unique<Scene>();
  scene->rows_per_point = sample.rows_per_point;
  scene->position_dimension = frame.position_dimension();
  scene->tree =
      std::make_unique<KdTree>(positions_of(drawn, frame), scene->position_dimension, workers);
  scene->points = Points(drawn.size(), drawn.dimension());
  scene->rows.resize(rows.size());
  scene->shuffled.resize(rows.size());
  for (int rank = 0; rank < drawn.size(); ++rank) {
    const int index = scene->tree->order()[rank];
    std::copy_n(drawn.row(index), drawn.dimension(), scene->points.row(rank));
    scene->rows[rank] = rows[index];
    scene->shuffled[index] = rank;
  }
  scene->points.fill_columns();
  scene->positions = positions_of(scene->points, frame);
  find_neighbors(input, estimate_normals, workers, budget, *scene);
  return budget.spent() ? nullptr : std::move(scene);
}

}  // namespace progx
