#pragma once

// A conjugacy class is a partition of n into cycles, each of which has a sign.

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/tabulate.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted {
namespace detail {

inline constexpr std::size_t class_limit = 16;

// A part is 2 (length - 1), plus 1 for a negative cycle. Lists of parts that do not increase are
// taken in lexicographic order, from the identity's, which is all zeros.
template <std::size_t N>
struct class_source {
  static constexpr std::size_t size = [] {
    std::size_t ways[N + 1]{1};
    for (std::size_t part = 0; part != 2 * N; ++part) {
      for (std::size_t sum = part / 2 + 1; sum <= N; ++sum) ways[sum] += ways[sum - (part / 2 + 1)];
    }
    return ways[N];
  }();
  static constexpr std::size_t piece_size = 256;

  std::size_t parts[N + 1]{};

  constexpr signed_permutation<N> next() noexcept {
    signed_permutation<N> p;
    std::size_t grows = 0;  // the last part that has room to
    for (std::size_t k = 0, first = 0; first != N; ++k) {
      const std::size_t end = first + parts[k] / 2 + 1;
      for (std::size_t i = first; i + 1 != end; ++i)
        p.detail_symbols[i] = static_cast<std::int8_t>(i + 2);
      const int closing = static_cast<int>(first + 1);
      p.detail_symbols[end - 1] = static_cast<std::int8_t>(parts[k] % 2 == 1 ? -closing : closing);
      if ((k == 0 || parts[k] < parts[k - 1]) && first + (parts[k] + 1) / 2 < N) grows = k;
      first = end;
    }
    ++parts[grows];
    while (grows != N) parts[++grows] = 0;
    return p;
  }
};

template <std::size_t N>
constexpr auto make_class_representatives() {
  static_assert(N <= class_limit, "twisted::class_representatives: n is past the limit (16)");
  return all_values<class_source<N <= class_limit ? N : 0>>();
}

}  // namespace detail

/// A `std::array` of one signed permutation from each conjugacy class, the identity first.
template <std::size_t N>
inline constexpr auto class_representatives = detail::make_class_representatives<N>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
