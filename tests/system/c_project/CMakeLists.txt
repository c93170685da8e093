cmake_minimum_required(VERSION 3.21)
project(c_project LANGUAGES C)

# [emit]
find_package(twisted REQUIRED COMPONENTS cli)
add_custom_command(OUTPUT mountings.h DEPENDS twisted::cli
                   COMMAND twisted::cli emit 3 --apply --name mountings -o mountings.h)
add_executable(app main.c mountings.h)
target_include_directories(app PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
# [emit]
