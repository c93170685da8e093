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
