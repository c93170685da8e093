#pragma once

// Tables for any order: a walker is stepped through them, a piece at a time.

#include <twisted/generate/detail/walker.hpp>
#include <twisted/ruler/table.hpp>

namespace twisted::detail {

// Small enough to leave an order's step some 2,000 evaluation steps within Clang's default budget.
inline constexpr std::size_t entries_per_piece = 512;

// The walker at the start of a piece. An order that cannot seek walks on from the piece before.
template <std::size_t N, order Order, std::size_t Index>
inline constexpr walker<N, Order> checkpoint = [] {
  walker<N, Order> g;
  if constexpr (Index > 0 && unrankable<Order>) {
    g.seek(Index * entries_per_piece);
  } else if constexpr (Index > 0) {
    g = checkpoint<N, Order, Index - 1>;
    for (std::size_t k = 0; k < entries_per_piece; ++k) g.next();
  }
  return g;
}();

template <std::size_t N, order Order>
struct entry_source {
  using value_type = entry_t<N, Order>;
  static constexpr std::size_t size = count_of<N, Order>;
  static constexpr std::size_t piece_size = entries_per_piece;

  template <std::size_t Index>
  static constexpr void write(value_type* out, std::size_t length) {
    walker<N, Order> g = checkpoint<N, Order, Index>;
    for (std::size_t k = 0; k < length; ++k, g.next()) out[k] = g.current();
  }
};

template <std::size_t N, order Order>
struct move_source {
  using value_type = move_t<Order>;
  static constexpr std::size_t size = count_of<N, Order> - (cyclic<Order> ? 0 : 1);
  static constexpr std::size_t piece_size = entries_per_piece;

  template <std::size_t Index>
  static constexpr void write(value_type* out, std::size_t length) {
    walker<N, Order> g = checkpoint<N, Order, Index>;
    for (std::size_t k = 0; k < length; ++k) {
      out[k] = g.next() ? g.last_move() : g.closing_move();
    }
  }
};

}  // namespace twisted::detail
