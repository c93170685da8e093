#pragma once

// Users' own tables. Each function returns a reference to a `std::array` that is a constant, so the
// work is never left to run time, however the result is declared.

#include <twisted/platform/prologue.hpp>

#include <twisted/compile_time/detail/sources.hpp>

namespace twisted {
namespace detail {

inline constexpr std::size_t tabulate_limit = std::size_t{1} << 19U;

template <class Function, class Argument>
concept gives_a_value =
    std::invocable<Function, Argument> && !std::is_void_v<std::invoke_result_t<Function, Argument>>;

template <std::size_t N, order Order>
constexpr bool within_table_limit() noexcept {
  static_assert(made_by_steps<N, Order>,
                "twisted: n is past the limit for a derived table or a proof (65,536 entries, so "
                "n = 6 with signs), or not one that the order takes");
  return made_by_steps<N, Order>;
}

}  // namespace detail

/// The table of `function(k)` for k from 0 to `Size` - 1. The function captures nothing.
template <std::size_t Size, detail::gives_a_value<std::size_t> Function, std::size_t Calls = 0>
[[nodiscard]] constexpr const auto& tabulate(Function /*function*/,
                                             detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  static_assert(Size <= detail::tabulate_limit,
                "twisted::tabulate: the size is past the limit (524,288)");
  if constexpr (detail::captures_nothing<Function>() && Size <= detail::tabulate_limit) {
    return detail::checked_values<detail::values_by_index<Size, Function, Calls>>();
  } else {
    return detail::no_table;
  }
}

/// The table of `function(entry)` for every entry, in rank order.
template <std::size_t N, order Order = orders::twisted_plain_changes, class Function,
          std::size_t Calls = 0>
  requires(!detail::made_by_steps<N, Order> ||
           detail::gives_a_value<Function, const entry_t<N, Order>&>)
[[nodiscard]] constexpr const auto& table_of(Function /*function*/,
                                             detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  if constexpr (detail::captures_nothing<Function>() && detail::within_table_limit<N, Order>()) {
    return detail::checked_values<detail::values_by_entry<N, Order, Function, Calls>>();
  } else {
    return detail::no_table;
  }
}

/// The entries that satisfy `predicate`, in rank order, and no more.
template <std::size_t N, order Order = orders::twisted_plain_changes, class Predicate,
          std::size_t Calls = 0>
  requires(!detail::made_by_steps<N, Order> || std::predicate<Predicate, const entry_t<N, Order>&>)
[[nodiscard]] constexpr const auto& entries_where(
    Predicate /*predicate*/, detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  if constexpr (!detail::captures_nothing<Predicate>() || !detail::within_table_limit<N, Order>()) {
    return detail::no_table;
  } else if constexpr (detail::pieces_finished<
                           detail::can_be_made<detail::marks<N, Order, Predicate, Calls>>>()) {
    return detail::values_of<detail::marked_entries<detail::marks<N, Order, Predicate, Calls>>>;
  } else {
    return detail::no_table;
  }
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
