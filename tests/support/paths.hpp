#pragma once

#include <functional>

#include "test.hpp"

namespace test {

struct path {
  const char* name;
  twisted::detail::vector_level level;
};

// The paths that this processor can run, the best last.
inline std::vector<path> runnable_paths() {
  std::vector<path> paths{{"portable", twisted::detail::level_none}};
#if defined(TWISTED_DETAIL_X86_64)
  if (__builtin_cpu_supports("ssse3")) paths.push_back({"ssse3", twisted::detail::level_narrow});
  if (__builtin_cpu_supports("avx2")) paths.push_back({"avx2", twisted::detail::level_wide});
#elif defined(TWISTED_DETAIL_AARCH64)
  paths.push_back({"neon", twisted::detail::level_narrow});
#endif
  return paths;
}

inline void on_every_path(const std::function<void()>& check) {
  for (const path& forced : runnable_paths()) {
    INFO("path ", std::string{forced.name});
    twisted::detail::detected_level = forced.level;
    check();
  }
  twisted::detail::detected_level = twisted::detail::level_unknown;
}

}  // namespace test
