#pragma once

// The sweep path: the tuned way to traverse the two plain changes without vector instructions.
//
// In those orders, n - 1 of every n steps move the largest symbol one place further in its sweep.
// visit.hpp makes those steps on an entry in a plain loop, and arrange.hpp on a user's data. This
// header gives them the moves between the sweeps.
//
// Of those, n - 2 in every n - 1 do the same for the second largest symbol, and need only a
// counter. The engine is called for the rest, so each move still takes O(1) time in the worst case.

#include <twisted/generate/detail/walker.hpp>

namespace twisted::detail {

// From this n, both of those symbols have returned to the right by the end of each row.
inline constexpr std::size_t least_size_for_sweeps = 4;

template <std::size_t N, order Order>
class between_sweeps {
  static constexpr std::size_t frozen = 2;  // the digits of those two symbols

 public:
  constexpr explicit between_sweeps(std::size_t n) : slower_{n, frozen} {}

  // Jumps to just before the end of a sweep. They are numbered from 0.
  template <integer Index>
  constexpr void seek(const Index& sweep) {
    const auto sweeps_per_pass = static_cast<Index>(slower_.size() - 1);
    const Index pass = sweep / sweeps_per_pass;
    slower_.seek(pass, frozen);
    swept_ = static_cast<std::size_t>(static_cast<Index>(sweep % sweeps_per_pass));
    returning_ = pass % Index{2} != Index{0};
  }

  // Returns the move that follows a sweep, or one of length 0 at the end of the order. `shift` is 1
  // if the largest symbol is waiting on the left, which puts all the others one place to the right.
  TWISTED_DETAIL_INLINE constexpr twist next(std::size_t shift) {
    const std::size_t n = slower_.size();
    if (swept_ != n - 2) [[likely]] {
      const std::size_t position = returning_ ? swept_ : n - 3 - swept_;
      ++swept_;
      return {unchecked{}, position + shift, 2};
    }
    if (!slower_.next()) return {};
    swept_ = 0;
    returning_ = !returning_;
    // The second largest shifts the rest too, if it waits on the left. A row ends with both on the
    // right, so its 1-twist is never shifted.
    const auto move = slower_.last_move();
    return {unchecked{}, move.position + shift + (returning_ ? 1U : 0U), move.length};
  }

 private:
  walker<N, Order> slower_;
  std::size_t swept_ = 0;   // how far the second largest symbol has gone in its own sweep
  bool returning_ = false;  // whether that sweep goes to the right
};

}  // namespace twisted::detail
