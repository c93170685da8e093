#pragma once

// Makes signed_permutation and twist Foldable and Comparable for Boost.Hana. A permutation unpacks
// to its symbols and a twist to its position and length, all as int.

#include <boost/hana/equal.hpp>
#include <boost/hana/unpack.hpp>

#include <twisted/core/twist.hpp>

namespace twisted::detail {
struct signed_permutation_tag {};
}  // namespace twisted::detail

namespace boost::hana {

template <std::size_t N>
struct tag_of<twisted::signed_permutation<N>> {
  using type = twisted::detail::signed_permutation_tag;
};

template <>
struct unpack_impl<twisted::detail::signed_permutation_tag> {
  template <std::size_t N, class Function>
  static constexpr decltype(auto) apply(const twisted::signed_permutation<N>& p, Function&& f) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) -> decltype(auto) {
      return std::forward<Function>(f)(int{p[I]}...);
    }(std::make_index_sequence<N>{});
  }
};

template <>
struct equal_impl<twisted::detail::signed_permutation_tag,
                  twisted::detail::signed_permutation_tag> {
  template <std::size_t N, std::size_t M>
  static constexpr auto apply(const twisted::signed_permutation<N>& p,
                              const twisted::signed_permutation<M>& q) {
    if constexpr (N == M) {
      return p == q;
    } else {
      return false_c;
    }
  }
};

// Hana compares twists through their own operator==.
template <>
struct unpack_impl<twisted::twist> {
  template <std::invocable<int, int> Function>
  static constexpr decltype(auto) apply(twisted::twist t, Function&& f) {
    return std::forward<Function>(f)(int{t.position}, int{t.length});
  }
};

}  // namespace boost::hana
