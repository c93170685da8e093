#pragma once

// Closes a set under products with its generators, in pieces. The elements are kept as their ranks,
// in a search tree that is threaded in order: it finds repeats, and leaves nothing to sort.

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/tabulate.hpp>
#include <twisted/generate/rank.hpp>
#include <twisted/group/product.hpp>

namespace twisted {
namespace detail {

inline constexpr std::size_t subgroup_limit = 4096;

// Words that compare as ranks do. Past 64 bits they hold a rank's digits, the slowest first.
template <std::size_t N>
struct rank_key {
  using order = orders::twisted_plain_changes;
  static constexpr bool whole = has_word_ranks<N, order>;
  static constexpr std::size_t size = whole ? 1 : 2 * N / 8 + 1;

  std::uint64_t words[size];

  static constexpr rank_key of(const signed_permutation<N>& p) {
    if constexpr (whole) {
      return {{word_rank<true, N>(p.detail_symbols, N)}};
    } else {
      int digits[2 * N + 1]{};
      order::to_digits(p, {digits, 2 * N});
      rank_key key{};
      int odd = 0;
      for (std::size_t k = 0, j = 2 * N; j-- != 0; odd ^= digits[j] & 1, ++k) {
        const int digit = odd != 0 ? top(j) - digits[j] : digits[j];
        key.words[k / 8] |= static_cast<std::uint64_t>(digit) << (56 - k % 8 * 8);
      }
      return key;
    }
  }

  [[nodiscard]] constexpr signed_permutation<N> entry() const {
    signed_permutation<N> p;
    if constexpr (whole) {
      word_unrank<true, N>(static_cast<rank_word<N>>(words[0]), p.detail_symbols);
    } else {
      int digits[2 * N + 1]{};
      int odd = 0;
      for (std::size_t k = 0, j = 2 * N; j-- != 0; odd ^= digits[j] & 1, ++k) {
        const auto digit = static_cast<int>(words[k / 8] >> (56 - k % 8 * 8) & 255U);
        digits[j] = odd != 0 ? top(j) - digit : digit;
      }
      order::from_digits(writable(p), {digits, 2 * N});
    }
    return p;
  }

 private:
  static constexpr int top(std::size_t j) noexcept {
    return static_cast<int>(order::base(N, j + 1)) - 1;
  }
};

template <std::size_t N, signed_permutation<N>... Generators>
struct closure {
  static constexpr std::size_t products_per_piece = N <= 16 ? 192 : N <= 40 ? 64 : 16;
  static constexpr std::size_t size =
      subgroup_limit * sizeof...(Generators) / products_per_piece + 1;
  static constexpr std::size_t piece_size = 1;

  // Node 0 is the identity, the root and the first in order. So 0 also stands for no node.
  struct node {
    rank_key<N> key;
    std::uint16_t children[2];
    std::uint16_t after;
  };

  node nodes[subgroup_limit]{};
  std::size_t count = 1;
  std::size_t products = 0;
  bool overflows = false;

  [[nodiscard]] constexpr bool finished() const noexcept {
    return overflows || products == count * sizeof...(Generators);
  }

  constexpr bool next() {
    constexpr signed_permutation<N> generators[]{Generators...};
    signed_permutation<N> p;
    for (std::size_t made = 0; made != products_per_piece && !finished(); ++made, ++products) {
      const std::size_t g = products % sizeof...(Generators);
      if (made == 0 || g == 0) p = nodes[products / sizeof...(Generators)].key.entry();
      insert(rank_key<N>::of(p * generators[g]));
    }
    return finished();
  }

 private:
  constexpr void insert(const rank_key<N> key) noexcept {
    std::size_t at = 0;
    std::size_t before = 0;
    for (std::size_t w = 0;; w = 0) {
      while (key.words[w] == nodes[at].key.words[w]) {
        if (++w == rank_key<N>::size) return;
      }
      const bool later = key.words[w] > nodes[at].key.words[w];
      if (later) before = at;
      if (nodes[at].children[later] != 0) {
        at = nodes[at].children[later];
        continue;
      }
      overflows = count == subgroup_limit;
      if (overflows) return;
      nodes[count] = {key, {}, nodes[before].after};
      nodes[before].after = nodes[at].children[later] = static_cast<std::uint16_t>(count++);
      return;
    }
  }
};

template <class Closure>
struct in_rank_order {
  static constexpr bool overflows = finished<Closure>.overflows;
  static constexpr std::size_t size = overflows ? 1 : finished<Closure>.count;
  static constexpr std::size_t piece_size = Closure::products_per_piece;

  std::size_t at = 0;

  constexpr auto next() {
    const auto& node = finished<Closure>.nodes[at];
    at = node.after;
    return node.key.entry();
  }
};

template <class T>
concept owns_symbols = is_signed_permutation<std::remove_const_t<T>>;

template <auto First, auto... Rest>
constexpr auto make_subgroup() {
  constexpr std::size_t n = First.size();
  static_assert(((Rest.size() == n) && ...), "twisted::subgroup: the sizes must be the same");
  if constexpr (((Rest.size() == n) && ...)) {
    using elements =
        in_rank_order<closure<n, signed_permutation<n>{First}, signed_permutation<n>{Rest}...>>;
    static_assert(!elements::overflows, "twisted::subgroup: it is past the limit (4,096 elements)");
    return all_values<elements>();
  } else {
    return std::array{First};
  }
}

}  // namespace detail

/// A `std::array` of all products of these signed permutations, in rank order. For up to 4,096.
template <detail::owns_symbols auto First, detail::owns_symbols auto... Rest>
inline constexpr auto subgroup = detail::make_subgroup<First, Rest...>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
