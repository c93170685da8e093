#pragma once

// Builds an array too long for one constant evaluation. Compilers limit the work in each
// evaluation, not in all of them, and each variable template is an evaluation of its own. So the
// array is made in pieces, which a bit cast joins at no cost in evaluation steps.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

// A Source has `value_type`, `size`, `piece_size` and
//   template <std::size_t Index> static constexpr void write(value_type* out, std::size_t length);
// which writes the values from Index * piece_size on.
template <class Source>
concept piecewise = std::is_trivially_copyable_v<typename Source::value_type> &&
                    (Source::size > 0) && (Source::piece_size > 0);

template <class T, std::size_t Length>
struct piece {
  T values[Length];
};

template <piecewise Source, std::size_t Index, std::size_t Length>
inline constexpr auto piece_of = [] {
  piece<typename Source::value_type, Length> made{};
  Source::template write<Index>(made.values, Length);
  return made;
}();

template <class Result, piecewise Source, std::size_t... Index>
constexpr Result join(std::index_sequence<Index...> /*all but the last piece*/) {
  using T = typename Source::value_type;
  constexpr std::size_t whole = sizeof...(Index);
  constexpr std::size_t rest = Source::size - whole * Source::piece_size;
  if constexpr (whole == 0) {
    return __builtin_bit_cast(Result, piece_of<Source, 0, rest>);
  } else {
    struct image {
      piece<T, Source::piece_size> body[whole];
      piece<T, rest> tail;
    };
    return __builtin_bit_cast(Result, image{{piece_of<Source, Index, Source::piece_size>...},
                                            piece_of<Source, whole, rest>});
  }
}

template <class Result, piecewise Source>
constexpr Result tabulate() {
  return join<Result, Source>(std::make_index_sequence<(Source::size - 1) / Source::piece_size>{});
}

}  // namespace twisted::detail
