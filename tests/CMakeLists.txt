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

add_library(test_support OBJECT support/main.cpp)
target_link_libraries(test_support PUBLIC doctest::doctest Boost::headers fmt::fmt-header-only)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                           TWISTED_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_compile_options(test_support PRIVATE -O0)

function(twisted_test path)
  string(REPLACE / _ name ${path})
  twisted_program(test_${name} SOURCES ${path}.cpp LIBRARIES test_support ${ARGN})
  add_test(NAME ${path} COMMAND test_${name})
endfunction()

foreach(path core/preconditions core/values embedded/packed generate/paths
        generate/shard_and_sample generate/table_proofs generate/twisted_plain_changes greedy
        group/operations group/parse group/proofs io orders/definitions orders/laws ruler/ruler)
  twisted_test(${path})
endforeach()
twisted_test(hana twisted::hana)
if(TARGET twisted::parallel)
  twisted_test(parallel twisted::parallel)
else()
  twisted_skip(parallel OpenMP)
endif()

# A module of Python unit tests.
function(twisted_script_test path)
  string(REPLACE / . module ${path})
  add_test(NAME ${path} COMMAND Python3::Interpreter -B -m unittest ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_property(TEST ${path} PROPERTY ENVIRONMENT TWISTED_CXX=${CMAKE_CXX_COMPILER}
               TWISTED_CXX_ID=${CMAKE_CXX_COMPILER_ID} "TWISTED_CXX_FLAGS=${CMAKE_CXX_FLAGS}" ${ARGN})
endfunction()

twisted_script_test(compile/test_limits)
twisted_script_test(compile/test_misuse)
twisted_script_test(compile/test_headers)
set_tests_properties(compile/test_limits compile/test_misuse PROPERTIES COST 100)  # start first
if(TARGET twisted_cli)
  foreach(path cli/test_emit_and_draw cli/test_listing cli/test_output)
    twisted_script_test(${path} TWISTED_CLI=$<TARGET_FILE:twisted_cli>)
  endforeach()
elseif(NOT TWISTED_BUILD_EXAMPLES)
  twisted_skip(cli TWISTED_BUILD_EXAMPLES)
endif()
twisted_script_test(docs/test_manual)
