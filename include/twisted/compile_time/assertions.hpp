#pragma once

// Proofs that fail to compile with the first counterexample in the error. Use them as statements or
// in `static_assert`. The predicate is a lambda that captures nothing.

#include <twisted/platform/prologue.hpp>

#include <twisted/compile_time/detail/search.hpp>
#include <twisted/compile_time/detail/shown.hpp>

namespace twisted {
namespace detail {

// The argument after N is an order or, where a program spells that out, the predicate's own type.
template <class Given, std::size_t N>
concept predicate_type = !order<Given> && std::predicate<Given, const signed_permutation<N>&>;
template <class Given>
using order_named = std::conditional_t<order<Given>, Given, orders::twisted_plain_changes>;

template <class Predicate, std::size_t N, class Order>
concept entry_predicate = (order<Order> || predicate_type<Order, N>) &&
                          std::predicate<Predicate&, const entry_t<N, order_named<Order>>&>;

template <class Predicate, std::size_t N, class Order>
concept pair_predicate =
    std::predicate<Predicate&, const entry_t<N, Order>&, const entry_t<N, Order>&>;

template <class Predicate, std::size_t N, class Order>
concept step_predicate = std::predicate<Predicate&, const entry_t<N, Order>&, const move_t<Order>&,
                                        const entry_t<N, Order>&>;

// Run in the open, a piece makes the compiler say what is not constant.
template <class Trial>
inline constexpr auto rerun = Trial::run(last_piece<Trial>);

// The first case that is false. After an error of another kind there is none.
template <class Cases, class Predicate, std::size_t Calls>
constexpr std::size_t first_false() noexcept {
  if constexpr (captures_nothing<Predicate>() && Cases::in_reach) {
    using tried = trial<Cases, Predicate, Calls, tally_of::those_before_a_failure>;
    if constexpr (whole_tally<tried> != not_constant) {
      return whole_tally<tried>;
    } else {
      pieces_finished<std::is_void_v<decltype(rerun<tried>)>>();
    }
  }
  return Cases::size;
}

template <class Rank, class Entry>
constexpr void counterexample_is() noexcept {
  static_assert(!std::is_class_v<Rank>,
                "twisted::assert_for_all: the predicate is false for the permutation shown");
}

template <class Rank, class Entry, class OtherRank, class OtherEntry>
constexpr void counterexample_is() noexcept {
  static_assert(!std::is_class_v<Rank>,
                "twisted::assert_for_all_pairs: the predicate is false for the pair shown");
}

template <class Rank, class Before, class Move, class NextRank, class After>
constexpr void counterexample_is() noexcept {
  static_assert(!std::is_class_v<Rank>,
                "twisted::assert_for_all_steps: the predicate is false for the step shown");
}

// Not every move can be a template argument.
template <std::size_t N, order Order, std::size_t K>
constexpr auto shown_move() noexcept {
  if constexpr (requires { typename by_move<changes<N, Order>[K]>; }) {
    return by_move<changes<N, Order>[K]> {};
  } else {
    return by_its_move{};
  }
}

}  // namespace detail

/// Proves `predicate(entry)` for every entry, and returns true.
template <std::size_t N, class Order = orders::twisted_plain_changes,
          detail::entry_predicate<N, Order> Predicate = Order, std::size_t Calls = 0>
constexpr bool assert_for_all(Predicate /*predicate*/,
                              detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  using named = detail::order_named<Order>;
  using cases = detail::entry_cases<N, named>;
  static_assert(cases::in_reach,
                "twisted::assert_for_all: n must be at most 6, or give at most 65,536 entries");
  if constexpr (constexpr std::size_t k = detail::first_false<cases, Predicate, Calls>();
                k != cases::size) {
    detail::counterexample_is<detail::at_rank<k>, detail::shown<table<N, named>[k]>>();
  }
  return true;
}

/// Proves `predicate(p, q)` for every ordered pair, and returns true.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::pair_predicate<N, Order> Predicate, std::size_t Calls = 0>
constexpr bool assert_for_all_pairs(Predicate /*predicate*/,
                                    detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  using cases = detail::pair_cases<N, Order>;
  static_assert(
      cases::in_reach,
      "twisted::assert_for_all_pairs: n is past the limit (512 entries, so n = 4 with signs)");
  if constexpr (constexpr std::size_t k = detail::first_false<cases, Predicate, Calls>();
                k != cases::size) {
    constexpr std::size_t i = k / cases::side;
    constexpr std::size_t j = k % cases::side;
    detail::counterexample_is<detail::at_rank<i>, detail::shown<table<N, Order>[i]>,
                              detail::at_rank<j>, detail::shown<table<N, Order>[j]>>();
  }
  return true;
}

/// Proves `predicate(before, move, after)` for every step, and returns true.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::step_predicate<N, Order> Predicate, std::size_t Calls = 0>
constexpr bool assert_for_all_steps(Predicate /*predicate*/,
                                    detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  using cases = detail::step_cases<N, Order>;
  static_assert(
      cases::in_reach,
      "twisted::assert_for_all_steps: n is past the limit (65,536 entries, so n = 6 with signs)");
  if constexpr (constexpr std::size_t k = detail::first_false<cases, Predicate, Calls>();
                k != cases::size) {
    constexpr std::size_t next = (k + 1) % detail::count_of<N, Order>;
    detail::counterexample_is<detail::at_rank<k>, detail::shown<table<N, Order>[k]>,
                              decltype(detail::shown_move<N, Order, k>()), detail::at_rank<next>,
                              detail::shown<table<N, Order>[next]>>();
  }
  return true;
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
