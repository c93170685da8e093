#pragma once

#include <twisted/platform/prologue.hpp>

#include <atomic>
#include <chrono>
#include <functional>
#include <optional>

#include <twisted/generate/shard.hpp>

namespace twisted::parallel {

/// How to run a parallel traversal.
struct options {
  /// The ranks to cover; the whole order if empty.
  std::optional<rank_range> ranks{};
  /// 0 leaves the number to OpenMP or, without it, takes one for each core.
  int threads = 0;
  /// Called on the calling thread, every `interval` and at the end, with entries done and in all.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress{};
  std::chrono::milliseconds interval{100};
  /// Set it, from any thread or a signal handler, to stop once the chunks under way are done.
  const std::atomic<bool>* stop = nullptr;
};

}  // namespace twisted::parallel

#include <twisted/platform/epilogue.hpp>
