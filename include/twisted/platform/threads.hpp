#pragma once

// A team of threads: OpenMP's, or else the standard library's.

#include <twisted/platform/standard.hpp>

#if defined(_OPENMP) && !defined(TWISTED_NO_EXTENSIONS)
#include <omp.h>
#else
#include <thread>
#include <vector>
#endif

namespace twisted::detail {

// Returns `threads` or, if that is 0, the number that the system chooses.
inline std::size_t team_size(int threads) noexcept {
  if (threads > 0) return static_cast<std::size_t>(threads);
#if defined(_OPENMP) && !defined(TWISTED_NO_EXTENSIONS)
  return static_cast<std::size_t>(omp_get_max_threads());
#else
  const std::size_t cores = std::thread::hardware_concurrency();  // 0 if it cannot tell
  return cores == 0 ? 1 : cores;
#endif
}

// Calls work() on each of up to `threads` threads, including the caller's, and waits for them all.
template <class Work>
  requires std::is_nothrow_invocable_v<const Work&>
void on_threads(std::size_t threads, const Work& work) {
#if defined(_OPENMP) && !defined(TWISTED_NO_EXTENSIONS)
#pragma omp parallel num_threads(static_cast<int>(threads))
  work();
#else
  struct team : std::vector<std::thread> {
    ~team() {
      for (std::thread& member : *this) member.join();
    }
  } others;
  const auto start_others = [&] {
    while (others.size() + 1 < threads) others.emplace_back([&work] { work(); });
  };
#if defined(__cpp_exceptions)
  try {
    start_others();
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): those that did start will do
  }
#else
  start_others();
#endif
  work();
#endif
}

}  // namespace twisted::detail
