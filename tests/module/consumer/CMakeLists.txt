# [module]
cmake_minimum_required(VERSION 3.28)
project(importer LANGUAGES CXX)

find_package(twisted 1.0 REQUIRED COMPONENTS module)
add_executable(app main.cpp)
target_link_libraries(app PRIVATE twisted::module)
# [module]
