#pragma once

// The one loopless engine. It yields the signed ruler sequence; the unsigned one is its magnitude.
//
// Think of the position as a mixed-radix counter. Going forwards, the digit that moves is the
// lowest one that is not at its last value; going backwards, the lowest not at its first. Focus
// pointers find the former in constant time, but cannot be undone. So the engine generalises them:
// it keeps the counter as maximal runs of digits that are all at their first or all at their last
// value, each run described in its lowest digit. A carry turns the lowest run from "last" into
// "first", a borrow does the opposite, and either splits or joins at most one run above it.
//
// The fastest digit that moves is kept apart, so that the commonest step costs only a counter. Each
// slower one is called a wheel, and the runs are made of wheels. Here are five wheels of base 3,
// with the lowest on the left and each run in brackets:
//
//     [2 2] [0 0] 1    A carry reads where the lowest run ends, and so finds the third wheel.
//     [0 0] 1 [0] 1    That wheel has left its run, whose rest is now described in the fourth.
//                      A borrow finds the third wheel in the same way.
//     [2 2] [0 0] 1    That wheel is back at 0, and has joined the run above it.
//
// Neither step visits the second wheel. A wheel stores its digit of the reflected Gray code, which
// does not change when its counter digit wraps round. Only the run's description has to.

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
      stay_scalar();  // Unrolled into constants, this loop takes more flash, and links memcpy.
      const int top = bases[j] - 1;
      if (top == 0) continue;
      if (fastest_term_ == 0) {
        fastest_top_ = top;
        fastest_term_ = static_cast<int>(j + 1);
      } else {
        wheel& w = wheels_[size_++];
        w.top = static_cast<Digit>(top);
        w.index = static_cast<Digit>(j + 1);
      }
    }
    if (size_ != 0) wheels_[0].run = at_first;
    wheels_[0].run_end = static_cast<Digit>(size_);
  }

  // Steps forwards, and returns the term of the sequence that it passed, or 0 at the end.
  constexpr int next() noexcept {
    if (fastest_ != fastest_top_) [[likely]] {
      ++fastest_;
      return fastest_term_;
    }
    return carry(at_last);
  }

  // Steps back over a term and returns it as next() did, or returns 0 at the start.
  constexpr int prev() noexcept {
    if (fastest_ != 0) [[likely]] {
      --fastest_;
      return fastest_term_;
    }
    return carry(at_first);
  }

  // Jumps to a position, given as the digits of a counter, one for every base.
  constexpr void seek(const int* digits) noexcept {
    if (Capacity == 0 || fastest_term_ == 0) return;
    bool backwards = false;
    for (std::size_t j = size_; j-- > 0;) {
      wheel& w = wheels_[j];
      const auto counter = static_cast<Digit>(digits[w.index - 1]);
      w.value = backwards ? static_cast<Digit>(w.top - counter) : counter;
      w.falling = backwards;
      backwards ^= (w.value & 1U) != 0;
      settle(&w, j + 1, stand_of(counter, w.top));
    }
    const std::size_t index = magnitude(fastest_term_);
    fastest_ = digits[index - 1];
    fastest_term_ = backwards ? -static_cast<int>(index) : static_cast<int>(index);
  }

  // Digit `index`, from 1, of the reflected Gray code at this position.
  [[nodiscard]] constexpr int gray_digit(std::size_t index) const noexcept {
    if (index == magnitude(fastest_term_))
      return fastest_term_ > 0 ? fastest_ : fastest_top_ - fastest_;
    for (std::size_t j = 0; j < size_; ++j) {
      if (wheels_[j].index == index) return static_cast<int>(wheels_[j].value);
    }
    return 0;
  }

 private:
  // Where a counter digit stands. The two ends double as the direction of travel towards them.
  enum stand : std::uint8_t { inside, at_first, at_last };

  // Unsigned bytes are what small processors load in one instruction.
  struct wheel {
    Digit top;      // the base less one
    Digit value;    // the Gray digit
    Digit index;    // the place of its base in the list, from 1
    Digit run_end;  // one past the run that starts here; stale if none starts here
    stand run;      // where that run's digits stand; stale likewise
    bool falling;   // whether `value` falls in forward time; stale while it is at an end
  };

  static constexpr stand stand_of(Digit counter, Digit top) noexcept {
    if (counter == 0) return at_first;
    return counter == top ? at_last : inside;
  }

  // Makes `w` the start of a run that ends before wheel `end`, or joins it to the run that starts
  // there if that stands at the same end.
  static constexpr void settle(wheel* w, std::size_t end, stand run) noexcept {
    w->run = run;
    w->run_end = w[1].run == run ? w[1].run_end : static_cast<Digit>(end);
  }

  // Moves a wheel, once the fastest digit has reached the end `towards`. Returns the term for that
  // move, or 0 if every wheel is at that end too.
  constexpr int carry(stand towards) noexcept {
    const bool forwards = towards == at_last;
    // The wheel that moves is the first one past the run that is already at that end.
    const std::size_t j = wheels_[0].run == towards ? wheels_[0].run_end : 0;
    if (Capacity == 0 || j >= size_) return 0;
    wheel* const w = wheels_ + j;
    if (w->run != inside) {
      // It leaves the other end, so the rest of its run now starts at the next wheel.
      w->falling = (w->value != 0) == forwards;
      if (w->run_end != j + 1) {
        w[1].run = w->run;
        w[1].run_end = w->run_end;
      }
    }
    if (w->falling == forwards) {
      --w->value;
    } else {
      ++w->value;
    }
    // As counter digits, all the faster wheels wrap round. Their Gray digits do not change.
    wheels_[0].run = forwards ? at_first : at_last;  // If j is 0, settle() overwrites this.
    settle(w, j + 1, w->value == 0 || w->value == w->top ? towards : inside);
    fastest_ = forwards ? 0 : fastest_top_;
    fastest_term_ = -fastest_term_;
    return w->falling ? -static_cast<int>(w->index) : static_cast<int>(w->index);
  }

  int fastest_ = 0;               // the fastest digit, as a counter digit
  int fastest_top_ = 0;           // its base less one
  int fastest_term_ = 0;          // the term that its forward steps give, or 0 if every base is 1
  std::size_t size_ = 0;          // the number of wheels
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
