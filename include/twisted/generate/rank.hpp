#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <twisted/orders/detail/traits.hpp>
#include <twisted/orders/twisted_plain_changes.hpp>

namespace twisted {
namespace detail {

// Room for the digits of a rank.
template <std::size_t N, order Order>
using digit_buffer = std::array<int, room_for(digit_capacity_of<N, Order>)>;

// False only where it is certain at compile time that Rank cannot hold the count.
template <integer Rank, std::size_t N, order Order>
constexpr bool may_hold_count() {
  if constexpr (N == std::dynamic_extent || std::is_class_v<Rank>) {
    return true;
  } else {
    return product_or_zero<Rank>(bases_of<Order>{N}) != 0;
  }
}

// Copies `given` into `entry`, and says whether all of it is drawn from the order's alphabet.
template <order Order>
constexpr bool copy_symbols(const auto& given, entry_span<Order> entry) {
  using held = symbol_of<Order>;
  using limits = std::numeric_limits<std::conditional_t<sizeof(held) < sizeof(int), held, int>>;
  constexpr int most = limits::max();
  constexpr int lowest = std::numeric_limits<held>::is_signed ? -most - 1 : 0;
  constexpr int least = alphabet_of<Order> == alphabet::permutation ? 1 : lowest;
  for (std::size_t i = 0; i < entry.size(); ++i) {
    const auto& symbol = given[i];
    if (!between(symbol, least, most)) return false;
    if (permutes<Order> && !is_symbol(symbol, entry.size())) return false;
    entry[i] = static_cast<symbol_of<Order>>(symbol);
  }
  if constexpr (permutes<Order>) return distinct_magnitudes(entry.data(), entry.size());
  return true;
}

// Writes the counting digits of the rank of `given`. False if that is no entry of the order.
template <std::size_t N, rankable Order>
constexpr bool read_entry(const auto& given, int* digits) {
  symbol_of<Order> storage[room_for(capacity_of<N, Order>)]{};
  const entry_span<Order> entry{storage, given.size()};
  if (!copy_symbols<Order>(given, entry)) return false;
  const bases_of<Order> bases{entry.size()};
  Order::to_digits(entry, std::span<int>{digits, bases.size()});
  for (std::size_t j = 0; j < bases.size(); ++j) {
    if (digits[j] < 0 || digits[j] >= bases[j]) return false;
  }
  // An order may list only some of its alphabet's entries. The way back shows whether this is one.
  Order::from_digits(entry, std::span<const int>{digits, bases.size()});
  for (std::size_t i = 0; i < entry.size(); ++i) {
    if (entry[i] != static_cast<symbol_of<Order>>(given[i])) return false;
  }
  if (Order::signed_ruler) reflect(numeral::counting, bases, digits);
  return true;
}

}  // namespace detail

/// The number of entries that `Order` has for n.
template <order Order, integer Count = std::uint64_t>
[[nodiscard]] constexpr Count count(const integer auto& n) {
  const std::size_t size = detail::accepted_size<Order>(
      n, "twisted::count: n must be in 0..127, and one that the order takes");
  auto product = detail::product_or_zero<Count>(detail::bases_of<Order>{size});
  detail::require(product != Count{0},
                  "twisted::count: the count does not fit; name a wider integer type");
  return product;
}

/// The place of `entry` in `Order`, from 0, in O(n^2). `Rank` must hold the order's count.
template <order Order = orders::twisted_plain_changes, integer Rank = std::uint64_t,
          detail::integer_data Entry>
[[nodiscard]] constexpr Rank rank(const Entry& given) {
  const detail::elements_of<Entry> entry{given};
  constexpr std::size_t extent = detail::extent_of<Entry>;
  static_assert(detail::rankable<Order>,
                "twisted::rank: this order has no efficient rank (to_digits and from_digits)");
  static_assert(detail::may_hold_count<Rank, extent, Order>(),
                "twisted::rank: the count does not fit; name a wider integer type");
  detail::require(detail::accepts<Order>(entry.size()),
                  "twisted::rank: n must be in 0..127, and one that the order takes");
  const detail::bases_of<Order> bases{entry.size()};
  if constexpr (extent == std::dynamic_extent || std::is_class_v<Rank>) {
    detail::require(detail::product_or_zero<Rank>(bases) != Rank{0},
                    "twisted::rank: the count does not fit; name a wider integer type");
  }
  detail::digit_buffer<extent, Order> digits{};
  if constexpr (detail::rankable<Order>) {
    detail::require(detail::read_entry<extent, Order>(entry, digits.data()),
                    "twisted::rank: that is not an entry of this order");
  }
  return detail::join_rank<Rank>(bases, digits.data());
}

/// The place of `entry` in twisted plain changes, as a wider integer.
template <integer Rank, detail::integer_data Entry>
[[nodiscard]] constexpr Rank rank(const Entry& entry) {
  return twisted::rank<orders::twisted_plain_changes, Rank>(entry);
}

// clang-format off
template <class Order = void, class Rank = void, class Entry>
  requires(!detail::integer_data<Entry>)
void rank(const Entry&) = delete;  // twisted::rank: the entry must be data that holds integers; twisted::data_traits lets another type join
// clang-format on

/// The entry at `position`, in O(n^2). Where the count passes 64 bits, pass a wider integer.
template <std::size_t N, order Order = orders::twisted_plain_changes, integer Rank>
[[nodiscard]] constexpr entry_t<N, Order> unrank(const Rank& position) {
  using named = std::conditional_t<detail::at_most_64_bits<Rank>, std::uint64_t, Rank>;
  static_assert(detail::unrankable<Order>,
                "twisted::unrank: this order has no efficient unrank (from_digits)");
  static_assert(detail::accepts<Order>(N),
                "twisted::unrank: n must be in 0..127, and one that the order takes");
  static_assert(detail::may_hold_count<named, N, Order>(),
                "twisted::unrank: the count does not fit; pass a wider integer type");
  detail::digit_buffer<N, Order> digits{};
  detail::require(detail::split_rank(position, detail::bases_of<Order>{N}, digits.data()),
                  "twisted::unrank: the rank is negative or past the end");
  entry_t<N, Order> entry{};
  if constexpr (detail::unrankable<Order>) {
    detail::write_entry<Order>(detail::writable(entry), {N}, digits.data());
  }
  return entry;
}

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
