#pragma once

// Builds an array in pieces.

#include <twisted/core/detail/pieces.hpp>

namespace twisted::detail {

// Made with {}, a Source gives its values one by one. Each piece carries it on to the next.
template <class Source>
concept value_source = piecewise<Source> && requires(Source source) { source.next(); };

template <value_source Source>
using value_from = decltype(std::declval<Source&>().next());

template <class T, std::size_t Length>
struct run_of {
  T at[Length];
};

template <value_source Source, std::size_t Length>
struct piece {
  run_of<value_from<Source>, Length> values;
  Source rest;
  bool made;
};

// An initialiser list asks nothing of the values: neither a default nor assignment.
template <value_source Source, std::size_t... I>
consteval piece<Source, sizeof...(I)> take(Source source, std::index_sequence<I...> /*length*/) {
  return {{{(static_cast<void>(I), source.next())...}}, source, true};
}

template <value_source Source, std::size_t Piece,
          std::size_t Length = length_of_piece<Source, Piece>>
inline constexpr piece<Source, Length> piece_of =
    detail::take(piece_of<Source, Piece - 1>.rest, std::make_index_sequence<Length>{});

template <value_source Source, std::size_t Length>
inline constexpr piece<Source, Length> piece_of<Source, 0, Length> =
    detail::take(Source{}, std::make_index_sequence<Length>{});

template <class Source, std::size_t Piece>
concept piece_is_constant = requires { typename std::bool_constant<piece_of<Source, Piece>.made>; };

template <value_source Source>
struct making {
  template <std::size_t Piece>
  using succeeds = std::bool_constant<piece_is_constant<Source, Piece>>;
};

// False once the compiler has said why a piece is no constant, so that it says so for just one.
template <value_source Source>
inline constexpr bool can_be_made =
    first_failing<making<Source>::template succeeds, 0, pieces_in<Source>>() == no_piece;

// The source after its last value.
template <value_source Source>
inline constexpr Source source_at_end = piece_of<Source, pieces_in<Source> - 1>.rest;

template <value_source Source>
  requires(Source::size == 0)
inline constexpr Source source_at_end<Source>{};

// For work whose length is not known beforehand: `size` is a bound, and finished() tells the end.
template <value_source Source>
struct finishing {
  template <std::size_t Piece>
  static constexpr bool unfinished() noexcept {
    if constexpr (piece_is_constant<Source, Piece>) return !piece_of<Source, Piece>.rest.finished();
    return false;
  }
  template <std::size_t Piece>
  using goes_on = std::bool_constant<unfinished<Piece>()>;
};

// The piece in which it finishes, or the first that is no constant.
template <value_source Source>
inline constexpr std::size_t final_piece =
    first_failing<finishing<Source>::template goes_on, 0, pieces_in<Source>>();

template <value_source Source>
inline constexpr const Source& finished = piece_of<Source, final_piece<Source>>.rest;

inline constexpr std::size_t most_by_name = std::size_t{1} << 17U;

template <auto>
struct constant {};

// Whether a bit cast gives a value that can also be a template argument.
template <class T, const T& Value>
concept casts_whole = requires { typename constant<__builtin_bit_cast(run_of<T, 1>, Value)>; };

// GCC 12 and Clang 14 cast a class with an empty base or member to what is no constant, and say so
// only when it is stored.
struct empty_part {};
struct with_empty_part : empty_part {
  int value;
};
inline constexpr with_empty_part cast_sample{};

template <value_source Source>
inline constexpr value_from<Source> first_value = piece_of<Source, 0>.values.at[0];

template <class T>
constexpr bool is_made(const run_of<T, 1>& /*value*/) noexcept {
  return true;
}

// Not so for pointers and unions, nor in Clang for bit-fields.
template <class Source, class T = value_from<Source>>
concept joins_by_cast =
    std::is_trivially_copyable_v<T> &&
    requires {
      typename constant<detail::is_made(
          __builtin_bit_cast(run_of<T, 1>, piece_of<Source, 0>.values.at[0]))>;
    } &&
    (!std::is_class_v<T> || Source::size > most_by_name ||
     casts_whole<with_empty_part, cast_sample> || casts_whole<T, first_value<Source>>);

// A bit cast joins pieces at no cost in evaluation steps.
template <class Result, value_source Source, std::size_t... Piece>
constexpr Result join_by_cast(std::index_sequence<Piece...> /*all but the last*/) {
  constexpr std::size_t last = sizeof...(Piece);
  if constexpr (last == 0) {
    return __builtin_bit_cast(Result, piece_of<Source, 0>.values);
  } else {
    struct image {
      run_of<value_from<Source>, Source::piece_size> body[last];
      run_of<value_from<Source>, length_of_piece<Source, last>> tail;
    };
    return __builtin_bit_cast(
        Result, image{{piece_of<Source, Piece>.values...}, piece_of<Source, last>.values});
  }
}

// Naming every value takes the compiler longer, but works for any type.
template <value_source Source, std::size_t... Piece, std::size_t... I>
constexpr std::array<value_from<Source>, Source::size> join_by_name(
    std::index_sequence<Piece...> /*pieces*/, std::index_sequence<I...> /*values*/) {
  const value_from<Source>* const runs[]{piece_of<Source, Piece>.values.at...};
  return {{runs[I / Source::piece_size][I % Source::piece_size]...}};
}

// All the values. `Result` may be another type with the same bytes, if the values join by cast.
template <value_source Source, class Result = std::array<value_from<Source>, Source::size>>
constexpr auto all_values() {
  if constexpr (Source::size == 0 || !can_be_made<Source>) {
    return std::array<value_from<Source>, 0>{};
  } else if constexpr (joins_by_cast<Source>) {
    return join_by_cast<Result, Source>(std::make_index_sequence<pieces_in<Source> - 1>{});
  } else {
    return join_by_name<Source>(std::make_index_sequence<pieces_in<Source>>{},
                                std::make_index_sequence<Source::size>{});
  }
}

}  // namespace twisted::detail
