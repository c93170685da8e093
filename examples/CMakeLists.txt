# An example that checks itself, and so is also a test.
function(twisted_example name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "" "SOURCES;LIBRARIES")
  foreach(library IN LISTS the_LIBRARIES)
    if(NOT TARGET ${library})
      twisted_skip(example_${name} ${library})
      return()
    endif()
  endforeach()
  twisted_program(example_${name} ${ARGN})
  if(TWISTED_BUILD_TESTS)
    add_test(NAME example_${name} COMMAND example_${name})
  endif()
endfunction()

twisted_program(listing SOURCES listing.cpp)
if(UNIX)
  twisted_program(distances SOURCES distances.cpp)
endif()

twisted_example(cube_symmetry SOURCES cube_symmetry.cpp)
twisted_example(custom_order SOURCES custom_order.cpp)
twisted_example(greedy_priorities SOURCES greedy_priorities.cpp)
twisted_example(heap_order SOURCES heap_order.cpp)
twisted_example(invariants SOURCES invariants.cpp)
twisted_example(npn SOURCES npn/main.cpp)
twisted_example(sensor_mounting SOURCES sensor_mounting/main.cpp microbit/host.cpp)
twisted_example(signed_arguments SOURCES signed_arguments.cpp LIBRARIES twisted::hana)

twisted_example(data SOURCES snippets/data.cpp)
twisted_example(first SOURCES snippets/first.cpp)
twisted_example(tables SOURCES snippets/tables.cpp)
twisted_example(tour SOURCES snippets/tour.cpp)
twisted_example(meta SOURCES snippets/meta.cpp LIBRARIES twisted::hana)
twisted_example(threads SOURCES snippets/threads.cpp LIBRARIES twisted::parallel)

find_package(Boost 1.74 CONFIG QUIET)
find_package(CLI11 2 QUIET)
if(UNIX AND Boost_FOUND AND CLI11_FOUND)
  twisted_program(twisted_cli LIBRARIES CLI11::CLI11 Boost::headers SOURCES cli/any_order.cpp
                  cli/arduino.cpp cli/convert.cpp cli/matrix_lines.cpp
                  cli/descriptor.cpp cli/draw.cpp cli/emit.cpp cli/entry_text.cpp cli/input.cpp
                  cli/listing.cpp cli/main.cpp cli/output.cpp cli/replacement.cpp cli/sheet.cpp
                  cli/source.cpp cli/text.cpp)
  if(APPLE)
    target_link_libraries(twisted_cli PRIVATE iconv)
  endif()
  set_target_properties(twisted_cli PROPERTIES OUTPUT_NAME twisted
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_compile_definitions(twisted_cli PRIVATE TWISTED_VERSION="${PROJECT_VERSION}" TWISTED_NO_FMT)
else()
  twisted_skip(cli "CLI11 2, the Boost headers and a POSIX system")
endif()

# Built only on request, because looking for MPI takes seconds.
option(TWISTED_BUILD_MPI_EXAMPLE "Build the MPI example" OFF)
if(TWISTED_BUILD_MPI_EXAMPLE)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI REQUIRED COMPONENTS CXX)
  find_package(Boost 1.74 CONFIG REQUIRED)
  twisted_program(mpi_search SOURCES mpi_search/main.cpp LIBRARIES MPI::MPI_CXX Boost::headers)
endif()
