project('consumer', 'cpp', default_options: ['cpp_std=c++20'])

# [meson]
cmake = import('cmake')
options = cmake.subproject_options()
options.add_cmake_defines({'TWISTED_BUILD_TESTS': false, 'TWISTED_BUILD_EXAMPLES': false})
twisted = cmake.subproject('twisted', options: options).dependency('twisted')

executable('app', 'main.cpp', dependencies: twisted)
# [meson]
