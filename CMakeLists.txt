# ESP-IDF reads a component twice: as a script, and then as a subdirectory. If another component
# adds this folder, it is an ordinary library. A component must do with the SDK's CMake, which may
# be as old as 3.16, so this comes first.
if(ESP_PLATFORM AND (CMAKE_SCRIPT_MODE_FILE OR COMPONENT_DIR STREQUAL CMAKE_CURRENT_LIST_DIR))
  idf_component_register(INCLUDE_DIRS include)
  return()
endif()

cmake_minimum_required(VERSION 3.21)

file(STRINGS include/twisted/platform/version.hpp twisted_version REGEX "^#define TWISTED_VERSION_")
list(TRANSFORM twisted_version REPLACE ".* " "")
list(JOIN twisted_version . twisted_version)
project(twisted VERSION ${twisted_version} LANGUAGES CXX
        DESCRIPTION "Signed permutations, each one twist from the last")

# ESP-IDF replaces project() by a function, after which PROJECT_IS_TOP_LEVEL is the firmware's.
set(twisted_is_top_level OFF)
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  set(twisted_is_top_level ON)
endif()

option(TWISTED_BUILD_TESTS "Build twisted's tests" ${twisted_is_top_level})
option(TWISTED_BUILD_EXAMPLES "Build twisted's examples and its program" ${twisted_is_top_level})
option(TWISTED_INSTALL "Give twisted install rules" ${twisted_is_top_level})

include(GNUInstallDirs)

add_library(twisted INTERFACE)
add_library(twisted::twisted ALIAS twisted)
target_compile_features(twisted INTERFACE cxx_std_20)
target_include_directories(twisted INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

include(.cmake/components.cmake)
twisted_add_component(hana GLOBAL)
twisted_add_component(parallel GLOBAL)
twisted_add_component(module)

set(twisted_single_header ${PROJECT_BINARY_DIR}/single_include/twisted/twisted.hpp)
add_custom_target(twisted_single_header
  COMMAND ${CMAKE_COMMAND} -DINCLUDE_DIR=${PROJECT_SOURCE_DIR}/include -DVERSION=${PROJECT_VERSION}
          -DOUTPUT=${twisted_single_header} -P ${PROJECT_SOURCE_DIR}/.cmake/single_header.cmake
  COMMENT "Writing ${twisted_single_header}" VERBATIM)

set(twisted_arduino ${PROJECT_BINARY_DIR}/twisted-${PROJECT_VERSION}-arduino.zip)
add_custom_target(twisted_arduino
  COMMAND ${CMAKE_COMMAND} -DSOURCE_DIR=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION}
          -DOUTPUT=${twisted_arduino} -P ${PROJECT_SOURCE_DIR}/.cmake/arduino/archive.cmake
  COMMENT "Writing ${twisted_arduino}" VERBATIM)

if(TWISTED_BUILD_TESTS OR TWISTED_BUILD_EXAMPLES)
  include(.cmake/development.cmake)
endif()
if(TWISTED_BUILD_TESTS)
  enable_language(C)
  enable_testing()
endif()
if(TWISTED_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()
if(TARGET twisted_cli)
  add_executable(twisted::cli ALIAS twisted_cli)
  set_target_properties(twisted_cli PROPERTIES EXPORT_NAME cli)
endif()
if(TWISTED_BUILD_TESTS)
  add_subdirectory(tests)
endif()
if(TWISTED_INSTALL)
  include(.cmake/install.cmake)
endif()
