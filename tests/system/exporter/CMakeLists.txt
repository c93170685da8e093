cmake_minimum_required(VERSION 3.21)
project(exporter LANGUAGES CXX)

# [export]
set(TWISTED_INSTALL ON)
add_subdirectory(twisted)

add_library(mine STATIC main.cpp)
target_link_libraries(mine PRIVATE twisted::twisted)
install(TARGETS mine EXPORT mine-targets)
install(EXPORT mine-targets DESTINATION lib/cmake/mine)
# [export]
