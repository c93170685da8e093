# CMake 3.25 has no flag for C++26, so it is asked for C++23 and given this one.
set(CMAKE_CXX23_STANDARD_COMPILE_OPTION -std=c++2c)
