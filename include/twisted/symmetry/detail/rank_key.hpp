#pragma once

// A key that identifies a signed permutation and sorts as its rank does, for any n.

#include <twisted/generate/rank.hpp>

namespace twisted::detail {

// Up to n = 16 the key is the rank itself. Beyond that it holds the rank's 2n counting digits, one
// to a byte, starting with the slowest in the top byte of the first word.
template <std::size_t N>
struct rank_key {
  using order = orders::twisted_plain_changes;
  static constexpr bool is_a_rank = word_sized(N);
  static constexpr std::size_t size = is_a_rank ? 1 : 2 * N / 8 + 1;

  std::uint64_t words[size];

  static constexpr rank_key of(const signed_permutation<N>& p) {
    if constexpr (is_a_rank) {
      return {{word_rank<true, N>(p.detail_symbols, N)}};
    } else {
      int gray[2 * N + 1]{};
      order::to_digits(p, {gray, 2 * N});
      rank_key key{};
      // This does what reflect() does, but without its checks, which are slow at compile time.
      int slower_sum = 0;
      for (std::size_t k = 0; k != 2 * N; ++k) {
        const std::size_t j = 2 * N - 1 - k;
        const int digit = slower_sum % 2 != 0 ? top(j) - gray[j] : gray[j];
        key.words[k / 8] |= static_cast<std::uint64_t>(digit) << (8 * (7 - k % 8));
        slower_sum += gray[j];
      }
      return key;
    }
  }

  // The permutation that has this key.
  [[nodiscard]] constexpr signed_permutation<N> entry() const {
    signed_permutation<N> p;
    if constexpr (is_a_rank) {
      word_unrank<true, N>(static_cast<rank_word<N>>(words[0]), p.detail_symbols);
    } else {
      int gray[2 * N + 1]{};
      int slower_sum = 0;
      for (std::size_t k = 0; k != 2 * N; ++k) {
        const std::size_t j = 2 * N - 1 - k;
        const int digit = static_cast<std::uint8_t>(words[k / 8] >> (8 * (7 - k % 8)));
        gray[j] = slower_sum % 2 != 0 ? top(j) - digit : digit;
        slower_sum += gray[j];
      }
      order::from_digits(writable(p), {gray, 2 * N});
    }
    return p;
  }

 private:
  // The largest value of digit j, counted from 0.
  static constexpr int top(std::size_t j) noexcept {
    return static_cast<int>(order::base(N, j + 1)) - 1;
  }
};

}  // namespace twisted::detail
