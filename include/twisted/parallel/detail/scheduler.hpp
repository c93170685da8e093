#pragma once

// Shares a range of ranks among threads.
//
// The range is cut into chunks, whose size depends only on the range. Chunks are handed out in
// order, and a chunk that has begun is always finished. So the work that is done is always a prefix
// of the range, and results can be combined in an order that does not depend on the threads.
//
// A wave is a batch of chunks whose results are held together, each in its own slot. A slice is a
// part of a chunk, after which progress can be reported.

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <thread>

#include <twisted/parallel/options.hpp>
#include <twisted/platform/threads.hpp>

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

  // Calls walk(ranks) on consecutive slices of a chunk, until one returns false. If progress is
  // wanted, the slices grow or shrink so that each takes about one tick, however slow the visitor.
  template <std::predicate<rank_range> Walk>
  bool in_slices(rank_range part, const Walk& walk) {
    bool going = true;
    for (std::uint64_t length = how_.progress ? 1 : chunk_; part.size() != 0;) {
      const rank_range slice{part.first, part.first + std::min(length, part.size())};
      const clock::time_point began = clock::now();
      going = walk(slice);
      if (!going) break;
      part.first = slice.last;
      done_ += slice.size();
      const bool brief = clock::now() - began < tick;
      length = brief ? std::min(2 * length, longest_slice) : length / 4 + 1;
      report();
    }
    done_ += part.size();
    return going;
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
  static constexpr std::chrono::microseconds tick{500};
  // This bounds the delay in reporting if the visitor suddenly slows down.
  static constexpr std::uint64_t longest_slice = 1U << 16U;
  // This bounds the delay in stopping.
  static constexpr std::uint64_t longest_chunk = 1U << 20U;

  [[nodiscard]] bool on_callers_thread() const noexcept {
    return std::this_thread::get_id() == caller_;
  }

  [[nodiscard]] bool halted() const noexcept {
    return halt_ || (how_.stop != nullptr && *how_.stop);
  }

  // Runs up to one wave of chunks, and returns how many were begun.
  template <class Work>
  std::size_t run_wave(Work& work) {
    const std::uint64_t chunks_left = (ranks_.last - next_ - 1) / chunk_ + 1;
    const auto chunks = static_cast<std::size_t>(std::min<std::uint64_t>(wave, chunks_left));
    std::atomic<std::size_t> taken{0};
    std::atomic<int> working{0};
    on_threads(how_.threads, [&]() noexcept {
      ++working;
      catching([&] {
        while (!halted()) {
          const std::size_t slot = taken++;
          if (slot >= chunks) break;
          const std::uint64_t first = next_ + slot * chunk_;
          if (!work(slot, rank_range{first, first + std::min(chunk_, ranks_.last - first)}))
            halt_ = true;
        }
      });
      --working;
      // The calling thread goes on reporting while the others finish.
      catching([&] {
        while (how_.progress && on_callers_thread() && working != 0 && !failed_) {
          std::this_thread::sleep_for(tick / 4);
          report();
        }
      });
    });
#if defined(__cpp_exceptions)
    if (failure_) std::rethrow_exception(failure_);
#endif
    return std::min(taken.load(), chunks);
  }

  // An exception must not escape from a thread, so the first is kept for the caller.
  void catching(const std::invocable auto& work) noexcept {
#if defined(__cpp_exceptions)
    try {
      work();
    } catch (...) {
      halt_ = true;
      if (!failed_.exchange(true)) failure_ = std::current_exception();
    }
#else
    work();
#endif
  }

  void report() {
    if (!how_.progress || !on_callers_thread()) return;
    // In milliseconds: a long interval would overflow in the clock's own unit.
    const auto waited =
        std::chrono::duration_cast<std::chrono::milliseconds>(clock::now() - reported_);
    if (waited < how_.interval) return;
    how_.progress(done_, ranks_.size());
    reported_ = clock::now();
  }

  const parallel::options& how_;
  std::thread::id caller_ = std::this_thread::get_id();
  rank_range ranks_;
  // A whole wave of chunks keeps the threads evenly loaded.
  std::uint64_t chunk_ = std::min(ranks_.size() / wave + 1, longest_chunk);
  std::uint64_t next_;
  std::atomic<std::uint64_t> done_{0};
  std::atomic<bool> halt_{false};
  std::atomic<bool> failed_{false};
  std::exception_ptr failure_;
  clock::time_point reported_ = clock::now();
};

}  // namespace twisted::detail
