#pragma once

// Builds a constant std::array in pieces (see pieces.hpp). Each piece is a variable that holds some
// of the values and the state from which the next piece starts. all_values() joins them.

#include <twisted/core/detail/pieces.hpp>

namespace twisted::detail {

// The most entries in a table that is made by stepping the engine. Beyond it, compile time and
// memory grow past what a user would accept.
inline constexpr std::uint64_t stepped_table_limit = 65'536;

// A default-constructed Source returns its `size` values from successive calls of next().
template <class Source>
concept value_source = piecewise<Source> && requires(Source source) { source.next(); };

template <value_source Source>
using value_from = decltype(std::declval<Source&>().next());

// An array that is read without a function call, which makes it cheaper than std::array in a
// constant evaluation.
template <class T, std::size_t Length>
struct raw_array {
  T at[Length];
};

template <value_source Source, std::size_t Length>
struct piece {
  raw_array<value_from<Source>, Length> values;
  Source rest;  // the source after these values
  bool made;    // always true; it can be read only if the piece is a constant
};

// Makes one piece. The values go straight into an initialiser list, so their type needs neither a
// default constructor nor assignment.
template <value_source Source, std::size_t... I>
consteval piece<Source, sizeof...(I)> take(Source source, std::index_sequence<I...> /*length*/) {
  return {{{(static_cast<void>(I), source.next())...}}, source, true};
}

template <value_source Source, std::size_t Piece>
constexpr Source start_of();

template <value_source Source, std::size_t Piece>
using steps_of = std::make_index_sequence<length_of_piece<Source, Piece>>;

// NOLINTBEGIN(bugprone-throwing-static-initialization): it is used only if it is a constant
template <value_source Source, std::size_t Piece>
inline TWISTED_DETAIL_QUIET_CONSTANT(piece<Source, length_of_piece<Source, Piece>>) piece_of =
    detail::take(detail::start_of<Source, Piece>(), steps_of<Source, Piece>{});
// NOLINTEND(bugprone-throwing-static-initialization)

template <value_source Source, std::size_t Piece>
constexpr Source start_of() {
  if constexpr (Piece == 0) {
    return {};
  } else {
    return piece_of<Source, Piece - 1>.rest;
  }
}

template <class Source, std::size_t Piece>
concept piece_is_constant =
    (!TWISTED_DETAIL_REMEMBERS_CALLS || requires {
      typename std::bool_constant<
          detail::take(detail::start_of<Source, Piece>(), steps_of<Source, Piece>{}).made>;
    }) && requires { typename std::bool_constant<piece_of<Source, Piece>.made>; };

template <value_source Source>
struct making {
  template <std::size_t Piece>
  using succeeds = std::bool_constant<piece_is_constant<Source, Piece>>;
};

// The first piece that is not a constant, or no_piece.
template <value_source Source>
inline constexpr std::size_t failed_piece =
    first_failing<making<Source>::template succeeds, 0, pieces_in<Source>>();

template <class Source>
concept can_be_made = (failed_piece<Source> == no_piece);

// Naming this evaluates a failed piece again, where that is an error. GCC (11 to 16) may get
// through it the second time, because it remembers the calls that it has made.
template <bool IsConstant>
struct repeated_piece {
  static_assert(!IsConstant, "twisted: the table exceeded the compiler's evaluation budget");
  static constexpr any_value result{};
};

// The source after its last value.
template <value_source Source>
inline constexpr Source source_at_end = piece_of<Source, pieces_in<Source> - 1>.rest;

template <value_source Source>
  requires(Source::size == 0)
inline constexpr Source source_at_end<Source>{};

// The most values that join_by_name() is asked to join.
inline constexpr std::size_t join_by_name_limit = std::size_t{1} << 17U;

// Naming constant_probe<x> in a requires-expression tests whether x can be a template argument.
template <auto>
struct constant_probe {};

// Whether a bit cast gives a value that can also be a template argument.
template <class T, const T& Value>
concept casts_whole =
    requires { typename constant_probe<__builtin_bit_cast(raw_array<T, 1>, Value)>; };

// GCC 12 and Clang 14 have a fault: a bit cast of a class with an empty base or member gives a
// value that is not a constant, and they report it only when the value is stored. GCC 11 and 16 and
// Clang 19 do not have it. cast_sample detects that fault.
struct empty_part {};
struct with_empty_part : empty_part {
  int value;
};
inline constexpr with_empty_part cast_sample{};

template <value_source Source>
inline constexpr value_from<Source> first_value = piece_of<Source, 0>.values.at[0];

// Lets joins_by_cast evaluate a value that could not itself be a template argument.
template <class T>
constexpr bool is_made(const raw_array<T, 1>& /*value*/) noexcept {
  return true;
}

// Whether the values survive a bit cast in a constant expression. Pointers and unions do not, and
// nor do bit-fields in Clang 14 to 23. On a compiler with the fault above, a class type is tested
// further, unless there are too many values to join in the other way.
template <class Source, class T = value_from<Source>>
concept joins_by_cast =
    std::is_trivially_copyable_v<T> &&
    requires {
      typename constant_probe<detail::is_made(
          __builtin_bit_cast(raw_array<T, 1>, piece_of<Source, 0>.values.at[0]))>;
    } &&
    (!std::is_class_v<T> || Source::size > join_by_name_limit ||
     casts_whole<with_empty_part, cast_sample> || casts_whole<T, first_value<Source>>);

// Lays the pieces end to end and casts them to the result, which takes no evaluation steps.
template <class Result, value_source Source, std::size_t... Piece>
constexpr Result join_by_cast(std::index_sequence<Piece...> /*all but the last*/) {
  constexpr std::size_t last = sizeof...(Piece);
  if constexpr (last == 0) {
    return __builtin_bit_cast(Result, piece_of<Source, 0>.values);
  } else {
    struct image {
      raw_array<value_from<Source>, Source::piece_size> body[last];
      raw_array<value_from<Source>, length_of_piece<Source, last>> tail;
    };
    return __builtin_bit_cast(
        Result, image{{piece_of<Source, Piece>.values...}, piece_of<Source, last>.values});
  }
}

// Joins the pieces by naming every value. It compiles more slowly, but works for any type.
template <value_source Source, std::size_t... Piece, std::size_t... I>
constexpr std::array<value_from<Source>, Source::size> join_by_name(
    std::index_sequence<Piece...> /*pieces*/, std::index_sequence<I...> /*values*/) {
  const value_from<Source>* const runs[]{piece_of<Source, Piece>.values.at...};
  return {{runs[I / Source::piece_size][I % Source::piece_size]...}};
}

// Returns all of a source's values as a std::array. If they can be joined by a cast, `Result` may
// be any other type with the same bytes.
template <value_source Source, class Result = std::array<value_from<Source>, Source::size>>
constexpr auto all_values() {
  if constexpr (Source::size == 0) {
    return std::array<value_from<Source>, 0>{};
  } else if constexpr (constexpr std::size_t k = failed_piece<Source>; k != no_piece) {
    return repeated_piece<
        detail::take(detail::start_of<Source, k>(), steps_of<Source, k>{}).made>::result;
  } else if constexpr (joins_by_cast<Source>) {
    return join_by_cast<Result, Source>(std::make_index_sequence<pieces_in<Source> - 1>{});
  } else {
    return join_by_name<Source>(std::make_index_sequence<pieces_in<Source>>{},
                                std::make_index_sequence<Source::size>{});
  }
}

}  // namespace twisted::detail
