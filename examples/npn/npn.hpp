#pragma once

// The exact NPN canonical form of a Boolean function: the least truth table that negating inputs,
// permuting inputs and negating the output can give. Bit x of a table is the function's value at
// x, and input i is bit i of x. So a table is a set of a cube's corners.

#include <twisted/symmetry.hpp>

namespace npn {

/// `table`(apply(`inputs`, x)) is f(x), negated if `negates_output`. A bit's negative is its NOT.
template <std::size_t N>
struct canonical_form {
  std::uint64_t table;
  twisted::signed_permutation<N> inputs;
  bool negates_output;
};

template <std::size_t N>
  requires(N <= 6)
canonical_form<N> canonicalise(std::uint64_t f) {
  constexpr std::uint64_t all = ~std::uint64_t{0} >> (64 - (1U << N));
  constexpr auto on_tables = twisted::on_masks(twisted::on_corners);
  const auto plain = twisted::canonical_form<N>(f & all, on_tables);
  const auto negated = twisted::canonical_form<N>(~f & all, on_tables);
  if (negated.image < plain.image) return {negated.image, negated.permutation, true};
  return {plain.image, plain.permutation, false};
}

}  // namespace npn
