find_package(doctest QUIET)
find_package(Boost 1.74 CONFIG QUIET)
find_package(fmt QUIET)
find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
foreach(needed doctest Boost fmt Python3)
  if(NOT ${needed}_FOUND)
    message(FATAL_ERROR "The tests need doctest, the Boost headers, {fmt} and Python 3, but "
                        "${needed} is missing. Install it, or pass -DTWISTED_BUILD_TESTS=OFF.")
  endif()
endforeach()
find_package(Eigen3 3.4 CONFIG QUIET)
find_package(glm CONFIG QUIET)
find_package(range-v3 CONFIG QUIET)

add_library(test_support OBJECT support/main.cpp)
target_link_libraries(test_support PUBLIC doctest::doctest Boost::headers twisted::twisted)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                           TWISTED_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_compile_options(test_support PRIVATE -O0)
if(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 22)
  target_compile_options(test_support PUBLIC -Wno-c2y-extensions)  # doctest uses __COUNTER__
endif()

add_custom_target(unit_tests)

# twisted_test(path [OPTIMISED] [LIBRARIES ...])
# Only a test that runs long, or tries a tuned path, takes the build's optimisation: the rest would
# spend their time compiling. Those that need no library share a precompiled header.
function(twisted_test path)
  cmake_parse_arguments(PARSE_ARGV 1 the "OPTIMISED" "" "LIBRARIES")
  foreach(library IN LISTS the_LIBRARIES)
    if(NOT TARGET ${library})
      twisted_skip(${path} ${library})
      return()
    endif()
  endforeach()
  string(REPLACE / _ name test_${path})
  twisted_program(${name} SOURCES ${path}.cpp LIBRARIES test_support ${the_LIBRARIES})
  if(NOT the_OPTIMISED)
    target_compile_options(${name} PRIVATE -O0)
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
  add_dependencies(unit_tests ${name})
  add_test(NAME ${path} COMMAND ${name})
  set_property(TEST ${path} PROPERTY LABELS unit)
endfunction()

foreach(path group/twins generate/arrangements generate/other_blocks generate/paths
        generate/twisted_plain_changes generate/word_ranks)
  twisted_test(${path} OPTIMISED)
endforeach()
foreach(path generate/view_steps compile_time/proofs compile_time/tables compile_time/theorem
        core/data core/preconditions core/values core/wide_integers embedded/packed
        generate/shard_and_sample greedy group/mounting group/operations group/run_time_n
        orders/definitions orders/laws ruler/ruler symmetry text/matrix text/parse)
  twisted_test(${path})
endforeach()
twisted_test(core/data_libraries LIBRARIES Eigen3::Eigen glm::glm)
twisted_test(generate/ranges LIBRARIES range-v3::range-v3)
twisted_test(generate/ranges_v3_first LIBRARIES range-v3::range-v3)
twisted_test(hana LIBRARIES twisted::hana)
twisted_test(io LIBRARIES fmt::fmt-header-only)
twisted_test(parallel OPTIMISED LIBRARIES twisted::parallel)

# A module of Python unit tests.
function(twisted_script_test path)
  string(REPLACE / . module ${path})
  add_test(NAME ${path} COMMAND Python3::Interpreter -B -m unittest ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_property(TEST ${path} PROPERTY ENVIRONMENT TWISTED_CXX=${CMAKE_CXX_COMPILER}
               TWISTED_CXX_ID=${CMAKE_CXX_COMPILER_ID} "TWISTED_CXX_FLAGS=${CMAKE_CXX_FLAGS}" ${ARGN})
endfunction()

twisted_script_test(compile/test_misuse)
twisted_script_test(compile/test_headers)
twisted_script_test(compile/test_budgets)
set_tests_properties(compile/test_misuse PROPERTIES COST 100)  # start first
if(TARGET twisted_cli)
  foreach(path cli/test_emit_and_draw cli/test_listing cli/test_mountings cli/test_output cli/test_reading)
    twisted_script_test(${path} TWISTED_CLI=$<TARGET_FILE:twisted_cli>)
  endforeach()
elseif(NOT TWISTED_BUILD_EXAMPLES)
  twisted_skip(cli TWISTED_BUILD_EXAMPLES)
endif()
if(TARGET distances)
  twisted_script_test(cli/test_distances TWISTED_DISTANCES=$<TARGET_FILE:distances>)
endif()
twisted_script_test(docs/test_manual)
