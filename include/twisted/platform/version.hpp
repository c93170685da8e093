#pragma once

// The library's version. CMakeLists.txt reads it from here.

/// The first number of the version, which grows when a release breaks a documented program.
#define TWISTED_VERSION_MAJOR 2
/// The second number of the version, which grows when a release adds names.
#define TWISTED_VERSION_MINOR 0
/// The third number of the version, which grows when a release only corrects faults.
#define TWISTED_VERSION_PATCH 0
