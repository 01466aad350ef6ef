# A dependency is the installed one, else the distribution's package unpacked into the build
# folder, else a pinned archive. None of the three needs root.

option(PROGX_USE_INSTALLED "Take Eigen and GoogleTest from the system when it has them" ON)
set(PROGX_DOWNLOADS ${PROJECT_BINARY_DIR}/downloads CACHE PATH "Where dependencies are unpacked")

# Sets `result` to a folder of sources that holds the file `marker`.
function(progx_fetch result)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "MARKER;PACKAGE;PACKAGE_FOLDER;URL;SHA256;URL_FOLDER" "")
  set(unpacked ${PROGX_DOWNLOADS}/${arg_PACKAGE}/${arg_PACKAGE_FOLDER})
  set(extracted ${PROGX_DOWNLOADS}/${arg_URL_FOLDER})

  if(NOT EXISTS ${unpacked}/${arg_MARKER} AND NOT EXISTS ${extracted}/${arg_MARKER})
    message(STATUS "Unpacking the package ${arg_PACKAGE}")
    execute_process(
      COMMAND sh ${PROJECT_SOURCE_DIR}/build-native/unpack-packages
              ${PROGX_DOWNLOADS}/${arg_PACKAGE} ${arg_PACKAGE}
      OUTPUT_QUIET ERROR_VARIABLE package_error)
  endif()
  if(EXISTS ${unpacked}/${arg_MARKER})
    set(${result} ${unpacked} PARENT_SCOPE)
    return()
  endif()

  if(NOT EXISTS ${extracted}/${arg_MARKER})
    message(STATUS "Downloading ${arg_URL}")
    file(DOWNLOAD ${arg_URL} ${extracted}.tar.gz TLS_VERIFY ON INACTIVITY_TIMEOUT 60 STATUS status)
    list(POP_FRONT status failed)
    if(failed)
      message(FATAL_ERROR "Install ${arg_PACKAGE}: its package could not be unpacked "
                          "(${package_error}) and ${arg_URL} gave ${status}")
    endif()
    file(SHA256 ${extracted}.tar.gz checksum)
    if(NOT checksum STREQUAL arg_SHA256)
      message(FATAL_ERROR "${arg_URL} should have SHA-256 ${arg_SHA256}, but has ${checksum}")
    endif()
    file(ARCHIVE_EXTRACT INPUT ${extracted}.tar.gz DESTINATION ${PROGX_DOWNLOADS})
  endif()
  set(${result} ${extracted} PARENT_SCOPE)
endfunction()

# Defines the target progx_eigen.
function(progx_find_eigen)
  if(PROGX_USE_INSTALLED)
    # Headers serve every target, so a cross build takes the host's.
    find_path(headers signature_of_eigen3_matrix_library PATH_SUFFIXES eigen3
              PATHS /usr/include /usr/local/include /opt/homebrew/include
              NO_CMAKE_FIND_ROOT_PATH NO_CACHE)
  endif()
  if(NOT headers)
    progx_fetch(headers MARKER Eigen/Core
      PACKAGE libeigen3-dev PACKAGE_FOLDER usr/include/eigen3
      URL https://gitlab.com/libeigen/eigen/-/archive/3.4.0/eigen-3.4.0.tar.gz URL_FOLDER eigen-3.4.0
      SHA256 8586084f71f9bde545ee7fa6d00288b264a2b7ac3607b974e54d13e7162c1c72)
  endif()
  add_library(progx_eigen INTERFACE)
  target_include_directories(progx_eigen SYSTEM INTERFACE ${headers})
  # Refuses the few parts of Eigen that are under the LGPL.
  target_compile_definitions(progx_eigen INTERFACE EIGEN_MPL2_ONLY)
endfunction()

# Defines the target GTest::gtest_main.
function(progx_find_googletest)
  if(PROGX_USE_INSTALLED AND NOT CMAKE_CROSSCOMPILING)
    find_package(GTest CONFIG QUIET)
  endif()
  if(GTest_FOUND)
    return()
  endif()
  progx_fetch(sources MARKER googletest/src/gtest-all.cc
    PACKAGE googletest PACKAGE_FOLDER usr/src/googletest
    URL https://github.com/google/googletest/archive/refs/tags/v1.14.0.tar.gz
    URL_FOLDER googletest-1.14.0
    SHA256 8ad598c73ad796e0d8280b082cebd82a630d73e73cd3c70057938a6501bba5d7)
  set(root ${sources}/googletest)
  add_library(progx_gtest STATIC ${root}/src/gtest-all.cc ${root}/src/gtest_main.cc)
  target_include_directories(progx_gtest SYSTEM PUBLIC ${root}/include PRIVATE ${root})
  target_compile_options(progx_gtest PRIVATE -O0 -w)
  target_link_libraries(progx_gtest PUBLIC Threads::Threads)
  add_library(GTest::gtest_main ALIAS progx_gtest)
endfunction()
