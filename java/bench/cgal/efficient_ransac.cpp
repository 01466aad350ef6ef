// Runs CGAL's Efficient RANSAC on one cloud, on one thread, and prints the milliseconds taken by
// the normals and by the detection. Files hold raw numbers in the machine's byte order:
// FOLDER/points (x y z, doubles) is read; FOLDER/normals (the same) and FOLDER/labels (int32) are
// written.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Shape_detection/Efficient_RANSAC.h>
#include <CGAL/pca_estimate_normals.h>
#include <CGAL/property_map.h>

#include <array>
#include <chrono>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <string>
#include <tuple>
#include <vector>

namespace {

namespace detection = CGAL::Shape_detection;

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Row = std::tuple<Kernel::Point_3, Kernel::Vector_3, int>;  // CGAL reorders the rows
using PointMap = CGAL::Nth_of_tuple_property_map<0, Row>;
using NormalMap = CGAL::Nth_of_tuple_property_map<1, Row>;
using Traits = detection::Efficient_RANSAC_traits<Kernel, std::vector<Row>, PointMap, NormalMap>;
using Ransac = detection::Efficient_RANSAC<Traits>;
using Triple = std::array<double, 3>;

std::vector<Row> read_rows(const std::filesystem::path& file) {
  std::ifstream in(file, std::ios::binary);
  std::vector<Row> rows;
  for (Triple p; in.read(reinterpret_cast<char*>(p.data()), sizeof p);) {
    rows.emplace_back(Kernel::Point_3(p[0], p[1], p[2]), CGAL::NULL_VECTOR, rows.size());
  }
  return rows;
}

template <class Value>
void write(const std::filesystem::path& file, const std::vector<Value>& values) {
  std::ofstream out(file, std::ios::binary);
  out.exceptions(std::ios::failbit | std::ios::badbit);
  out.write(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value));
}

template <class Work>
double millis_of(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
      .count();
}

void add_shapes(const std::string& names, Ransac& ransac) {
  if (names.find("plane") != std::string::npos) {
    ransac.add_shape_factory<detection::Plane<Traits>>();
  }
  if (names.find("cylinder") != std::string::npos) {
    ransac.add_shape_factory<detection::Cylinder<Traits>>();
  }
  if (names.find("sphere") != std::string::npos) {
    ransac.add_shape_factory<detection::Sphere<Traits>>();
  }
}

void write_answer(const std::filesystem::path& folder, const std::vector<Row>& rows,
                  const Ransac& ransac) {
  std::vector<Triple> normals(rows.size());
  for (const auto& [point, normal, index] : rows) {
    normals[index] = {normal.x(), normal.y(), normal.z()};
  }
  std::vector<std::int32_t> labels(rows.size());
  int label = 0;
  for (const auto& shape : ransac.shapes()) {
    ++label;
    for (const std::size_t row : shape->indices_of_assigned_points()) {
      labels[std::get<2>(rows[row])] = label;
    }
  }
  write(folder / "normals", normals);
  write(folder / "labels", labels);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 10) {
    std::cerr << "usage: efficient_ransac FOLDER SHAPES NEIGHBORS EPSILON CLUSTER_EPSILON "
                 "NORMAL_THRESHOLD MIN_POINTS PROBABILITY SEED\n";
    return 2;
  }
  const std::filesystem::path folder = argv[1];
  const int neighbors = std::stoi(argv[3]);
  Ransac::Parameters parameters;
  parameters.epsilon = std::stod(argv[4]);
  parameters.cluster_epsilon = std::stod(argv[5]);
  parameters.normal_threshold = std::stod(argv[6]);
  parameters.min_points = std::stoi(argv[7]);
  parameters.probability = std::stod(argv[8]);
  CGAL::get_default_random() = CGAL::Random(std::stoi(argv[9]));

  std::vector<Row> rows = read_rows(folder / "points");
  const double normals = millis_of([&] {
    CGAL::pca_estimate_normals<CGAL::Sequential_tag>(
        rows, neighbors, CGAL::parameters::point_map(PointMap()).normal_map(NormalMap()));
  });
  Ransac ransac;
  add_shapes(argv[2], ransac);
  const double detection = millis_of([&] {
    ransac.set_input(rows);
    ransac.detect(parameters);
  });
  write_answer(folder, rows, ransac);
  std::cout << normals << ' ' << detection << '\n';
}
