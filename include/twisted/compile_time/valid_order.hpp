#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/compile_time/detail/detours.hpp>
#include <twisted/compile_time/detail/entry_index.hpp>
#include <twisted/compile_time/detail/search.hpp>
#include <twisted/compile_time/detail/shown.hpp>

namespace twisted {
namespace detail {

// Whether an entry of the table is what the block path would make of its block's base.
template <std::size_t N, order Order>
struct follows_the_pattern {
  constexpr bool operator()(const signed_permutation<N>& entry) const {
    constexpr std::size_t length = shape_of_blocks<Order>(N).entries;
    const signed_permutation<N>* const entries = table<N, Order>.data();
    const auto k = static_cast<std::size_t>(&entry - entries);
    const bool backwards = Order::signed_ruler && k / length % 2 == 1;
    const std::int8_t* const base = entries[k - k % length + (backwards ? length - 1 : 0)].data();
    const std::int8_t* const pattern =
        entries[backwards ? length - 1 - k % length : k % length].data();
    const std::int8_t* const start = entries->data();
    int labels[2 * N + 1]{};  // what stands in the base where symbol v - n stands in the start
    int* const label = labels + N;
    for (std::size_t i = 0; i != N; ++i) label[-start[i]] = -(label[start[i]] = base[i]);
    for (std::size_t i = 0; i != N; ++i) {
      if (entry.detail_symbols[i] != label[pattern[i]]) return false;
    }
    return true;
  }
};

// Digits that can be read back from every entry show that no entry repeats. Otherwise the index
// does, and a repeat is reported before what merely follows from it.
template <std::size_t N, order Order, std::size_t Calls>
constexpr flaw<entry_t<N, Order>> first_flaw() noexcept {
  constexpr flaw<entry_t<N, Order>> found = source_at_end<audit<N, Order, Calls>>.found();
  if constexpr (found.broken == law::none ? !has_to_digits<Order>
                                          : found.broken != law::entries_are_in_the_alphabet) {
    constexpr std::size_t repeat = index_of<N, Order>.repeat;
    if (repeat != count_of<N, Order> && (found.broken == law::none || repeat <= found.rank)) {
      return {law::entries_are_distinct, repeat, table<N, Order>[repeat]};
    }
  }
  if constexpr (found.broken == law::none &&
                source_at_end<audit<N, Order, Calls>>.doubts_memory()) {
    if constexpr (pieces_finished<can_be_made<detours<N, Order, Calls>>>()) {
      constexpr std::size_t k = source_at_end<detours<N, Order, Calls>>.rank;
      if (k != count_of<N, Order>)
        return {law::memory_follows_from_the_entry, k, table<N, Order>[k]};
    }
  }
  if constexpr (found.broken == law::none && block_sized(N) && promises_blocks<Order> &&
                !sweeps<Order>) {
    constexpr std::size_t k =
        whole_tally<trial<entry_cases<N, Order>, follows_the_pattern<N, Order>, 60,
                          tally_of::those_before_a_failure>>;
    if (k != count_of<N, Order>) return {law::blocks_repeat_the_first, k, table<N, Order>[k]};
  }
  return found;
}

template <law Law, class Rank, class Entry>
constexpr void order_breaks() noexcept {
  static_assert(Law != law::entries_are_in_the_alphabet,
                "twisted::assert_valid_order: the entry shown is not in the order's alphabet");
  static_assert(Law != law::entries_are_distinct,
                "twisted::assert_valid_order: the entry shown repeats an earlier one");
  static_assert(Law != law::from_digits_gives_the_entry,
                "twisted::assert_valid_order: from_digits does not give the entry shown");
  static_assert(Law != law::to_digits_gives_the_digits,
                "twisted::assert_valid_order: to_digits is wrong for the entry shown");
  static_assert(Law != law::undo_reverses_the_step,
                "twisted::assert_valid_order: undo does not lead back to the entry shown");
  static_assert(Law != law::the_last_step_closes_the_cycle,
                "twisted::assert_valid_order: the order says it is cyclic, but a step from the "
                "last entry, shown, does not lead to the first");
  static_assert(
      Law != law::start_writes_every_symbol,
      "twisted::assert_valid_order: on an entry of zeros, start does not give the entry shown");
  static_assert(Law != law::memory_serves_any_capacity,
                "twisted::assert_valid_order: with the larger memory of a run-time n, step does "
                "not give the entry shown");
  static_assert(Law != law::memory_follows_from_the_entry,
                "twisted::assert_valid_order: a walk from the entry shown goes astray; memory that "
                "is made from "
                "an entry, or that undo leaves, must serve as well as what step leaves");
  static_assert(Law != law::blocks_repeat_the_first,
                "twisted::assert_valid_order: enable_blocks is set, but the entry shown does not "
                "follow from the first block by position alone");
}

}  // namespace detail

/// Proves that the order's entries are distinct and in its alphabet, and that its `undo`,
/// `from_digits`, `to_digits`, `memory` and `cyclic` agree with its steps. It returns true, or
/// fails to compile with the law and the first counterexample in the error.
template <std::size_t N, order Order = orders::twisted_plain_changes, std::size_t Calls = 0>
constexpr bool assert_valid_order(detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  if constexpr (detail::within_table_limit<N, Order>()) {
    using audit = detail::audit<N, Order, Calls>;
    if constexpr (detail::pieces_finished<detail::can_be_made<audit>>()) {
      constexpr auto found = detail::first_flaw<N, Order, Calls>();
      if constexpr (found.broken != detail::law::none) {
        detail::order_breaks<found.broken, detail::at_rank<found.rank>,
                             detail::shown<found.entry>>();
      }
    }
  }
  return true;
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
