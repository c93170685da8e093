#pragma once

// The sweep path: the tuned way to traverse the two plain changes without vector instructions.
//
// In those orders, n - 1 of every n steps move the largest symbol one place further in its sweep.
// visit.hpp makes those steps on an entry in a plain loop, and arrange.hpp on a user's data. This
// header gives them the moves between the sweeps.
//
// Of these moves, n - 2 in every n - 1 do the same for the second largest symbol, and need only a
// counter. The engine is called for the rest, so each move still takes O(1) time in the worst case.

#include <twisted/generate/detail/walker.hpp>

namespace twisted::detail {

// From this n, the two largest symbols have both returned to the right by the end of each row.
inline constexpr std::size_t least_size_for_sweeps = 4;

// The digits of those two symbols, which the walker must keep frozen.
inline constexpr std::size_t swept_digits = 2;

// The caller owns the walker. As a member, it would keep the other members out of registers,
// because its address goes to a function that is not inlined.
template <std::size_t N, order Order>
class between_sweeps {
 public:
  constexpr explicit between_sweeps(walker<N, Order>& slower) noexcept
      : slower_{slower}, position_{rightmost()} {}

  // Jumps to just before the end of a sweep. They are numbered from 0.
  template <integer Index>
  constexpr void seek(const Index& sweep) {
    const auto sweeps_per_pass = static_cast<Index>(slower_.size() - 1);
    const Index pass = sweep / sweeps_per_pass;
    slower_.seek(pass, swept_digits);
    const auto swept = static_cast<std::ptrdiff_t>(static_cast<Index>(sweep % sweeps_per_pass));
    stride_ = pass % Index{2} == Index{0} ? -1 : 1;
    position_ = stride_ < 0 ? rightmost() - swept : swept;
  }

  // Returns the move that follows a sweep, or one of length 0 at the end of the order. `shift` is 1
  // if the largest symbol is waiting on the left, which puts all the others one place to the right.
  TWISTED_DETAIL_INLINE constexpr twist next(std::size_t shift) {
    if (position_ >= 0 && position_ <= rightmost()) [[likely]] {
      const auto position = static_cast<std::size_t>(position_);
      position_ += stride_;
      return {unchecked{}, position + shift, 2};
    }
    if (!slower_.next()) return {};
    stride_ = -stride_;
    position_ += stride_;
    // The second largest shifts the rest too, if it waits on the left. A row ends with both on the
    // right, so its 1-twist is never shifted.
    const auto move = slower_.last_move();
    return {unchecked{}, move.position + shift + (stride_ > 0 ? 1U : 0U), move.length};
  }

 private:
  // The position of the last pair among the n - 1 smaller symbols.
  [[nodiscard]] constexpr std::ptrdiff_t rightmost() const noexcept {
    return static_cast<std::ptrdiff_t>(slower_.size()) - 3;
  }

  walker<N, Order>& slower_;
  // Where the second largest symbol makes its next move. It is out of range once its sweep is over.
  std::ptrdiff_t position_;
  std::ptrdiff_t stride_ = -1;  // -1 while that sweep goes to the left, and 1 to the right
};

}  // namespace twisted::detail
