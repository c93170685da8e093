#pragma once

// The exact NPN canonical form of a Boolean function: the least truth table that negating inputs,
// permuting inputs and negating the output can give. Bit x of a table is the function's value at
// x, and input i is bit i of x.

#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>

#include <twisted/twisted.hpp>

namespace npn {

/// `table`(apply(`inputs`, x)) is f(x), negated if `negates_output`. A bit's negative is its NOT.
template <std::size_t N>
struct canonical_form {
  std::uint64_t table;
  twisted::signed_permutation<N> inputs;
  bool negates_output;
};

/// A twist of the inputs, as one delta swap: the bits under `mask` trade with those `shift` higher.
class word_twist {
 public:
  // A 1-twist trades the cells where the input is 0 for those where it is 1. A 2-twist trades 00
  // for 11, and leaves 01 and 10 alone.
  constexpr explicit word_twist(twisted::twist t)
      : mask_{zero_at[t.position] & zero_at[t.position + t.length - 1U]},
        shift_{(t.length == 1 ? 1U : 3U) << t.position} {}

  constexpr std::uint64_t operator()(std::uint64_t table) const {
    const std::uint64_t differing = (table ^ table >> shift_) & mask_;
    return table ^ differing ^ differing << shift_;
  }

 private:
  static constexpr std::array<std::uint64_t, 6> zero_at{0x5555555555555555, 0x3333333333333333,
                                                        0x0F0F0F0F0F0F0F0F, 0x00FF00FF00FF00FF,
                                                        0x0000FFFF0000FFFF, 0x00000000FFFFFFFF};
  std::uint64_t mask_;
  std::uint64_t shift_;
};

/// Every row of twisted plain changes makes the same 2-twists, so the 2^N rows are walked side by
/// side, one word each. They do not depend on one another, and the compiler vectorises them.
template <std::size_t N>
  requires(N <= 6)
canonical_form<N> canonicalise(std::uint64_t f) {
  constexpr std::size_t cells = std::size_t{1} << N;
  constexpr std::uint64_t all = ~std::uint64_t{0} >> (64 - cells);
  // Of a table and its complement, the lesser is the one whose top cell is 0.
  constexpr auto lesser = [](std::uint64_t t) { return t ^ (all & (0 - (t >> (cells - 1)))); };

  std::array<std::uint64_t, cells> rows{f & all};  // rows[s] has negated the inputs in s
  for (std::size_t i = 0; i != N; ++i) {
    const word_twist negate_input{twisted::twist{i, 1}};
    for (std::size_t s = 0; s >> i == 0; ++s) rows[s | std::size_t{1} << i] = negate_input(rows[s]);
  }

  std::uint64_t best = all;
  std::size_t best_step = 0;
  std::size_t best_row = 0;
  bool best_negated = false;
  std::size_t step = 0;
  const auto note_winner = [&] {
    for (std::size_t s = 0; s < cells; ++s) {
      if (lesser(rows[s]) >= best) continue;
      best = lesser(rows[s]);
      best_step = step;
      best_row = s;
      best_negated = best != rows[s];
    }
  };
  note_winner();

  twisted::for_each_twist<N>([&](twisted::twist t) {
    if (t.length == 1) return false;  // the end of the row
    const word_twist twist{t};
    const std::uint64_t to_beat = best;
    // A table or its complement is below b just when (table + b) / 2 is, with the sum wrapping.
    // Both sides are then below 2^63, so the top bit of their difference compares them.
    std::uint64_t borrows = 0;
#pragma GCC unroll 4
    for (std::size_t s = 0; s < cells; ++s) {
      rows[s] = twist(rows[s]);
      borrows |= ((rows[s] + to_beat) & all) / 2 - to_beat;
    }
    ++step;
    if (borrows >> 63U != 0) note_winner();
    return true;
  });

  std::array<std::size_t, N> unmoved{};
  std::iota(unmoved.begin(), unmoved.end(), std::size_t{0});
  return {best, twisted::unrank<N>(best_step) * twisted::from_sign_mask(unmoved, best_row),
          best_negated};
}

}  // namespace npn
