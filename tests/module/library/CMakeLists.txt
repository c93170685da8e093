# A static library that imports the module, and is itself installed.
cmake_minimum_required(VERSION 3.28)
project(ranks LANGUAGES CXX)

find_package(twisted 1.2 REQUIRED COMPONENTS module)
add_library(ranks STATIC importer.cpp)
target_link_libraries(ranks PRIVATE twisted::module)
install(TARGETS ranks EXPORT ranks)
install(EXPORT ranks DESTINATION share/ranks)
