# Settings for the project's own programs. None of this reaches a consumer.

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
if(NOT PROJECT_IS_TOP_LEVEL OR NOT DEFINED CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 20)
endif()
if(NOT DEFINED CMAKE_CXX_EXTENSIONS)
  set(CMAKE_CXX_EXTENSIONS OFF)
endif()
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

set(twisted_warnings -Wall -Wextra -Wpedantic -Wconversion -Wshadow)

# twisted_program(name SOURCES ... [LIBRARIES ...])
function(twisted_program name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${the_SOURCES})
  target_link_libraries(${name} PRIVATE twisted::twisted ${the_LIBRARIES})
  target_compile_options(${name} PRIVATE ${twisted_warnings})
endfunction()

# Leaves out a part whose dependency is missing. CTest reports it as skipped; in CI it is an error.
function(twisted_skip name reason)
  if(TWISTED_BUILD_TESTS AND "$ENV{CI}")
    message(FATAL_ERROR "${name} needs ${reason}, and CI skips nothing")
  endif()
  message(STATUS "Skipping ${name}: it needs ${reason}")
  if(TWISTED_BUILD_TESTS)
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "skipped: needs ${reason}")
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "skipped")
  endif()
endfunction()
