// Generated inputs with known labels, and a way into the stages of a fit.
#pragma once

#include <array>
#include <memory>
#include <random>
#include <vector>

#include "evidence/energy.h"
#include "progx/progx.h"
#include "scene/row_keys.h"

namespace progx {

using Triple = std::array<double, 3>;

// Rows of two or three coordinates. Each structure that is added gets the next label.
class Drawing {
 public:
  explicit Drawing(int dimension) : dimension_(dimension) {}

  // The points corner + s u + t v, for s and t in [0, 1]; a segment if v is zero.
  Drawing& patch(const Triple& corner, const Triple& u, const Triple& v, int count, double noise);

  // Around the z direction, from z = 0 to 1.
  Drawing& pole(double x, double y, double radius, int count, double noise);

  // In the unit square or cube.
  Drawing& clutter(int count);

  void add(const Triple& point, int label);

  Input input() const;
  const std::vector<int>& truth() const { return truth_; }

  // The number of true structures that have over half of their points in an instance of their own.
  int found_by(const Result& result) const;

 private:
  double uniform();
  Triple shaken(Triple point, double noise);

  int dimension_;
  int structures_ = 0;
  std::mt19937_64 random_{7};
  std::vector<double> coordinates_;
  std::vector<int> truth_;
};

// Lines that cross in a star, among as many outliers.
Drawing star(int lines);

// A floor, a wall and a pole, with a fifth of the points outliers.
Drawing room(int points);

std::vector<ModelSpec> specs_of(const std::vector<ModelType>& types);

// A whole input as one scene, with all that the stages of a fit need.
struct Stages {
  Stages(const Input& rows, const std::vector<ModelType>& types, const Options& chosen = {});

  Input input;
  std::vector<ModelSpec> specs;
  Options options;
  Workers workers{1};
  Budget budget;
  Geometry geometry;
  Problem problem;
  std::unique_ptr<Scene> scene;
  std::unique_ptr<Energy> energy;
};

}  // namespace progx
