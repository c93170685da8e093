#pragma once

// The one way to split a constant evaluation. Compilers limit the work in each evaluation, not in
// all of them, and each variable template or template argument is an evaluation of its own. So long
// work is cut into pieces, which are taken in order until one of them fails.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

// Work of `size` items, `piece_size` of them to a piece.
template <class Work>
concept piecewise =
    (Work::piece_size > 0) && std::integral<std::remove_const_t<decltype(Work::size)>>;

template <piecewise Work>
inline constexpr std::size_t pieces_in =
    Work::size == 0 ? 0 : (Work::size - 1) / Work::piece_size + 1;

template <piecewise Work, std::size_t Piece>
inline constexpr std::size_t length_of_piece =
    smaller<std::size_t>(Work::piece_size, Work::size - Piece * Work::piece_size);

inline constexpr std::size_t no_piece = ~std::size_t{0};

// The first piece for which Test<Piece>::value is false. No later one is tried. Halving keeps the
// instantiations shallow, also where each piece needs the one before.
template <template <std::size_t> class Test, std::size_t First, std::size_t Count>
constexpr std::size_t first_failing() noexcept {
  if constexpr (Count == 0) {
    return no_piece;
  } else if constexpr (Count == 1) {
    return Test<First>::value ? no_piece : First;
  } else if constexpr (first_failing<Test, First, Count / 2>() != no_piece) {
    return first_failing<Test, First, Count / 2>();
  } else {
    return first_failing<Test, First + Count / 2, Count - Count / 2>();
  }
}

}  // namespace twisted::detail
