#pragma once

// A signed permutation falls into cycles of positions. Once round a negative cycle negates each of
// its symbols, so it takes two rounds to come home.

#include <twisted/platform/prologue.hpp>

#include <twisted/symmetry/detail/vector_cycles.hpp>

namespace twisted {
namespace detail {

// Calls visit(symbols, length, negative) for each cycle. symbols[t] is where t steps take
// symbols[0], which is positive.
template <std::size_t N>
constexpr void for_each_cycle(const signed_permutation<N>& p,
                              const std::invocable<const int*, int, bool> auto& visit) {
  bool seen[smaller(N, max_size) + 1]{};
  int symbols[room_for(smaller(N, max_size))]{};
  for (int first = 1, n = static_cast<int>(p.size()); first <= n; ++first) {
    if (seen[first]) continue;
    int length = 0;
    int v = first;
    do {
      symbols[length++] = v;
      seen[v < 0 ? -v : v] = true;
      v = v > 0 ? p.detail_symbols[v - 1] : -p.detail_symbols[-v - 1];
    } while (v != first && v != -first);
    visit(symbols, length, v < 0);
  }
}

// From 0 to m - 1, for a k of any sign and width.
template <integer T>
constexpr int residue(const T& k, int m) {
  using wide = std::conditional_t<sizeof(T) < sizeof(int), int, T>;
  const int rest = static_cast<int>(static_cast<wide>(static_cast<wide>(k) % static_cast<wide>(m)));
  return rest < 0 ? rest + m : rest;
}

}  // namespace detail

/// The product of k copies of `p`, or of its inverse if k is negative. O(n), whatever k is.
template <detail::permutation_like P>
[[nodiscard]] constexpr auto power(const P& p, const integer auto& k) {
  if constexpr (detail::fits_a_vector<detail::extent_of<P>>) {
    if (!std::is_constant_evaluated() && detail::can_shuffle())
      return detail::vector_power(
          p, static_cast<std::uint32_t>(detail::residue(k, detail::common_period)));
  }
  const auto base = detail::as_permutation(p);
  auto result = base;
  detail::for_each_cycle(base, [&](const int* symbols, int length, bool negative) {
    const int steps = detail::residue(k, 2 * length);
    for (int t = 0; t != length; ++t) {
      const int image = symbols[(t + steps) % length];
      const bool flips = (negative && (t + steps) / length % 2 == 1) != (symbols[t] < 0);
      result.detail_symbols[detail::magnitude(symbols[t]) - 1] =
          static_cast<std::int8_t>(flips ? -image : image);
    }
  });
  return result;
}

/// The least k >= 1 for which `power(p, k)` is the identity. It is below 2^40 at any n.
template <detail::permutation_like P>
[[nodiscard]] constexpr std::uint64_t period(const P& p) {
  if constexpr (detail::fits_a_vector<detail::extent_of<P>>) {
    if (!std::is_constant_evaluated() && detail::can_shuffle())
      return detail::period_from<P::size()>(detail::vector_cycles(p));
  }
  std::uint64_t multiple = 1;
  detail::for_each_cycle(
      detail::as_permutation(p), [&](const int* /*symbols*/, int length, bool negative) {
        const auto own = static_cast<std::uint64_t>(negative ? 2 * length : length);
        std::uint64_t divisor = own;
        for (std::uint64_t rest = multiple; rest != 0;)
          divisor = std::exchange(rest, divisor % rest);
        multiple *= own / divisor;
      });
  return multiple;
}

/// The lengths of a permutation's cycles, in descending order, with a minus sign for each negative
/// cycle. It reads like a span, and compares like one with its own kind.
struct cycle_lengths : detail::bounded_entry<std::int8_t> {};

/// Equal exactly for conjugates.
template <detail::permutation_like P>
[[nodiscard]] constexpr cycle_lengths cycle_type(const P& p) {
  cycle_lengths type;
  if constexpr (detail::fits_a_vector<detail::extent_of<P>>) {
    if (!std::is_constant_evaluated() && detail::can_shuffle()) {
      type.detail_size = detail::vector_lengths(p, type.detail_symbols);
      return type;
    }
  }
  detail::for_each_cycle(detail::as_permutation(p),
                         [&](const int* /*symbols*/, int length, bool negative) {
                           const auto value = static_cast<std::int8_t>(negative ? -length : length);
                           std::size_t at = type.detail_size++;
                           for (; at != 0 && type.detail_symbols[at - 1] < value; --at)
                             type.detail_symbols[at] = type.detail_symbols[at - 1];
                           type.detail_symbols[at] = value;
                         });
  return type;
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
