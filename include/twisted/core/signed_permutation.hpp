#pragma once

#include <twisted/core/integer.hpp>

namespace twisted {
namespace detail {

template <class Range>
using element_of = std::remove_cvref_t<decltype(*std::declval<Range&>().data())>;

// Contiguous integers: a signed_permutation, or a std::array, span or vector of them.
template <class Range>
concept integer_range = requires(const Range& range) {
  { range.size() } -> std::convertible_to<std::size_t>;
  requires integer<element_of<const Range>>;
};

// Whether no magnitude occurs twice. Every symbol is already known to be in range.
constexpr bool distinct_magnitudes(const std::int8_t* symbols, std::size_t n) noexcept {
  std::uint32_t seen[(max_size + 1) / 32]{};
  for (std::size_t i = 0; i < n; ++i) {
    const std::size_t v = magnitude(symbols[i]);
    const std::uint32_t flag = std::uint32_t{1} << (v % 32);
    if ((seen[v / 32] & flag) != 0) return false;
    seen[v / 32] |= flag;
  }
  return true;
}

constexpr bool is_symbol(const integer auto& value, std::size_t n) {
  return between(value, -static_cast<int>(n), static_cast<int>(n)) && !between(value, 0, 0);
}

constexpr void write_identity(std::span<std::int8_t> entry) noexcept {
  std::int8_t symbol = 0;
  for (std::int8_t& slot : entry) slot = ++symbol;
}

}  // namespace detail

/// An arrangement of 1..N in which each symbol has a sign: N `std::int8_t`s and nothing else.
template <std::size_t N>
struct signed_permutation {
  static_assert(N <= max_size, "twisted::signed_permutation: n must be in 0..127");

  using value_type = std::int8_t;
  using size_type = std::size_t;
  using iterator = const std::int8_t*;
  using const_iterator = iterator;

  /// The identity.
  constexpr signed_permutation() noexcept {
    for (std::size_t i = 0; i != N; ++i) detail_symbols[i] = static_cast<std::int8_t>(i + 1);
  }

  /// From its N symbols, checked.
  template <integer... Symbols>
    requires(sizeof...(Symbols) > 0)
  constexpr explicit(N == 1) signed_permutation(const Symbols&... symbols) {
    static_assert(sizeof...(Symbols) == N, "twisted::signed_permutation: give exactly n symbols");
    std::size_t i = 0;
    (store(i++, symbols), ...);
    require_distinct();
  }

  /// From a contiguous range of N integers, checked.
  template <detail::integer_range Range>
  constexpr explicit signed_permutation(const Range& symbols) {
    detail::require(symbols.size() == N, "twisted::signed_permutation: give exactly n symbols");
    for (std::size_t i = 0; i != N; ++i) store(i, symbols.data()[i]);
    require_distinct();
  }

  /// The symbol at position i, from 0. Unchecked.
  [[nodiscard]] constexpr const std::int8_t& operator[](std::size_t i) const noexcept {
    return detail_symbols[i];
  }
  [[nodiscard]] static constexpr std::size_t size() noexcept { return N; }
  [[nodiscard]] constexpr const std::int8_t* data() const noexcept { return detail_symbols; }
  [[nodiscard]] constexpr iterator begin() const noexcept { return detail_symbols; }
  [[nodiscard]] constexpr iterator end() const noexcept { return detail_symbols + N; }

  friend constexpr bool operator==(const signed_permutation& p,
                                   const signed_permutation& q) noexcept {
    for (std::size_t i = 0; i != N; ++i) {
      if (p.detail_symbols[i] != q.detail_symbols[i]) return false;
    }
    return true;
  }

  /// Lexicographic, by signed value.
  friend constexpr std::strong_ordering operator<=>(const signed_permutation& p,
                                                    const signed_permutation& q) noexcept {
    for (std::size_t i = 0; i != N; ++i) {
      if (p[i] != q[i]) return p[i] <=> q[i];
    }
    return std::strong_ordering::equal;
  }

  // Not part of the interface: public only because a template argument can have no private member.
  std::int8_t detail_symbols[detail::room_for(N)]{};

 private:
  constexpr void store(std::size_t i, const integer auto& symbol) {
    detail::require(detail::is_symbol(symbol, N),
                    "twisted::signed_permutation: each symbol must be in 1..n or -n..-1");
    detail_symbols[i] = static_cast<std::int8_t>(symbol);
  }

  constexpr void require_distinct() const {
    detail::require(detail::distinct_magnitudes(detail_symbols, N),
                    "twisted::signed_permutation: a symbol is repeated");
  }
};

template <integer... Symbols>
signed_permutation(Symbols...) -> signed_permutation<sizeof...(Symbols)>;

namespace detail {

template <class T>
inline constexpr bool is_signed_permutation = false;
template <std::size_t N>
inline constexpr bool is_signed_permutation<signed_permutation<N>> = true;

// The length of a contiguous range where its type tells, else std::dynamic_extent.
template <class Range>
inline constexpr std::size_t extent_of = std::dynamic_extent;
template <std::size_t N>
inline constexpr std::size_t extent_of<signed_permutation<N>> = N;
template <class T, std::size_t N>
inline constexpr std::size_t extent_of<std::array<T, N>> = N;
template <class T, std::size_t N>
inline constexpr std::size_t extent_of<std::span<T, N>> = N;

// The library's way in to the elements of a value, a signed_permutation included.
template <class Range>
constexpr auto writable(Range& range) noexcept {
  if constexpr (is_signed_permutation<Range>) {
    return std::span<std::int8_t>{range.detail_symbols, range.size()};
  } else {
    return std::span<element_of<Range>>{range.data(), range.size()};
  }
}

}  // namespace detail
}  // namespace twisted
