#pragma once

// The paper's theorem: twisted plain changes lists each signed permutation once, each one 1-twist
// or 2-twist from the last, around a cycle.

#include <twisted/twisted.hpp>

#include "properties.hpp"

template <std::size_t N, std::size_t Count>
constexpr bool theorem_holds() {
  using namespace twisted;
  // As many distinct signed permutations as there are signed permutations.
  static_assert(assert_valid_order<N, orders::twisted_plain_changes>());
  static_assert(std::same_as<decltype(table<N>), const std::array<signed_permutation<N>, Count>>);
  static_assert(changes<N>.size() == (N == 0 ? 0 : Count));
  static_assert(assert_for_all_steps<N>([](const auto& before, twist move, const auto& after) {
    return (move.length == 1 || move.length == 2) && apply(move, before) == after;
  }));
  return properties::starts_then_counts(table<N>.front().data(), N, 1) &&
         properties::starts_then_counts(table<N>.back().data(), N, -1);
}
