# The shared library that the JVM loads. Maven sets PROGX_JNI_SOURCE to the entry points that
# JavaCPP generated from Bridge.java, and PROGX_JAVA_HOME to the JDK.

# The generated file ends in hooks that start JavaCPP's runtime, which the binding does not use.
# They stand between these two declarations.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROGX_JNI_SOURCE})
file(READ ${PROGX_JNI_SOURCE} generated)
string(FIND "${generated}" "JNIEXPORT jint JNICALL JNI_OnLoad" hooks)
string(REGEX MATCH "JNIEXPORT [a-z]+ JNICALL Java_org_progx_.*" entry_points "${generated}")
if(hooks EQUAL -1 OR NOT entry_points)
  message(FATAL_ERROR "${PROGX_JNI_SOURCE} is not laid out as JavaCPP 1.5 lays it out")
endif()
string(SUBSTRING "${generated}" 0 ${hooks} declarations)
file(CONFIGURE OUTPUT entry_points.cpp CONTENT "@declarations@@entry_points@" @ONLY)
set(entry_points ${CMAKE_CURRENT_BINARY_DIR}/entry_points.cpp)
set_source_files_properties(${entry_points} PROPERTIES COMPILE_OPTIONS -w)

# The host's jni_md.h serves every 64-bit target: it only names integer types.
file(GLOB machine_header ${PROGX_JAVA_HOME}/include/*/jni_md.h)
if(NOT machine_header)
  message(FATAL_ERROR "${PROGX_JAVA_HOME} has no JNI headers: run Maven on a JDK, not a JRE")
endif()
get_filename_component(machine_include "${machine_header}" DIRECTORY)

add_library(jniprogx MODULE ${entry_points} src/main/cpp/bridge.cpp src/main/cpp/result_sender.cpp)
target_include_directories(jniprogx PRIVATE src/main/cpp)
target_include_directories(jniprogx SYSTEM PRIVATE ${PROGX_JAVA_HOME}/include ${machine_include})
target_link_libraries(jniprogx PRIVATE progx)
if(APPLE)
  target_link_options(jniprogx PRIVATE LINKER:-dead_strip LINKER:-x)
else()
  target_link_options(jniprogx PRIVATE -static-libstdc++ -s
                      LINKER:--exclude-libs,ALL LINKER:--gc-sections)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(jniprogx PRIVATE LINKER:--no-undefined LINKER:-z,noexecstack)
endif()
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/library-path.txt CONTENT $<TARGET_FILE:jniprogx>)

if(WIN32 AND PROGX_TESTS)
  add_executable(load_check src/test/cpp/load_check.cpp)
endif()
