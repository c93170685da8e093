#pragma once

// Shares a range of ranks among threads.
//
// The range is cut into chunks, whose size depends only on the range. Chunks are handed out in
// order, and a chunk that has begun is always finished. So the work that is done is always a prefix
// of the range, and results can be combined in an order that does not depend on the threads.
//
// A chunk leaves its result in a slot. The slots form a ring: chunk k has slot k % slots, and may
// not begin until the earlier result there has been collected. The calling thread collects the
// results in order, between its own chunks.
//
// A slice is a part of a chunk, after which progress can be reported.

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>

#include <twisted/parallel/options.hpp>
#include <twisted/platform/threads.hpp>

namespace twisted::detail {

class scheduler {
 public:
  // A range is cut into about this many chunks, or more if they would be too long. It is enough to
  // keep the threads evenly loaded. Changing it would change users' floating-point sums.
  static constexpr std::size_t most_slots = 256;

  scheduler(std::uint64_t count, const parallel::options& how)
      : how_{how}, ranks_{how.ranks.value_or(rank_range{0, count})} {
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

  // Runs work(slot, ranks) for each chunk, until one returns false. It calls collect(slot) for each
  // chunk that was begun, in order and on this thread. Returns the first rank that no chunk
  // covered.
  template <std::predicate<std::size_t, rank_range> Work, std::invocable<std::size_t> Collect>
  std::uint64_t run(std::size_t slots, Work work, Collect collect) {
    slots_ = slots;
    if (chunks_ != 0 && !halted()) {
      on_threads(threads(), [&]() noexcept { catching([&] { work_on_chunks(work, collect); }); });
    }
#if defined(__cpp_exceptions)
    if (failure_) std::rethrow_exception(failure_);
#endif
    if (how_.progress) how_.progress(done_, ranks_.size());
    return first_rank_of(collected_);
  }

  [[nodiscard]] std::size_t threads() const noexcept { return team_size(how_.threads); }
  [[nodiscard]] rank_range ranks() const noexcept { return ranks_; }

 private:
  using clock = std::chrono::steady_clock;
  using lock = std::unique_lock<std::mutex>;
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

  [[nodiscard]] std::uint64_t first_rank_of(std::uint64_t chunk) const noexcept {
    return chunk == chunks_ ? ranks_.last : ranks_.first + chunk * chunk_;
  }

  [[nodiscard]] std::size_t slot_of(std::uint64_t chunk) const noexcept {
    return static_cast<std::size_t>(chunk % slots_);
  }

  // The mutex is released whenever a user's function is called.
  void work_on_chunks(auto& work, auto& collect) {
    const bool collects = on_callers_thread();
    lock held{mutex_};
    while (!failed_) {
      if (halted()) halt_ = true;  // It must stay set, even if the user clears the stop flag.
      const bool has_more = begun_ != chunks_ && !halt_;
      if (collects && finished_[slot_of(collected_)]) {
        collect_next(held, collect);
      } else if (has_more && begun_ - collected_ != slots_) {
        work_on_next(held, work);
      } else if (has_more || (collects && collected_ != begun_)) {
        wait_and_report(held);
      } else {
        return;
      }
    }
  }

  void work_on_next(lock& held, auto& work) {
    const std::uint64_t chunk = begun_;
    ++begun_;
    held.unlock();
    if (!work(slot_of(chunk), rank_range{first_rank_of(chunk), first_rank_of(chunk + 1)}))
      halt_ = true;
    held.lock();
    finished_[slot_of(chunk)] = true;
    changed_.notify_all();
  }

  void collect_next(lock& held, auto& collect) {
    const std::size_t slot = slot_of(collected_);
    held.unlock();
    collect(slot);
    held.lock();
    finished_[slot] = false;
    ++collected_;
    changed_.notify_all();
  }

  // The wait is brief, because nothing wakes a thread for a halt or when a report is due.
  void wait_and_report(lock& held) {
    changed_.wait_for(held, tick);
    held.unlock();
    report();
    held.lock();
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
  std::uint64_t chunk_ = std::min(ranks_.size() / most_slots + 1, longest_chunk);  // its length
  std::uint64_t chunks_ = ranks_.size() == 0 ? 0 : (ranks_.size() - 1) / chunk_ + 1;
  std::size_t slots_ = most_slots;

  std::mutex mutex_;  // guards the next three
  std::uint64_t begun_ = 0;
  std::uint64_t collected_ = 0;
  bool finished_[most_slots]{};  // whether each slot holds a result that is waiting to be collected
  std::condition_variable changed_;

  std::atomic<std::uint64_t> done_{0};
  std::atomic<bool> halt_{false};
  std::atomic<bool> failed_{false};
  std::exception_ptr failure_;
  clock::time_point reported_ = clock::now();
};

}  // namespace twisted::detail
