#pragma once

#include <cstdio>
#include <cstdlib>

/// Like assert, but it stays in under NDEBUG.
inline void check(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "failed: %s\n", what);
  std::exit(EXIT_FAILURE);
}
