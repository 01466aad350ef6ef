cmake_minimum_required(VERSION 3.21)
set(CMAKE_OSX_DEPLOYMENT_TARGET 11.0 CACHE STRING "The oldest macOS to run on")
project(progx VERSION 0.1.0 LANGUAGES CXX)

option(PROGX_TESTS "Build the tests" ON)
option(PROGX_BENCHMARKS "Build the benchmarks" ON)
option(PROGX_WERROR "Treat warnings as errors" OFF)
set(PROGX_SANITIZE "" CACHE STRING "Sanitizers to build with: address,undefined or thread")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/build-native/cmake)
include(CompilerSettings)
include(Dependencies)
include(Kernels)

find_package(Threads REQUIRED)
progx_find_eigen()

set(kernel_source ${PROJECT_SOURCE_DIR}/cpp/src/kernels/kernel_table.cpp)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS cpp/src/*.cpp cpp/include/*.h)
list(REMOVE_ITEM sources ${kernel_source})

add_library(progx STATIC ${sources})
set_target_properties(progx PROPERTIES LINKER_LANGUAGE CXX)
target_include_directories(progx PUBLIC cpp/include cpp/src)
target_link_libraries(progx PUBLIC progx_eigen Threads::Threads)
file(GLOB kernel_source CONFIGURE_DEPENDS ${kernel_source})
if(kernel_source)
  progx_add_kernels(progx ${kernel_source})
endif()

if(PROGX_JNI_SOURCE)
  add_subdirectory(java/native)
endif()

file(GLOB_RECURSE tests CONFIGURE_DEPENDS cpp/test/*.cpp)
if(PROGX_TESTS AND tests)
  progx_find_googletest()
  add_executable(progx_tests ${tests})
  target_include_directories(progx_tests PRIVATE cpp/test)
  # Compiling the tests takes longer than running them.
  target_compile_options(progx_tests PRIVATE $<IF:$<BOOL:${PROGX_SANITIZE}>,-O0,-O1>)
  target_link_libraries(progx_tests PRIVATE progx GTest::gtest_main)

  enable_testing()
  include(GoogleTest)
  get_filename_component(data ${PROJECT_SOURCE_DIR}/../shared/data ABSOLUTE)
  gtest_discover_tests(progx_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120
                       PROPERTIES ENVIRONMENT PROGX_DATA=${data})
endif()

if(PROGX_BENCHMARKS)
  file(GLOB benchmarks CONFIGURE_DEPENDS cpp/bench/*.cpp)
  foreach(source IN LISTS benchmarks)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE progx)
  endforeach()
endif()
