#pragma once

// A further check for an order whose memories the audit could not show to be equal. From each entry
// it walks out and back, in both directions, and compares every entry on the way with the table.

#include <twisted/compile_time/detail/audit.hpp>
#include <twisted/core/detail/state_machine.hpp>

namespace twisted::detail {

template <std::size_t N, order Order, std::size_t Calls>
class detours {
 public:
  static constexpr std::size_t size = count_of<N, Order>;
  // The walks are shortened so that all of them together take about this many steps each way. Up to
  // 128 entries, each walk still covers the whole order.
  static constexpr std::size_t total_steps = 16'384;
  static constexpr std::size_t walk_length = smaller(size, at_least_one(total_steps / size));
  // Short walks share a piece, which by default has about as many steps as one of the audit's.
  static constexpr std::size_t steps_per_piece = 32;
  static constexpr std::size_t piece_size =
      Calls != 0 ? Calls : at_least_one(steps_per_piece / walk_length);
  static constexpr std::size_t most_pieces = (size - 1) / piece_size + 1;

  [[nodiscard]] constexpr bool finished() const noexcept { return astray_ || rank_ == size; }

  constexpr void advance(std::size_t entries = piece_size) {
    for (std::size_t k = 0; k != entries && !finished(); ++k) {
      astray_ = !walks_agree();
      if (astray_) return;
      ahead_.next();
      ++rank_;
    }
  }

  // The first rank from which a walk disagrees with the table, or the number of entries.
  [[nodiscard]] constexpr std::size_t first_astray() const noexcept { return rank_; }

 private:
  // Tries the walks from the current entry, with a fresh memory if the library could start there.
  [[nodiscard]] constexpr bool walks_agree() const {
    walker<N, Order> begun = ahead_;
    if constexpr (restarts<Order>) begun.remember();
    if (!there_and_back<way::forwards, way::backwards>(begun)) return false;
    if constexpr (undoable<Order>) return there_and_back<way::backwards, way::forwards>(begun);
    return true;
  }

  template <way Out, way Back>
  [[nodiscard]] constexpr bool there_and_back(walker<N, Order> walking) const {
    std::size_t at = rank_;
    if (!follows_the_table<Out>(walking, at)) return false;
    if constexpr (undoable<Order>) return follows_the_table<Back>(walking, at);
    return true;
  }

  // `at` is the rank of `walking`, and is kept so.
  template <way Way>
  static constexpr bool follows_the_table(walker<N, Order>& walking, std::size_t& at) {
    const entry_t<N, Order>* const entries = table<N, Order>.data();
    for (std::size_t k = 0; k != walk_length && walking.template step<Way>(); ++k) {
      at = Way == way::forwards ? at + 1 : at - 1;
      if (walking.entry() != entries[at]) return false;
    }
    return true;
  }

  walker<N, Order> ahead_{N};
  std::size_t rank_ = 0;
  bool astray_ = false;
};

}  // namespace twisted::detail
