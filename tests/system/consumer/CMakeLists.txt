cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(WAY STREQUAL "find_package")
  # [find]
  find_package(twisted 1.0 REQUIRED)
  # [find]
elseif(WAY STREQUAL "components")
  # [components]
  find_package(twisted 1.0 REQUIRED COMPONENTS hana parallel)
  # [components]
elseif(WAY STREQUAL "fetch")
  # [fetch]
  include(FetchContent)
  FetchContent_Declare(twisted GIT_REPOSITORY ${TWISTED_URL} GIT_TAG ${TWISTED_COMMIT})
  FetchContent_MakeAvailable(twisted)
  # [fetch]
else()
  add_subdirectory(twisted)
endif()

# [link]
add_executable(app main.cpp)
target_link_libraries(app PRIVATE twisted::twisted)
# [link]

if(EXTRAS)
  add_executable(extras extras.cpp)
  target_link_libraries(extras PRIVATE twisted::hana twisted::parallel)
endif()
