# The CGAL peer of the benchmark. CGAL's shape detection is under the GPL, so this program is built
# only on request and is never part of anything shipped.
cmake_minimum_required(VERSION 3.21)
project(efficient_ransac LANGUAGES CXX)

set(CMAKE_BUILD_TYPE Release)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
find_package(CGAL REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
include(CGAL_Eigen3_support)

add_executable(efficient_ransac efficient_ransac.cpp)
target_link_libraries(efficient_ransac PRIVATE CGAL::CGAL CGAL::Eigen3_support)
