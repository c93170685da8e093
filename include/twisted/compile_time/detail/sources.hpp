#pragma once

// The value sources (see core/detail/tabulate.hpp) for users' tables. Each next() is consteval,
// because the user's function may be. It calls `function` with argument().

#include <twisted/compile_time/detail/failed_call.hpp>
#include <twisted/generate/table.hpp>

namespace twisted::detail {

template <std::size_t Size, stateless Function, std::size_t Calls>
struct values_by_index {
  static constexpr std::size_t size = Size;
  static constexpr std::size_t piece_size = calls_per_piece(Calls, size);

  using function = Function;

  std::size_t index = 0;

  [[nodiscard]] constexpr std::size_t argument() const noexcept { return index; }
  TWISTED_DETAIL_BEGIN_NARROWING  // The function may take its index as any integer type.
  consteval auto next() { return Function{}(index++); }
  TWISTED_DETAIL_END_NARROWING
};

template <std::size_t N, order Order, stateless Function, std::size_t Calls>
struct values_by_entry {
  static constexpr std::size_t size = count_of<N, Order>;
  static constexpr std::size_t piece_size = calls_per_piece(Calls, size);

  using function = Function;

  const entry_t<N, Order>* entry = table<N, Order>.data();

  [[nodiscard]] constexpr const auto& argument() const noexcept { return *entry; }
  consteval auto next() { return Function{}(*entry++); }
};

// Whether each entry satisfies a predicate, and how many have so far.
template <std::size_t N, order Order, stateless Predicate, std::size_t Calls>
struct marks : values_by_entry<N, Order, Predicate, Calls> {
  std::size_t marked = 0;

  consteval bool next() {
    if (!Predicate{}(*this->entry++)) return false;
    ++marked;
    return true;
  }
};

// The table is a variable, so that code which uses it at run time reads it from static storage.
template <value_source Source>
inline constexpr auto values_of = all_values<Source>();

// The entries that have been marked.
template <class Marks>
struct marked_entries {
  static constexpr std::size_t size = source_at_end<Marks>.marked;
  static constexpr std::size_t piece_size = entries_per_piece;

  decltype(Marks::entry) entry = Marks{}.entry;
  const bool* mark = values_of<Marks>.data();

  constexpr auto next() noexcept {
    for (; !*mark; ++mark) ++entry;
    ++mark;
    return *entry++;
  }
};

template <class Source>
concept too_long_to_name =
    (Source::size > join_by_name_limit) && piece_is_constant<Source, 0> && !joins_by_cast<Source>;

// The table of a source's values, or one clear error if it cannot be made. With `Marked`, the table
// holds the entries that the source marks.
template <value_source Source, bool Marked = false>
constexpr const auto& checked_values() noexcept {
  static_assert(!too_long_to_name<Source>,
                "twisted::tabulate: the size is past the limit for values that hold pointers, "
                "unions or bit-fields, or are not trivially copyable (131,072)");
  if constexpr (too_long_to_name<Source>) {
    return stand_in<any_value>;
  } else if constexpr (!can_be_made<Source>) {
    constexpr auto stuck = before_failure<Source, failed_piece<Source>>();
    using argument = shown<stuck.argument()>;
    using function = typename Source::function;
    return failed_call<detail::called_with<argument>(function{}, stuck.argument())>::result;
  } else if constexpr (Marked) {
    return values_of<marked_entries<Source>>;
  } else {
    return values_of<Source>;
  }
}

}  // namespace twisted::detail
