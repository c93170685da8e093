#pragma once

#include <twisted/core/detail/visited_span.hpp>
#include <twisted/core/fixed_permutation.hpp>  // IWYU pragma: export

namespace twisted {
namespace detail {

// What the group's operations accept: a signed_permutation of either kind, or a span of symbols.
template <class T>
concept permutation_like = is_signed_permutation<T> || symbol_span<T>;

// Whether Q is a permutation that may have the size of P, as far as their types tell.
template <class Q, class P>
concept same_size_as = permutation_like<Q> && extents_may_agree<extent_of<P>, extent_of<Q>>;

}  // namespace detail

/// A signed permutation whose number of symbols, at most 127, is chosen at run time. It is written
/// `signed_permutation<>`, takes 128 bytes, and uses no heap. It has the read-only members of a
/// `std::span`. For example:
///
///     constexpr signed_permutation<> p{2, -1};
///     static_assert(p.size() == 2 && p == signed_permutation<2>{2, -1});
template <>
struct signed_permutation<std::dynamic_extent> : detail::bounded_entry<std::int8_t> {
  /// Constructs the empty permutation, which has no symbols.
  constexpr signed_permutation() noexcept = default;

  /// Constructs it from n symbols, which are integers or enumerators. Their magnitudes must be 1 to
  /// n, once each.
  template <detail::index_like... Symbols>
    requires(sizeof...(Symbols) > 0)
  constexpr explicit(sizeof...(Symbols) == 1) signed_permutation(const Symbols&... symbols)
      : signed_permutation{signed_permutation<sizeof...(Symbols)>{symbols...}} {}

  /// Constructs it from an array, a vector or other data that holds n integers. Their magnitudes
  /// must be 1 to n, once each. A `signed_permutation<N>` or a span of symbols converts implicitly.
  template <detail::integer_data Data>
  constexpr explicit(!detail::permutation_like<Data>) signed_permutation(const Data& data) {
    detail::elements_of<Data> symbols{data};
    const std::size_t n =
        detail::checked_size(symbols.size(), "twisted::signed_permutation: n must be in 0..127");
    detail::index_set<std::dynamic_extent> seen;
    for (std::size_t i = 0; i != n; ++i)
      detail_symbols[i] = detail::checked_symbol(symbols[i], n, seen);
    detail_size = static_cast<std::uint8_t>(n);
  }

  /// Returns whether `p` and `q` have the same size and the same symbols. Either may also be a
  /// `signed_permutation<N>` or a span of symbols.
  friend constexpr bool operator==(const signed_permutation& p,
                                   const signed_permutation& q) noexcept {
    return std::is_eq(p <=> q);
  }
  /// Compares `p` and `q` lexicographically by signed value; a prefix is less. Either may also be a
  /// `signed_permutation<N>` or a span of symbols.
  friend constexpr std::strong_ordering operator<=>(const signed_permutation& p,
                                                    const signed_permutation& q) noexcept {
    return static_cast<const bounded_entry&>(p) <=> static_cast<const bounded_entry&>(q);
  }
};

// The span's type is deduced in these two, so that nothing is converted to a span to call them.

/// Returns whether `p` equals the span of symbols `q`, which must hold a signed permutation.
template <std::size_t N, detail::symbol_span Span>
  requires(N != std::dynamic_extent)
constexpr bool operator==(const signed_permutation<N>& p, const Span& q) {
  return signed_permutation<>{p} == q;
}
/// Compares `p` lexicographically with the span of symbols `q`, which must hold a signed
/// permutation.
template <std::size_t N, detail::symbol_span Span>
  requires(N != std::dynamic_extent)
constexpr std::strong_ordering operator<=>(const signed_permutation<N>& p, const Span& q) {
  return signed_permutation<>{p} <=> q;
}

namespace detail {

// The permutation itself, or a checked copy of a span.
template <permutation_like P>
constexpr std::conditional_t<is_signed_permutation<P>, const P&, signed_permutation<>>
as_permutation(const P& p) {
  return p;  // NOLINT(bugprone-return-const-ref-from-parameter): callers pass their own arguments
}

constexpr void write_identity(std::span<std::int8_t> entry) noexcept {
  std::int8_t* const symbols = entry.data();
  for (std::size_t i = 0, n = entry.size(); i != n; ++i)
    symbols[i] = static_cast<std::int8_t>(i + 1);
}

// Returns a mutable span of the symbols of an entry of any type. Only the library may change them.
template <class Entry>
constexpr auto writable(Entry& entry) noexcept {
  using symbols = std::span<typename Entry::value_type>;
  if constexpr (is_std_array<Entry>) {
    return symbols{entry.data(), entry.size()};
  } else {
    return symbols{entry.detail_symbols, entry.size()};
  }
}

// An entry with room for n symbols, which are still to be written.
template <class Entry>
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr Entry blank_entry(
    [[maybe_unused]] std::size_t n) noexcept {
  Entry entry{};
  if constexpr (requires { entry.detail_size; }) entry.detail_size = static_cast<std::uint8_t>(n);
  return entry;
}

}  // namespace detail
}  // namespace twisted
