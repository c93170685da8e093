#pragma once

// The values of users' tables, in the form that all_values() takes. Each call of the user's
// function is consteval, since that may be too.

#include <twisted/compile_time/pieces.hpp>
#include <twisted/generate/table.hpp>

namespace twisted::detail {

template <std::size_t Size, stateless Function, std::size_t Calls>
struct values_by_index {
  static constexpr std::size_t size = Size;
  static constexpr std::size_t piece_size = calls_per_piece(Calls, size);

  std::size_t index = 0;

  consteval auto next() { return Function{}(index++); }
};

template <std::size_t N, order Order, stateless Function, std::size_t Calls>
struct values_by_entry {
  static constexpr std::size_t size = count_of<N, Order>;
  static constexpr std::size_t piece_size = calls_per_piece(Calls, size);

  const entry_t<N, Order>* entry = table<N, Order>.data();

  consteval auto next() { return Function{}(*entry++); }
};

// Whether each entry satisfies a predicate, and how many have so far.
template <std::size_t N, order Order, stateless Predicate, std::size_t Calls>
struct marks {
  static constexpr std::size_t size = count_of<N, Order>;
  static constexpr std::size_t piece_size = calls_per_piece(Calls, size);

  const entry_t<N, Order>* entry = table<N, Order>.data();
  std::size_t marked = 0;

  consteval bool next() { return Predicate{}(*entry++) ? (++marked, true) : false; }
};

// A variable, so that naming the table at run time reads it where it is stored.
template <value_source Source>
inline constexpr auto values_of = all_values<Source>();

template <class Marks>
struct marked_entries {
  static constexpr std::size_t size = source_at_end<Marks>.marked;
  static constexpr std::size_t piece_size = 512;

  decltype(Marks::entry) entry = Marks{}.entry;
  const bool* mark = values_of<Marks>.data();

  constexpr auto next() noexcept {
    while (!*mark++) ++entry;
    return *entry++;
  }
};

// What a refused call returns, to spare the compiler more errors.
inline constexpr std::array<int, 1> no_table{};

template <class Source>
concept too_long_to_name =
    (Source::size > most_by_name) && piece_is_constant<Source, 0> && !joins_by_cast<Source>;

template <value_source Source>
constexpr const auto& checked_values() noexcept {
  static_assert(!too_long_to_name<Source>,
                "twisted::tabulate: the size is past the limit for values that hold pointers, "
                "unions or bit-fields, or are not trivially copyable (131,072)");
  if constexpr (too_long_to_name<Source>) {
    return no_table;
  } else if constexpr (pieces_finished<can_be_made<Source>>()) {
    return values_of<Source>;
  } else {
    return no_table;
  }
}

}  // namespace twisted::detail
