#pragma once

// The one loopless engine. It yields the signed ruler sequence; the unsigned one is its magnitude.
//
// Think of the position as a mixed-radix counter. Going forwards, the digit that moves is the
// lowest one that is not at its last value; going backwards, the lowest not at its first. Focus
// pointers find the former in constant time, but cannot be undone. So the engine generalises them:
// it keeps the counter as maximal runs of digits that are all at their first or all at their last
// value, each run described in its lowest digit. A carry turns the lowest run from "last" into
// "first", a borrow does the opposite, and either splits or joins at most one run above it.

#include <twisted/ruler/detail/digits.hpp>

namespace twisted::detail {

// Capacity bounds the number of bases. Digit holds every base less one, and that number.
template <std::size_t Capacity, std::unsigned_integral Digit>
class ruler_engine {
 public:
  constexpr ruler_engine() = default;

  // A base of 1 gets no wheel, so it costs nothing per step; the other bases keep their indices.
  constexpr explicit ruler_engine(const base_list auto& bases) {
    for (std::size_t j = 0; j < bases.size(); ++j) {
      const int top = bases[j] - 1;
      if (top == 0) continue;
      if (sweep_entry_ == 0) {
        sweep_top_ = top;
        sweep_entry_ = static_cast<int>(j + 1);
      } else {
        wheels_[size_++] = {static_cast<Digit>(top), 0, static_cast<Digit>(j + 1), 0, at_first, 1};
      }
    }
    wheels_[0].run_end = size_;
  }

  // The entry that leads to the next position, or 0 at the end.
  constexpr int next() noexcept {
    if (sweep_ != sweep_top_) [[likely]] {
      ++sweep_;
      return sweep_entry_;
    }
    return carry(at_last);
  }

  // Steps back over an entry and returns it as next() did, or 0 at the start.
  constexpr int prev() noexcept {
    if (sweep_ != 0) [[likely]] {
      --sweep_;
      return sweep_entry_;
    }
    return carry(at_first);
  }

  // `digits` is the position as a counter, with one digit for every base.
  constexpr void seek(const int* digits) noexcept {
    if (Capacity == 0 || sweep_entry_ == 0) return;
    bool backwards = false;
    for (std::size_t j = size_; j-- > 0;) {
      wheel& w = wheels_[j];
      const auto counter = static_cast<Digit>(digits[w.index - 1]);
      w.value = backwards ? static_cast<Digit>(w.top - counter) : counter;
      w.direction = backwards ? -1 : 1;
      backwards ^= (w.value & 1U) != 0;
      settle(j, counter == 0 ? at_first : counter == w.top ? at_last : inside);
    }
    const std::size_t index = magnitude(sweep_entry_);
    sweep_ = digits[index - 1];
    sweep_entry_ = backwards ? -static_cast<int>(index) : static_cast<int>(index);
  }

  // Digit `index`, from 1, of the reflected Gray code at this position.
  [[nodiscard]] constexpr int gray_digit(std::size_t index) const noexcept {
    if (index == magnitude(sweep_entry_)) return sweep_entry_ > 0 ? sweep_ : sweep_top_ - sweep_;
    for (std::size_t j = 0; j < size_; ++j) {
      if (wheels_[j].index == index) return static_cast<int>(wheels_[j].value);
    }
    return 0;
  }

 private:
  // Where a counter digit stands. The two ends double as the direction of travel towards them.
  static constexpr std::int8_t at_first = -1;
  static constexpr std::int8_t inside = 0;
  static constexpr std::int8_t at_last = 1;

  struct wheel {
    Digit top;              // the base less one
    Digit value;            // the Gray digit
    Digit index;            // the place of its base in the list, from 1
    Digit run_end;          // one past the run that starts here; stale if none starts here
    std::int8_t run;        // where that run's digits stand; stale likewise
    std::int8_t direction;  // of `value` in forward time; stale while it is at an end
  };

  // Makes wheel j the start of a run, joining the run above if that stands at the same end.
  constexpr void settle(std::size_t j, std::int8_t run) noexcept {
    const wheel& above = wheels_[j + 1];
    wheels_[j].run = run;
    wheels_[j].run_end = above.run == run ? above.run_end : static_cast<Digit>(j + 1);
  }

  constexpr int carry(std::int8_t way) noexcept {
    const std::size_t j = wheels_[0].run == way ? wheels_[0].run_end : 0;
    if (Capacity == 0 || j >= size_) return 0;
    wheel& w = wheels_[j];
    if (w.run != inside) {
      w.direction = static_cast<std::int8_t>(w.value == 0 ? way : -way);
      if (w.run_end != j + 1) {
        wheels_[j + 1].run = w.run;
        wheels_[j + 1].run_end = w.run_end;
      }
    }
    w.value = static_cast<Digit>(w.value + static_cast<Digit>(w.direction * way));
    wheels_[0].run = static_cast<std::int8_t>(-way);  // If j is 0, settle() overwrites this.
    settle(j, w.value == 0 || w.value == w.top ? way : inside);
    sweep_ = way == at_last ? 0 : sweep_top_;
    sweep_entry_ = -sweep_entry_;
    return w.direction * static_cast<int>(w.index);
  }

  // The fastest digit is kept apart, so that the commonest step costs a counter.
  int sweep_ = 0;
  int sweep_top_ = 0;
  int sweep_entry_ = 0;
  Digit size_ = 0;
  wheel wheels_[Capacity + 1]{};  // The one past size_ stays `inside`, which ends every run.
};

// The narrowest Digit for ruler_engine.
template <std::size_t Capacity, int LargestBase>
using digit_for =
    std::conditional_t<(Capacity < 256 && LargestBase <= 256), std::uint8_t, std::uint32_t>;

constexpr int largest_base(const base_list auto& bases) {
  int largest = 1;
  for (std::size_t j = 0; j < bases.size(); ++j) largest = bases[j] > largest ? bases[j] : largest;
  return largest;
}

}  // namespace twisted::detail
