#pragma once

// For an order whose memories the audit could not match: from each entry, with memory made afresh
// if the library would, it walks out and back in both directions, and compares with the table.

#include <twisted/compile_time/detail/audit.hpp>

namespace twisted::detail {

template <std::size_t N, order Order, std::size_t Calls>
struct detours {
  static constexpr std::size_t size = count_of<N, Order>;
  static constexpr std::size_t reach = smaller(size, room_for(16'384 / size));
  static constexpr std::size_t piece_size =
      Calls != 0 ? smaller(Calls, size) : room_for(32 / reach);

  walker<N, Order> ahead{N};
  std::size_t rank = 0;  // It stays at the first from which a walk goes astray.

  constexpr bool next() {
    walker<N, Order> begun = ahead;
    if constexpr (restarts<Order>) begun.remember();
    if (!agrees<way::forwards, way::backwards>(begun)) return false;
    if constexpr (undoable<Order>) {
      if (!agrees<way::backwards, way::forwards>(begun)) return false;
    }
    ahead.next();
    return ++rank, true;
  }

 private:
  template <way Way>
  static constexpr bool follows(walker<N, Order>& walking, std::size_t& at, std::size_t steps) {
    const entry_t<N, Order>* const entries = table<N, Order>.data();
    for (; steps != 0 && walking.template step<Way>(); --steps) {
      if (walking.entry() != entries[Way == way::forwards ? ++at : --at]) return false;
    }
    return true;
  }

  template <way Out, way Back>
  [[nodiscard]] constexpr bool agrees(walker<N, Order> walking) const {
    std::size_t at = rank;
    if (!follows<Out>(walking, at, reach)) return false;
    if constexpr (undoable<Order>) return follows<Back>(walking, at, reach);
    return true;
  }
};

}  // namespace twisted::detail
