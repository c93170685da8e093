# [module]
cmake_minimum_required(VERSION 3.28)
project(importer LANGUAGES CXX)

find_package(twisted 1.2 REQUIRED COMPONENTS module)
add_executable(app main.cpp)
target_link_libraries(app PRIVATE twisted::module)
# [module]

if(THREADS)
  # [threads]
  find_package(twisted 1.2 REQUIRED COMPONENTS module parallel)
  target_link_libraries(twisted_module PUBLIC twisted::parallel)
  target_compile_options(twisted_module PUBLIC -pthread)
  # [threads]
endif()
