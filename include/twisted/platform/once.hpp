#pragma once

// Makes a static object on first use, from any thread or signal handler. A local static would not
// do: its guard is a lock, which a handler must not wait on and -fno-threadsafe-statics removes.

#include <twisted/platform/standard.hpp>

#if !defined(TWISTED_DETAIL_EXTENSIONS)
#include <atomic>
#endif

namespace twisted::detail {

template <class T>
  requires std::is_trivially_destructible_v<T>
class made_once {
 public:
  // Returns the object, which the first caller makes with make(object). Returns null if another
  // caller has begun to make it and does not finish within about a millisecond. Waiting longer
  // could be a deadlock, because that caller may be the code that a signal handler has interrupted.
  const T* get(const std::invocable<T&> auto& make) {
    for (std::uint32_t looks = 0; looks < patience; ++looks) {
      const std::uint32_t seen = load();
      if (seen == ready) return &object_;
      if (seen == untouched && begin()) {
        make(object_);
        finish();
        return &object_;
      }
    }
    return nullptr;
  }

 private:
  enum : std::uint8_t { untouched, begun, ready };
  // How many times to look at the state before giving up: about a millisecond's worth.
  static constexpr std::uint32_t patience = std::uint32_t{1} << 21U;

  T object_{};

#if defined(TWISTED_DETAIL_EXTENSIONS)  // <atomic> is slow to compile.
  std::uint32_t state_ = untouched;
  std::uint32_t load() noexcept { return __atomic_load_n(&state_, __ATOMIC_ACQUIRE); }
  bool begin(std::uint32_t from = untouched) noexcept {
    return __atomic_compare_exchange_n(&state_, &from, begun, false, __ATOMIC_RELAXED,
                                       __ATOMIC_RELAXED);
  }
  void finish() noexcept { __atomic_store_n(&state_, ready, __ATOMIC_RELEASE); }
#else
  std::atomic<std::uint32_t> state_{untouched};
  std::uint32_t load() noexcept { return state_.load(); }
  bool begin(std::uint32_t from = untouched) noexcept {
    return state_.compare_exchange_strong(from, begun);
  }
  void finish() noexcept { state_.store(ready); }
#endif
};

}  // namespace twisted::detail
