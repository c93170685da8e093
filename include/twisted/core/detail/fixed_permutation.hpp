#pragma once

// signed_permutation<N>. It is apart from signed_permutation<>, which needs <span>.

#include <twisted/core/data/traits.hpp>

namespace twisted {
namespace detail {

struct written_by {
  explicit written_by() = default;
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

constexpr std::int8_t checked_symbol(const integer auto& value, std::size_t n) {
  require(is_symbol(value, n),
          "twisted::signed_permutation: each symbol must be in 1..n or -n..-1");
  return static_cast<std::int8_t>(value);
}

constexpr void require_distinct(const std::int8_t* symbols, std::size_t n) {
  require(distinct_magnitudes(symbols, n), "twisted::signed_permutation: a symbol is repeated");
}

}  // namespace detail

/// An arrangement of 1..N in which each symbol has a sign: N `std::int8_t`s and nothing else.
template <std::size_t N = detail::dynamic>
struct signed_permutation {
  static_assert(N <= max_size, "twisted::signed_permutation: n must be in 0..127");

  using value_type = std::int8_t;
  using size_type = std::size_t;
  using iterator = const std::int8_t*;
  using const_iterator = iterator;

  /// The identity.
  constexpr signed_permutation() noexcept : detail_symbols{} {
    for (std::size_t i = 0; i != N; ++i) detail_symbols[i] = static_cast<std::int8_t>(i + 1);
  }

  /// From its N symbols, checked.
  template <integer... Symbols>
    requires(sizeof...(Symbols) > 0)
  constexpr explicit(N == 1) signed_permutation(const Symbols&... symbols) : detail_symbols{} {
    static_assert(sizeof...(Symbols) == N, "twisted::signed_permutation: give exactly n symbols");
    std::size_t i = 0;
    ((detail_symbols[i++] = detail::checked_symbol(symbols, N)), ...);
    detail::require_distinct(detail_symbols, N);
  }

  /// From data that holds N integers, checked.
  template <detail::integer_data Data>
  constexpr explicit signed_permutation(const Data& data) : detail_symbols{} {
    const detail::elements_of<Data> symbols{data};
    detail::require(symbols.size() == N, "twisted::signed_permutation: give exactly n symbols");
    for (std::size_t i = 0; i != N; ++i) detail_symbols[i] = detail::checked_symbol(symbols[i], N);
    detail::require_distinct(detail_symbols, N);
  }

  // For the library: write(symbols) writes them all. It spares a small processor any memcpy.
  TWISTED_DETAIL_INLINE constexpr signed_permutation(
      detail::written_by /*tag*/, const std::invocable<std::int8_t*> auto& write) noexcept {
    write(detail_symbols);
  }

  /// The symbol at position i, from 0. Unchecked.
  [[nodiscard]] constexpr const std::int8_t& operator[](std::size_t i) const noexcept {
    return detail_symbols[i];
  }
  [[nodiscard]] static constexpr std::size_t size() noexcept { return N; }
  [[nodiscard]] constexpr const std::int8_t* data() const noexcept { return detail_symbols; }
  [[nodiscard]] constexpr iterator begin() const noexcept { return detail_symbols; }
  [[nodiscard]] constexpr iterator end() const noexcept { return detail_symbols + N; }

  /// For `auto [a, b, c] = p`, which gives `int`s, so that they print as numbers.
  template <std::size_t I>
    requires(I < N)
  [[nodiscard]] constexpr int get() const noexcept {
    return detail_symbols[I];
  }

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
  std::int8_t detail_symbols[detail::room_for(N)];
};

template <>
struct signed_permutation<detail::dynamic>;

namespace detail {
// Asking for its size completes the type. GCC puts a constant in RAM if it deduces one that is not.
template <std::size_t N>
concept deducible = N == dynamic || requires { sizeof(signed_permutation<N>); };
}  // namespace detail

template <integer... Symbols>
  requires(sizeof...(Symbols) > 0 && detail::deducible<sizeof...(Symbols)>)
signed_permutation(const Symbols&...) -> signed_permutation<sizeof...(Symbols)>;
template <detail::integer_data Data>
  requires detail::deducible<detail::extent_of<Data>>
signed_permutation(const Data&) -> signed_permutation<detail::extent_of<Data>>;

// Libraries that see std::tuple_size look for this as well.
template <std::size_t I, std::size_t N>
  requires(I < N && N <= max_size)
[[nodiscard]] constexpr int get(const signed_permutation<N>& p) noexcept {
  return p[I];
}

namespace detail {

template <class T>
inline constexpr bool is_signed_permutation = false;
template <std::size_t N>
inline constexpr bool is_signed_permutation<signed_permutation<N>> = true;

}  // namespace detail
}  // namespace twisted

template <std::size_t N>
  requires(N <= twisted::max_size)
struct std::tuple_size<twisted::signed_permutation<N>> : std::integral_constant<std::size_t, N> {};

template <std::size_t I, std::size_t N>
struct std::tuple_element<I, twisted::signed_permutation<N>> {
  using type = int;
};
