#pragma once

// The library's version. CMakeLists.txt reads it from here.

/// The first number of the version. It stays at 1 for as long as no release breaks a program.
#define TWISTED_VERSION_MAJOR 1
/// The second number of the version, which grows when a release adds names.
#define TWISTED_VERSION_MINOR 3
/// The third number of the version, which grows when a release only corrects faults.
#define TWISTED_VERSION_PATCH 0
