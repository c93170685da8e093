find_package(doctest QUIET)
find_package(Boost 1.74 CONFIG QUIET)
find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
foreach(needed doctest Boost Python3)
  if(NOT ${needed}_FOUND)
    message(FATAL_ERROR "The tests need doctest, the Boost headers and Python 3, but "
                        "${needed} is missing. Install it, or pass -DTWISTED_BUILD_TESTS=OFF.")
  endif()
endforeach()

# These are optional. A test that needs one is skipped without it.
find_package(fmt QUIET)
find_package(Eigen3 CONFIG QUIET)
find_package(glm CONFIG QUIET)
find_package(range-v3 CONFIG QUIET)
# Debian has OpenCV's CMake package only with all of its modules.
find_path(armadillo_headers armadillo)
find_path(opencv_headers opencv2/core.hpp PATH_SUFFIXES opencv4 opencv5)
find_library(opencv_core opencv_core)
find_package(xtensor CONFIG QUIET)
if(armadillo_headers AND opencv_headers AND opencv_core AND xtensor_FOUND)
  add_library(matrix_libraries INTERFACE IMPORTED)
  target_include_directories(matrix_libraries INTERFACE ${armadillo_headers} ${opencv_headers})
  target_link_libraries(matrix_libraries INTERFACE xtensor ${opencv_core})
endif()

# The conformance suite runs under the address sanitizer, or else without it and says so. An older
# sanitizer fails to start on newer kernels if the program is position-independent.
include(CheckSourceRuns)
if(NOT MSVC)
  set(CMAKE_REQUIRED_FLAGS -fsanitize=address)
  set(CMAKE_REQUIRED_LINK_OPTIONS -fsanitize=address -no-pie)
  check_source_runs(CXX "int main() {}" has_address_sanitizer)
endif()
if(has_address_sanitizer)
  add_library(address_sanitizer INTERFACE IMPORTED)
  target_compile_options(address_sanitizer INTERFACE ${CMAKE_REQUIRED_FLAGS})
  target_link_options(address_sanitizer INTERFACE ${CMAKE_REQUIRED_LINK_OPTIONS})
  set(address_sanitizer address_sanitizer)
else()
  twisted_skip(conformance/address_sanitizer "its run-time library (for Clang, libclang-rt-dev)")
endif()

if(MSVC OR CMAKE_SIZEOF_VOID_P LESS 8)
  twisted_skip(core/int128 "a compiler that has __int128. The other tests use Boost's uint128_t")
endif()

add_library(test_support OBJECT support/main.cpp)
target_link_libraries(test_support PUBLIC doctest::doctest Boost::headers twisted::twisted)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                           TWISTED_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_compile_options(test_support PRIVATE ${twisted_unoptimised})
if(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 22)
  target_compile_options(test_support PUBLIC -Wno-c2y-extensions)  # doctest uses __COUNTER__
endif()

add_custom_target(unit_tests)

# twisted_test(path [OPTIMISED] [SYSTEM_ABI] [LIBRARIES ...])
#   OPTIMISED    uses the build's optimisation. The others use -O0, because they would spend far
#                longer compiling than running.
#   SYSTEM_ABI   links a compiled C++ library, and so is left out of ONLY=unit, which CI also runs
#                with another standard library.
# The tests that need no other library share a precompiled header.
function(twisted_test path)
  cmake_parse_arguments(PARSE_ARGV 1 the "OPTIMISED;SYSTEM_ABI" "" "LIBRARIES")
  twisted_find_or_skip(${path} found ${the_LIBRARIES})
  if(NOT found)
    return()
  endif()
  string(REPLACE / _ name test_${path})
  twisted_program(${name} SOURCES ${path}.cpp LIBRARIES test_support ${the_LIBRARIES})
  if(NOT the_OPTIMISED)
    target_compile_options(${name} PRIVATE ${twisted_unoptimised})
  endif()
  if(NOT fmt::fmt-header-only IN_LIST the_LIBRARIES)
    target_compile_definitions(${name} PRIVATE TWISTED_NO_FMT)
  endif()
  if(NOT the_LIBRARIES)
    if(header_owner_${the_OPTIMISED})
      target_precompile_headers(${name} REUSE_FROM ${header_owner_${the_OPTIMISED}})
    else()
      target_precompile_headers(${name} PRIVATE support/test.hpp <random>)
      set(header_owner_${the_OPTIMISED} ${name} PARENT_SCOPE)
    endif()
  endif()
  add_test(NAME ${path} COMMAND ${name})
  if(the_SYSTEM_ABI)
    return()
  endif()
  add_dependencies(unit_tests ${name})
  set_property(TEST ${path} PROPERTY LABELS unit)
endfunction()

foreach(path find_orbits group/twins generate/arrangements generate/other_blocks generate/paths
        generate/twisted_plain_changes generate/word_ranks symmetry/twins)
  twisted_test(${path} OPTIMISED)
endforeach()
foreach(path generate/permutations generate/sweeps generate/view_steps compile_time/own_values compile_time/replay
        compile_time/broken_orders compile_time/proofs compile_time/tables compile_time/theorem
        core/data core/iterators core/preconditions core/values core/wide_integers embedded/packed
        generate/shard_and_sample greedy meta group/from_numbers
        group/mounting group/operations group/run_time_n
        orders/definitions orders/laws ruler/ruler symmetry/action_table
        symmetry/actions symmetry/elements symmetry/grids
        symmetry/groups symmetry/invariants symmetry/orbits text/matrix text/parse)
  twisted_test(${path})
endforeach()
foreach(path conformance/containers conformance/standard conformance/structs)
  twisted_test(${path} LIBRARIES ${address_sanitizer})
endforeach()
twisted_test(conformance/eigen_and_glm LIBRARIES ${address_sanitizer} Eigen3::Eigen glm::glm)
twisted_test(conformance/glm_intrinsics LIBRARIES ${address_sanitizer} glm::glm)
twisted_test(conformance/matrix_libraries SYSTEM_ABI LIBRARIES ${address_sanitizer} matrix_libraries)
twisted_test(core/printing LIBRARIES doctest::doctest)  # without the precompiled io.hpp
twisted_test(generate/ranges LIBRARIES range-v3::range-v3)
twisted_test(generate/ranges_v3_first LIBRARIES range-v3::range-v3)
twisted_test(hana LIBRARIES twisted::hana)
twisted_test(io LIBRARIES fmt::fmt-header-only)
twisted_test(parallel OPTIMISED LIBRARIES twisted::parallel)

# twisted_script_test(path [NAME=value ...]): a module of Python unit tests, and its environment.
function(twisted_script_test path)
  string(REPLACE / . module ${path})
  add_test(NAME ${path} COMMAND Python3::Interpreter -B -m unittest --verbose ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_property(TEST ${path} PROPERTY ENVIRONMENT
               "CC='${CMAKE_C_COMPILER}' ${CMAKE_C_COMPILER_ARG1}"
               "CXX='${CMAKE_CXX_COMPILER}' ${CMAKE_CXX_COMPILER_ARG1}"
               "CXXFLAGS=${CMAKE_CXX_FLAGS}" ${ARGN})
endfunction()

twisted_script_test(diagnostics/test_misuse)
twisted_script_test(diagnostics/test_causes)
twisted_script_test(diagnostics/test_orderings)
twisted_script_test(diagnostics/test_headers)
twisted_script_test(diagnostics/test_budgets)
twisted_script_test(diagnostics/test_names)
twisted_script_test(diagnostics/test_c_arrays)
twisted_find_or_skip(diagnostics/test_neighbours found fmt::fmt-header-only range-v3::range-v3)
if(found)
  twisted_script_test(diagnostics/test_neighbours)
  set_tests_properties(diagnostics/test_neighbours PROPERTIES LABELS unit)
endif()
set_tests_properties(diagnostics/test_misuse diagnostics/test_causes diagnostics/test_headers
                     diagnostics/test_budgets diagnostics/test_names diagnostics/test_orderings
                     PROPERTIES LABELS unit)
# These take longest, and so start first.
set_tests_properties(diagnostics/test_misuse diagnostics/test_causes PROPERTIES COST 100)
if(TARGET twisted_cli)
  foreach(path cli/test_emit_and_draw cli/test_listing cli/test_mountings cli/test_rule
          cli/test_output cli/test_reading)
    twisted_script_test(${path} TWISTED_CLI=$<TARGET_FILE:twisted_cli>)
  endforeach()
  set_tests_properties(cli/test_reading PROPERTIES COST 100)
elseif(NOT TWISTED_BUILD_EXAMPLES)
  twisted_skip(cli TWISTED_BUILD_EXAMPLES)
endif()
if(TARGET distances)
  twisted_script_test(cli/test_distances TWISTED_DISTANCES=$<TARGET_FILE:distances>)
endif()
# Older compilers have no modules that we support. CI runs this test with the newer ones.
if((CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 19) OR
   (CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 15))
  twisted_script_test(module/test_import)
  set_tests_properties(module/test_import PROPERTIES LABELS unit)
elseif(NOT "$ENV{CI}")
  twisted_skip(module/test_import "GCC 15 or Clang 19, chosen with CXX")
endif()
twisted_script_test(docs/test_comments)
twisted_script_test(docs/test_manual)
twisted_script_test(portability/test_sources)
