#pragma once

// The one way to split a long constant evaluation.
//
// Compilers limit the work in each constant evaluation, but not the total. The initialiser of each
// variable template is an evaluation of its own, and so is each template argument. Long work is
// therefore cut into pieces, one to an evaluation, which are tried in order until one fails. Pieces
// are sized for the smallest default budget, which is the 1,048,576 steps of Clang 14 to 23.
//
// A piece that is not a constant should fail quietly, so that its caller can give one short error.
// On Clang (14 to 23), each piece is therefore a reference to a temporary, which is usable as a
// constant if it is one. On GCC (11 to 16) the call that makes a piece is first tried in a
// requires-expression; GCC remembers its result, so the second time costs little. Other compilers
// report the piece itself as well.
//
// This header counts the pieces and finds the first that fails. Three kinds of work use it:
//
//   tabulate.hpp                    computes the values of an array
//   state_machine.hpp               builds on that, for work whose length is not known
//   compile_time/detail/search.hpp  tries a predicate on independent cases

#include <twisted/core/integer.hpp>

namespace twisted::detail {

// Work that consists of `size` items, of which `piece_size` make one piece.
template <class Work>
concept piecewise =
    (Work::piece_size > 0) && std::integral<std::remove_const_t<decltype(Work::size)>>;

template <piecewise Work>
inline constexpr std::size_t pieces_in =
    Work::size == 0 ? 0 : (Work::size - 1) / Work::piece_size + 1;

// Only the last piece can be shorter than piece_size.
template <piecewise Work, std::size_t Piece>
inline constexpr std::size_t length_of_piece =
    smaller<std::size_t>(Work::piece_size, Work::size - Piece * Work::piece_size);

inline constexpr std::size_t no_piece = ~std::size_t{0};

// Returns the first piece in [First, First + Count) for which Test<Piece>::value is false, or
// no_piece. No later piece is instantiated.
//
// The range is halved at each level, so the depth of instantiation grows only as log(Count). Pieces
// are still tried in ascending order, so a piece that needs the one before finds it already made.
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
