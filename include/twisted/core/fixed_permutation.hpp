#pragma once

// Defines signed_permutation<N>. The run-time form, signed_permutation<>, is in
// core/signed_permutation.hpp, because it needs <span> and <twisted/table.hpp> avoids that header.

#include <twisted/core/data/traits.hpp>
#include <twisted/core/printing.hpp>

namespace twisted {
namespace detail {

// Selects the constructor with which the library writes symbols directly, without checking them.
struct written_by {
  explicit written_by() = default;
};

// The checks of a permutation are inlined, so that they vanish if its symbols are constants.

// A set of the numbers below n, with a bit for each. `N` is n, or `dynamic`.
template <std::size_t N>
class index_set {
 public:
  TWISTED_DETAIL_INLINE constexpr void add(std::size_t index) noexcept {
    words_[N <= word_bits ? 0 : index / word_bits] |= std::uint32_t{1} << (index % word_bits);
  }

  [[nodiscard]] TWISTED_DETAIL_INLINE constexpr bool has(std::size_t index) const noexcept {
    const std::uint32_t bit = std::uint32_t{1} << (index % word_bits);
    return (words_[N <= word_bits ? 0 : index / word_bits] & bit) != 0;
  }

  // If n numbers have been added, this says that none was added twice.
  [[nodiscard]] TWISTED_DETAIL_INLINE constexpr bool has_all_below(std::size_t n) const noexcept {
    const std::size_t whole_words = n / word_bits;
    for (std::size_t k = 0; k != whole_words; ++k) {
      if (words_[k] != ~std::uint32_t{0}) return false;
    }
    return words_[whole_words] == (std::uint32_t{1} << (n % word_bits)) - 1;
  }

 private:
  static constexpr std::size_t word_bits = 32;
  std::uint32_t words_[most_symbols(N) / word_bits + 1]{};
};

// Whether no magnitude occurs twice. Every symbol is already known to be in range.
constexpr bool distinct_magnitudes(const std::int8_t* symbols, std::size_t n) noexcept {
  index_set<dynamic> seen;
  for (std::size_t i = 0; i < n; ++i) seen.add(magnitude(symbols[i]) - 1);
  return seen.has_all_below(n);
}

// Whether `value` is in 1..n or -n..-1.
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr bool is_symbol(const integer auto& value,
                                                           std::size_t n) {
  return between(value, -static_cast<int>(n), static_cast<int>(n)) && !between(value, 0, 0);
}

enum class symbol_fault : std::uint8_t { none, not_a_symbol, repeated };

// The one check of a list of symbols, for the constructors and for from_symbols(). It takes the
// next symbol. `seen` holds the magnitudes of the earlier ones, less 1, and gains that of this one.
template <std::size_t N>
TWISTED_DETAIL_INLINE constexpr symbol_fault check_symbol(const integer auto& value, std::size_t n,
                                                          index_set<N>& seen) {
  if (!between(value, -128, 127)) return symbol_fault::not_a_symbol;  // This is free for a byte.
  const std::size_t index = magnitude(static_cast<int>(value)) - 1;   // For 0, this wraps around.
  if (index >= n) return symbol_fault::not_a_symbol;
  if (seen.has(index)) return symbol_fault::repeated;
  seen.add(index);
  return symbol_fault::none;
}

// Returns `value` as a symbol. A fault is a broken precondition.
template <std::size_t N>
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr std::int8_t checked_symbol(const integer auto& value,
                                                                       std::size_t n,
                                                                       index_set<N>& seen) {
  const symbol_fault fault = detail::check_symbol(value, n, seen);
  require(fault != symbol_fault::not_a_symbol,
          "twisted::signed_permutation: each symbol must be in 1..n or -n..-1");
  require(fault != symbol_fault::repeated, "twisted::signed_permutation: a symbol is repeated");
  return static_cast<std::int8_t>(value);
}

}  // namespace detail

/// An arrangement of the numbers 1 to `N` in which each has a sign, such as `1 -3 2`.
///
/// It is a read-only range of `N` `std::int8_t`s, holds nothing else, and can be a template
/// argument. `N` is at most 127. Leave `N` out, as in `signed_permutation<>`, to choose it at run
/// time. For example:
///
///     constexpr signed_permutation p{1, -3, 2};
///     static_assert(p.size() == 3 && p[1] == -3);
///     static_assert(signed_permutation<3>{} == signed_permutation{1, 2, 3});
template <std::size_t N = detail::dynamic>
struct signed_permutation {
  static_assert(N <= max_size, "twisted::signed_permutation: n must be in 0..127");

  /// The type of one symbol.
  using value_type = std::int8_t;
  /// The type of sizes and positions.
  using size_type = std::size_t;
  /// A pointer through which the symbols can be read, but not changed.
  using iterator = const std::int8_t*;
  /// Another name for `iterator`.
  using const_iterator = iterator;

  /// Constructs the identity, `1 2 ... N`.
  constexpr signed_permutation() noexcept : detail_symbols{} {
    for (std::size_t i = 0; i != N; ++i) detail_symbols[i] = static_cast<std::int8_t>(i + 1);
  }

  /// Constructs it from exactly `N` symbols, which are integers or enumerators. Their magnitudes
  /// must be 1 to `N`, once each.
  template <detail::index_like... Symbols>
    requires(sizeof...(Symbols) > 0)
  TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr explicit(N == 1)
      signed_permutation(const Symbols&... symbols) {
    static_assert(sizeof...(Symbols) == N, "twisted::signed_permutation: give exactly n symbols");
    detail::index_set<N> seen;
    std::size_t i = 0;
    ((detail_symbols[i++] = detail::checked_symbol(detail::as_integer(symbols), N, seen)), ...);
  }

  /// Constructs it from an array, a vector or other data that holds exactly `N` integers. Their
  /// magnitudes must be 1 to `N`, once each.
  template <detail::integer_data Data>
  constexpr explicit signed_permutation(const Data& data) : detail_symbols{} {
    detail::elements_of<Data> symbols{data};
    detail::require(symbols.size() == N, "twisted::signed_permutation: give exactly n symbols");
    detail::index_set<N> seen;
    for (std::size_t i = 0; i != N; ++i)
      detail_symbols[i] = detail::checked_symbol(symbols[i], N, seen);
  }

  /// For the library's own use: `write(symbols)` must write all `N` symbols, which are not checked.
  /// Writing them in place saves a small processor a call to `memcpy`.
  constexpr signed_permutation(detail::written_by /*tag*/,
                               const std::invocable<std::int8_t*> auto& write) noexcept {
    write(detail_symbols);
  }

  /// Returns the symbol at position `i`, counted from 0. `i < N` is not checked.
  [[nodiscard]] constexpr const std::int8_t& operator[](std::size_t i) const noexcept {
    return detail_symbols[i];
  }
  /// Returns `N`, the number of symbols.
  [[nodiscard]] static constexpr std::size_t size() noexcept { return N; }
  /// Returns a pointer to the first symbol.
  [[nodiscard]] constexpr const std::int8_t* data() const noexcept { return detail_symbols; }
  /// Returns an iterator to the first symbol.
  [[nodiscard]] constexpr iterator begin() const noexcept { return detail_symbols; }
  /// Returns an iterator past the last symbol.
  [[nodiscard]] constexpr iterator end() const noexcept { return detail_symbols + N; }

  /// Returns the symbol at position `I`. This makes `auto [a, b, c] = p` work. It returns an `int`,
  /// so that the symbol prints as a number and not as a character.
  template <std::size_t I>
    requires(I < N)
  [[nodiscard]] constexpr int get() const noexcept {
    return detail_symbols[I];
  }

  /// Returns whether `p` and `q` have the same symbol at every position.
  friend constexpr bool operator==(const signed_permutation& p,
                                   const signed_permutation& q) noexcept {
    for (std::size_t i = 0; i != N; ++i) {
      if (p.detail_symbols[i] != q.detail_symbols[i]) return false;
    }
    return true;
  }

  /// Compares `p` and `q` lexicographically by signed value. This is not the order of their ranks.
  friend constexpr std::strong_ordering operator<=>(const signed_permutation& p,
                                                    const signed_permutation& q) noexcept {
    for (std::size_t i = 0; i != N; ++i) {
      if (p[i] != q[i]) return p[i] <=> q[i];
    }
    return std::strong_ordering::equal;
  }

  // Not part of the interface: public only because a template argument can have no private member.
  std::int8_t detail_symbols[detail::at_least_one(N)];
};

template <>
struct signed_permutation<detail::dynamic>;

namespace detail {
// Always true. Asking for the size makes the compiler complete the type: GCC 11 and 12 put a
// constant in RAM if its type is deduced while still incomplete. GCC 16 does not.
template <std::size_t N>
concept deducible = N == dynamic || requires { sizeof(signed_permutation<N>); };
}  // namespace detail

/// Deduces `N` from the number of symbols, as in `signed_permutation{1, -3, 2}`.
template <detail::index_like... Symbols>
  requires(sizeof...(Symbols) > 0 && detail::deducible<sizeof...(Symbols)>)
signed_permutation(const Symbols&...) -> signed_permutation<sizeof...(Symbols)>;
/// Deduces `N` from data whose type gives its length. Other data gives a `signed_permutation<>`.
template <detail::integer_data Data>
  requires detail::deducible<detail::extent_of<Data>>
signed_permutation(const Data&) -> signed_permutation<detail::extent_of<Data>>;

/// Returns the symbol of `p` at position `I`, as an `int`. Libraries that treat `p` as a tuple call
/// this.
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

template <std::size_t N>
struct text_of<signed_permutation<N>> : text_of_numbers {};

}  // namespace detail
}  // namespace twisted

template <std::size_t N>
  requires(N <= twisted::max_size)
struct std::tuple_size<twisted::signed_permutation<N>> : std::integral_constant<std::size_t, N> {};

template <std::size_t I, std::size_t N>
struct std::tuple_element<I, twisted::signed_permutation<N>> {
  using type = int;
};
