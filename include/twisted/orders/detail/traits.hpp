#pragma once

// Gives every order the same interface: it fills in defaults for the optional members, and passes
// `step` and `undo` the arguments that they ask for. A member that has only one form, such as
// `start`, is called directly.

#include <twisted/orders/order.hpp>
#include <twisted/ruler/detail/digits.hpp>

namespace twisted::detail {

// Whether the order exists for n symbols.
template <order Order>
constexpr bool accepts(std::size_t n) {
  if constexpr (requires { Order::accepts(n); }) {
    return n <= max_size && Order::accepts(n);
  } else {
    return n <= max_size;
  }
}

// Returns n as a size, after checking that the order exists for it.
template <order Order>
constexpr std::size_t accepted_size(const integer auto& n, message_text message) {
  const std::size_t size = checked_size(n, message);
  require(accepts<Order>(size), message);
  return size;
}

// The most symbols that an entry can have: N, or for a run-time n the largest that Order accepts.
template <std::size_t N, order Order>
inline constexpr std::size_t capacity_of = [] {
  std::size_t n = most_symbols(N);
  while (n > 0 && !accepts<Order>(n)) --n;
  return n;
}();

// The order's bases for n symbols, as a base_list. The first `frozen` of them are replaced by 1, so
// that those digits never move.
template <order Order>
struct bases_of {
  std::size_t n;
  std::size_t frozen = 0;

  [[nodiscard]] constexpr std::size_t size() const {
    return static_cast<std::size_t>(Order::digits(n));
  }
  constexpr int operator[](std::size_t j) const {
    if (j < frozen) return 1;
    const auto base = Order::base(n, j + 1);
    require(between(base, 1, std::numeric_limits<int>::max()),
            "twisted::order: every base must be at least 1, and fit in an int");
    return static_cast<int>(base);
  }
};

// The most bases that any n up to the capacity needs.
template <std::size_t N, order Order>
inline constexpr std::size_t digit_capacity_of = [] {
  std::size_t most = bases_of<Order>{capacity_of<N, Order>}.size();
  for (std::size_t n = 0; N == std::dynamic_extent && n < capacity_of<N, Order>; ++n) {
    if (accepts<Order>(n) && bases_of<Order>{n}.size() > most) most = bases_of<Order>{n}.size();
  }
  return most;
}();

// Whether the order is a listing: one that wraps a constant array, `Order::detail_entries`, so that
// tables and proofs can range over that array. A listing is the only kind of order that can have no
// entries.
template <class Order>
concept is_listing = requires { Order::detail_entries; };

// The number of entries, or 0 if that does not fit in 64 bits or the order does not accept N.
template <std::size_t N, order Order>
inline constexpr std::uint64_t count_of =
    accepts<Order>(N) ? product_or_zero<std::uint64_t>(bases_of<Order>{N}) : 0;

template <std::size_t N, order Order>
  requires is_listing<Order>
inline constexpr std::uint64_t count_of<N, Order> = Order::detail_entries.size();

// The memory of an order that declares none.
struct no_memory {
  constexpr no_memory() = default;
  constexpr explicit no_memory(const integer_data auto& /*entry*/) noexcept {}
};

template <order Order, std::size_t Capacity>
struct memory_member {
  using type = no_memory;
};
template <order Order, std::size_t Capacity>
  requires remembers<Order>
struct memory_member<Order, Capacity> {
  using type = typename Order::template memory<Capacity>;
};
template <order Order, std::size_t Capacity>
using memory_of = typename memory_member<Order, Capacity>::type;

template <class Order, class... Extra>
concept undoes_with =
    requires(entry_span<Order> entry, int j, Extra... extra) { Order::undo(entry, j, extra...); };

template <class Order>
concept undoable = undoes_with<Order> || undoes_with<Order, memory_of<Order, 1>&> ||
                   (reads_its_digit<Order> &&
                    (undoes_with<Order, int> || undoes_with<Order, int, memory_of<Order, 1>&>));

template <class Order>
concept unrankable = requires(entry_span<Order> entry, std::span<const int> digits) {
  Order::from_digits(entry, digits);
};

template <class Order>
concept has_to_digits = requires(std::span<const symbol_of<Order>> entry, std::span<int> digits) {
  Order::to_digits(entry, digits);
};

template <class Order>
concept rankable = unrankable<Order> && has_to_digits<Order>;

template <class Order>
concept cyclic = bool{Order::cyclic};

enum class way : std::uint8_t { forwards, backwards };

// The slowest digit that moves, counted from 1. Moving it once more closes a cyclic order. Some
// base must be greater than 1.
constexpr std::size_t slowest_digit(const base_list auto& bases) {
  std::size_t slowest = bases.size();
  while (bases[slowest - 1] == 1) --slowest;
  return slowest;
}

// Calls the order's step or undo, and returns its result, or `j` if it has none. `extra` is the
// digit and the memory, each only if the order asks for it.
template <order Order, way Way>
constexpr auto call_order(entry_span<Order> entry, int j, auto&... extra) {
  if constexpr (Way == way::forwards && std::is_void_v<decltype(Order::step(entry, j, extra...))>) {
    Order::step(entry, j, extra...);
    return j;
  } else if constexpr (Way == way::forwards) {
    return Order::step(entry, j, extra...);
  } else if constexpr (std::is_void_v<decltype(Order::undo(entry, j, extra...))>) {
    Order::undo(entry, j, extra...);
    return j;
  } else {
    return Order::undo(entry, j, extra...);
  }
}

// Makes or takes back the move that `j`, a term of the signed ruler sequence, calls for. Returns
// the move. `digit` is the value of digit |j| before the forward step.
template <order Order, way Way>
constexpr auto make_move(entry_span<Order> entry, int j, [[maybe_unused]] auto& memory,
                         [[maybe_unused]] int digit) {
  if (!Order::signed_ruler && j < 0) j = -j;
  if constexpr (reads_its_digit<Order> && remembers<Order>) {
    return call_order<Order, Way>(entry, j, digit, memory);
  } else if constexpr (reads_its_digit<Order>) {
    return call_order<Order, Way>(entry, j, digit);
  } else if constexpr (remembers<Order>) {
    return call_order<Order, Way>(entry, j, memory);
  } else {
    return call_order<Order, Way>(entry, j);
  }
}

// Writes the entry whose rank has the given counting digits, which it may overwrite.
template <unrankable Order>
constexpr void write_entry(entry_span<Order> entry, const bases_of<Order>& bases, int* digits) {
  if (Order::signed_ruler) reflect(numeral::gray, bases, digits);
  Order::from_digits(entry, std::span<const int>{digits, bases.size()});
}

}  // namespace twisted::detail
