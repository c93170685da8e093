#pragma once

// Reads a tuple of one type, or a class that holds x, y and z.

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

template <std::size_t I, class S>
  requires requires(S& s) { s.template get<I>(); } || requires(S& s) { get<I>(s); }
constexpr decltype(auto) tuple_member(S& s) {
  if constexpr (requires { s.template get<I>(); }) {
    return s.template get<I>();
  } else {
    return get<I>(s);
  }
}

template <class S, std::size_t... I>
constexpr bool holds_one_type(std::index_sequence<I...> /*all*/) {
  return (requires(const S& s) {
    { detail::tuple_member<I>(s) } -> std::same_as<const std::tuple_element_t<0, S>&>;
  } && ...);
}

template <class S>
concept uniform_tuple = (std::tuple_size<S>::value > 0) &&
                        holds_one_type<S>(std::make_index_sequence<std::tuple_size<S>::value>{});

// A class with constructors that holds the numbers x, y, z and nothing else.
template <class S>
concept three_axes =
    !std::is_aggregate_v<S> && std::is_arithmetic_v<decltype(S::x)> &&
    std::same_as<decltype(S::x), decltype(S::y)> && std::same_as<decltype(S::x), decltype(S::z)> &&
    std::is_member_pointer_v<decltype(&S::x)> && (sizeof(S) == 3 * sizeof(S::x)) &&
    (alignof(S) == alignof(decltype(S::x)));

constexpr auto& pick(std::size_t i, auto&... members) {
  return *std::array{__builtin_addressof(members)...}[i];
}

template <class S>
struct tuple_reader {
  static constexpr std::size_t extent() { return std::tuple_size<S>::value; }
  static constexpr auto& at(auto& s, std::size_t i) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) -> auto& {
      return detail::pick(i, detail::tuple_member<I>(s)...);
    }(std::make_index_sequence<extent()>{});
  }
};

struct axes_reader {
  static constexpr std::size_t extent() { return 3; }
  static constexpr auto& at(auto& s, std::size_t i) { return detail::pick(i, s.x, s.y, s.z); }
};

}  // namespace twisted::detail
