#pragma once

// Hands a range of ranks to OpenMP threads. The chunks depend on the range alone, are handed out in
// order, and are always finished once begun. So what has been done is a prefix of the range, and
// results can be combined in an order that no thread count changes.

#if !defined(_OPENMP)
#error "<twisted/parallel.hpp> needs OpenMP: link twisted::parallel, or compile with -fopenmp"
#endif

#include <omp.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <functional>

#include <twisted/generate/shard.hpp>

namespace twisted::parallel {

/// How to run a parallel traversal.
struct options {
  /// The ranks to cover; the whole order if empty.
  std::optional<rank_range> ranks{};
  /// 0 leaves the number to OpenMP.
  int threads = 0;
  /// Called on the calling thread, every `interval` and at the end, with entries done and in all.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress{};
  std::chrono::milliseconds interval{100};
  /// Set it, from any thread or a signal handler, to stop once the chunks under way are done.
  const std::atomic<bool>* stop = nullptr;
};

}  // namespace twisted::parallel

namespace twisted::detail {

class scheduler {
 public:
  // The most chunks whose results are held at once.
  static constexpr std::size_t wave = 256;

  scheduler(std::uint64_t count, const parallel::options& how)
      : how_{how}, ranks_{how.ranks.value_or(rank_range{0, count})}, next_{ranks_.first} {
    require(ranks_.first <= ranks_.last && ranks_.last <= count,
            "twisted::parallel: the ranks must satisfy first <= last <= count");
    require(how.threads >= 0, "twisted::parallel: the number of threads is negative");
  }

  // Runs work(slot, ranks) for each chunk, until one returns false, and after each wave calls
  // collect(slots used) on this thread. Returns the first rank that no chunk covered.
  template <std::predicate<std::size_t, rank_range> Work, std::invocable<std::size_t> Collect>
  std::uint64_t run(Work work, Collect collect) {
    while (next_ < ranks_.last && !halted()) {
      const std::size_t used = run_wave(work);
      collect(used);
      next_ += std::min(used * chunk_, ranks_.last - next_);
    }
    if (how_.progress) how_.progress(done_, ranks_.size());
    return next_;
  }

  [[nodiscard]] rank_range ranks() const noexcept { return ranks_; }

 private:
  using clock = std::chrono::steady_clock;

  [[nodiscard]] bool halted() const noexcept {
    return halt_ || (how_.stop != nullptr && *how_.stop);
  }

  template <class Work>
  std::size_t run_wave(Work& work) {
    const std::size_t chunks =
        std::min<std::uint64_t>(wave, (ranks_.last - next_ - 1) / chunk_ + 1);
    std::atomic<std::size_t> taken{0};
    std::exception_ptr failure;
#pragma omp parallel num_threads(how_.threads > 0 ? how_.threads : omp_get_max_threads())
    try {
      for (std::size_t slot = 0; !halted() && (slot = taken++) < chunks;) {
        const std::uint64_t first = next_ + slot * chunk_;
        const rank_range part{first, first + std::min(chunk_, ranks_.last - first)};
        if (!work(slot, part)) halt_ = true;
        done_ += part.size();
        if (omp_get_thread_num() == 0) report();
      }
    } catch (...) {  // An exception must not leave an OpenMP region.
      halt_ = true;
#pragma omp critical(twisted_failure)
      if (!failure) failure = std::current_exception();
    }
    if (failure) std::rethrow_exception(failure);
    return std::min(taken.load(), chunks);
  }

  void report() {
    if (!how_.progress || clock::now() - reported_ < how_.interval) return;
    how_.progress(done_, ranks_.size());
    reported_ = clock::now();
  }

  const parallel::options& how_;
  rank_range ranks_;
  // Many chunks keep the threads level; short ones keep a stop prompt.
  std::uint64_t chunk_ = std::clamp<std::uint64_t>(ranks_.size() / wave + 1, 1, 1U << 20U);
  std::uint64_t next_;
  std::atomic<std::uint64_t> done_{0};
  std::atomic<bool> halt_{false};
  clock::time_point reported_ = clock::now();
};

}  // namespace twisted::detail
