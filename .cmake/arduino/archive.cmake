# Writes the Arduino and PlatformIO library to OUTPUT, a zip file.
cmake_minimum_required(VERSION 3.21)

# The manifest must have a web page. This is the paper's.
set(HOMEPAGE https://arxiv.org/abs/2311.06974)

set(staging "${OUTPUT}.parts")
set(library "${staging}/twisted")
file(REMOVE_RECURSE "${staging}")
file(COPY "${SOURCE_DIR}/include/twisted" "${CMAKE_CURRENT_LIST_DIR}/twisted.h" DESTINATION "${library}/src")
file(COPY "${SOURCE_DIR}/examples/arduino/" DESTINATION "${library}/examples")
# PlatformIO would take any file in this repository with a manifest's own name for the real one.
foreach(manifest library.properties library.json)
  configure_file("${CMAKE_CURRENT_LIST_DIR}/${manifest}.in" "${library}/${manifest}" @ONLY)
endforeach()
execute_process(COMMAND "${CMAKE_COMMAND}" -E tar cf library.zip --format=zip twisted
                WORKING_DIRECTORY "${staging}" COMMAND_ERROR_IS_FATAL ANY)
file(RENAME "${staging}/library.zip" "${OUTPUT}")
file(REMOVE_RECURSE "${staging}")
