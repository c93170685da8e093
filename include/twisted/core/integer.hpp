#pragma once

#include <twisted/core/precondition.hpp>

namespace twisted {

/// A type that can hold counts and ranks: any type but `bool` for which
/// `std::numeric_limits<T>::is_integer` is true. That includes Boost.Multiprecision's classes, and
/// `__int128` except with Microsoft's standard library.
template <class T>
concept integer = std::is_object_v<T> && !std::is_array_v<T> && !std::same_as<T, bool> &&
                  std::numeric_limits<T>::is_integer;

/// The largest number of symbols in a permutation. It is 127 because a symbol is a `std::int8_t`.
inline constexpr std::size_t max_size = 127;

namespace detail {

template <integer T>
inline constexpr bool at_most_64_bits = !std::is_class_v<T> && sizeof(T) <= sizeof(std::uint64_t);

// A type that holds every non-negative T and every base. It stays at 32 bits where it can, because
// a 64-bit division is a library call on small processors.
template <integer T>
using widened = std::conditional_t<
    at_most_64_bits<T>,
    std::conditional_t<sizeof(T) <= sizeof(std::uint32_t), std::uint32_t, std::uint64_t>, T>;

// The type in which ranks of two types are compared. It is the wider of the two, and is unsigned
// unless it is wider than 64 bits.
template <integer A, integer B>
using common_rank = std::conditional_t<(std::numeric_limits<widened<A>>::digits <
                                        std::numeric_limits<widened<B>>::digits),
                                       widened<B>, widened<A>>;

// The narrowest unsigned type that holds Most.
template <std::size_t Most>
using narrowest =
    std::conditional_t<(Most <= 0xFF), std::uint8_t,
                       std::conditional_t<(Most <= 0xFFFF), std::uint16_t, std::uint32_t>>;

// An integer or an enumeration.
template <class T>
concept index_like = integer<T> || std::is_enum_v<T>;

// The integer itself, or the value of an enumeration.
template <index_like T>
constexpr auto as_integer(const T& index) {
  if constexpr (std::is_enum_v<T>) {
    return +static_cast<std::underlying_type_t<T>>(index);
  } else {
    return index;
  }
}

// An integer, or a bool that counts as 0 or 1.
template <class T>
concept whole_number = integer<T> || std::same_as<T, bool>;

// T itself, except that bool becomes unsigned, so that it can be used in arithmetic.
template <whole_number T>
using promoted = std::conditional_t<std::same_as<T, bool>, unsigned, T>;

template <whole_number T>
constexpr bool is_negative(const T& value) {
  if constexpr (std::numeric_limits<T>::is_signed) {
    return value < T{0};
  } else {
    return false;
  }
}

// Whether low <= value <= high, decided before any narrowing. `high` is not negative.
template <integer T>
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr bool between(const T& value, int low, int high) {
  if constexpr (sizeof(T) < sizeof(int)) {
    return value >= low && value <= high;
  } else if constexpr (std::numeric_limits<T>::is_signed) {
    return value >= T{low} && value <= T{high};
  } else {
    return (low <= 0 || value >= static_cast<T>(low)) && value <= static_cast<T>(high);
  }
}

// Returns n as a size, after checking that it is in 0..127.
template <integer T>
constexpr std::size_t checked_size(const T& n, message_text message) {
  require(between(n, 0, max_size), message);
  return static_cast<std::size_t>(n);
}

// Converts a value that is not negative to 64 bits. A value too large becomes the largest.
template <whole_number T>
constexpr std::uint64_t saturated(const T& value) {
  using wide = common_rank<promoted<T>, std::uint64_t>;
  constexpr std::uint64_t most = ~std::uint64_t{0};
  return static_cast<wide>(value) > wide{most} ? most : static_cast<std::uint64_t>(value);
}

// Multiplies `product` by `factor`, both positive. If that would overflow, it returns false and
// changes nothing.
template <integer T>
constexpr bool multiply(T& product, int factor) {
  using wide = widened<T>;
  if constexpr (std::numeric_limits<T>::is_bounded) {
    const auto most = static_cast<wide>(std::numeric_limits<T>::max());
    if (static_cast<wide>(product) > most / static_cast<wide>(factor)) return false;
  }
  product = static_cast<T>(static_cast<wide>(product) * static_cast<wide>(factor));
  return true;
}

constexpr std::size_t magnitude(int value) noexcept {
  return static_cast<std::size_t>(value < 0 ? -value : value);
}

constexpr std::int8_t opposite(std::int8_t symbol) noexcept {
  return static_cast<std::int8_t>(-symbol);
}

// The negation of a symbol, which is never the most negative integer.
struct symbol_negation {
  constexpr int operator()(std::int8_t symbol) const noexcept { return -symbol; }
};

constexpr std::size_t factorial(std::size_t n) noexcept { return n < 2 ? 1 : n * factorial(n - 1); }

// std::min, without the cost of including <algorithm>.
template <std::totally_ordered T>
constexpr T smaller(T a, T b) noexcept {
  return b < a ? b : a;
}

// Raises 0 to 1. Its main use is the length of a built-in array, which cannot be 0. Built-in arrays
// replace std::array wherever constant evaluation is hot, because there each subscript of a
// std::array is a function call.
constexpr std::size_t at_least_one(std::size_t count) noexcept { return count == 0 ? 1 : count; }

// The most symbols that an entry of this extent can have: the extent, or max_size if it is dynamic.
constexpr std::size_t most_symbols(std::size_t extent) noexcept {
  return extent < max_size ? extent : max_size;
}

}  // namespace detail
}  // namespace twisted
