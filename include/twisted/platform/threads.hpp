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

// Calls work() on each of `threads` threads, including the caller's, and waits for them all. If
// `threads` is 0, the system chooses the number.
template <class Work>
  requires std::is_nothrow_invocable_v<const Work&>
void on_threads(int threads, const Work& work) {
#if defined(_OPENMP) && !defined(TWISTED_NO_EXTENSIONS)
#pragma omp parallel num_threads(threads > 0 ? threads : omp_get_max_threads())
  work();
#else
  struct team : std::vector<std::thread> {
    ~team() {
      for (std::thread& member : *this) member.join();
    }
  } others;
  const auto size =
      threads > 0 ? static_cast<unsigned>(threads) : std::thread::hardware_concurrency();
  while (others.size() + 1 < size) others.emplace_back([&work] { work(); });
  work();
#endif
}

}  // namespace twisted::detail
