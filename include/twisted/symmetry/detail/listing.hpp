#pragma once

// A user's array is an order with one digit, whose ranks are its indices. So whatever is written
// for a size and an order serves an array too.

#include <twisted/compile_time/detail/cosets.hpp>

namespace twisted {
namespace detail {

template <class List>
inline constexpr bool lists_permutations = false;
template <std::size_t N, std::size_t Size>
inline constexpr bool lists_permutations<std::array<signed_permutation<N>, Size>> = N <= max_size;

template <class List>
concept permutation_list = lists_permutations<std::remove_cvref_t<List>>;

template <auto& List>
  requires permutation_list<decltype(List)>
using member_of = typename std::remove_cvref_t<decltype(List)>::value_type;

template <auto& List>
inline constexpr std::size_t n_of = member_of<List>::size();

template <auto& List>
struct listing {
  static constexpr const auto& entries = List;
  using is_a_listing = void;

  static constexpr alphabet symbols = alphabet::signed_permutation;
  static constexpr bool signed_ruler = false;
  static constexpr bool reads_digit = true;
  static constexpr std::size_t digits(std::size_t /*n*/) noexcept { return 1; }
  static constexpr std::size_t base(std::size_t /*n*/, std::size_t /*j*/) noexcept {
    return room_for(List.size());
  }
  static constexpr void start(std::span<std::int8_t> into) noexcept { step(into, 1, -1); }
  static constexpr void step(std::span<std::int8_t> into, int /*j*/, int index) noexcept {
    for (std::size_t i = 0; i != n_of<List>; ++i) into[i] = List[magnitude(index + 1)][i];
  }
};

template <class Order>
  requires requires { typename Order::is_a_listing; }
inline constexpr bool is_listing<Order> = true;

template <std::size_t N, order Order>
  requires is_listing<Order>
inline constexpr std::uint64_t count_of<N, Order> = Order::entries.size();

// False after an error that shows why.
template <auto& Group>
inline constexpr bool is_a_group = forms_a_group<n_of<Group>, listing<Group>>();

}  // namespace detail

template <std::size_t N, class Order>
  requires detail::is_listing<Order>
inline constexpr const auto& table<N, Order> = Order::entries;

}  // namespace twisted
