# Maven's way into CMake, run with `cmake -P`.
#   STEP       `library` builds the JNI library; `tests` then builds and runs the C++ tests
#   PLATFORM   the platform to build for; HOST is the one that this runs on
#   BUILD      the build folder
#   RESOURCES  the folder that gets PLATFORM/jniprogx.gz
#   JNI_SOURCE, JAVA_HOME, WERROR  passed on to CMakeLists.txt
cmake_minimum_required(VERSION 3.21)

get_filename_component(root ${CMAKE_CURRENT_LIST_DIR} DIRECTORY)
cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)
if(DEFINED ENV{CMAKE_BUILD_PARALLEL_LEVEL})
  set(jobs $ENV{CMAKE_BUILD_PARALLEL_LEVEL})
endif()

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

function(configure)
  if(NOT EXISTS ${BUILD}/CMakeCache.txt)
    # GoogleTest is not fetched until the tests are asked for.
    set(first_time -DPROGX_TESTS=OFF)
    find_program(ninja ninja)
    if(ninja)
      list(APPEND first_time -G Ninja)
    elseif(CMAKE_HOST_WIN32)
      list(APPEND first_time -G "MinGW Makefiles")
    endif()
    if(NOT PLATFORM STREQUAL HOST)
      list(APPEND first_time --toolchain ${root}/build-native/toolchains/${PLATFORM}.cmake)
    endif()
  endif()
  run(${CMAKE_COMMAND} -S ${root} -B ${BUILD} ${first_time} -DPROGX_JNI_SOURCE=${JNI_SOURCE}
      -DPROGX_JAVA_HOME=${JAVA_HOME} -DPROGX_WERROR=${WERROR})
endfunction()

if(STEP STREQUAL library)
  configure()
  run(${CMAKE_COMMAND} --build ${BUILD} --parallel ${jobs} --target jniprogx)
  file(READ ${BUILD}/library-path.txt library)
  file(MAKE_DIRECTORY ${RESOURCES}/${PLATFORM})
  file(ARCHIVE_CREATE OUTPUT ${RESOURCES}/${PLATFORM}/jniprogx.gz PATHS ${library}
       FORMAT raw COMPRESSION GZip)
else()
  run(${CMAKE_COMMAND} ${BUILD} -DPROGX_TESTS=ON)
  run(${CMAKE_COMMAND} --build ${BUILD} --parallel ${jobs})
  run(${CMAKE_CTEST_COMMAND} --test-dir ${BUILD} --parallel ${jobs} --output-on-failure
      --no-tests=error --output-junit tests.xml)
endif()
