#pragma once

// Printing and hashing. Symbols are bytes, but are always printed as numbers.
//
// The {fmt} formatters are defined if its headers can be found. Define TWISTED_NO_FMT to leave
// {fmt} alone, as you must where another copy of it is bundled.

#include <twisted/platform/prologue.hpp>

#include <functional>
#include <ostream>
#include <string>
#include <version>

#if defined(__cpp_lib_format)
#include <format>
#endif

#if !defined(TWISTED_NO_FMT) && __has_include(<fmt/format.h>)
#include <fmt/format.h>
#define TWISTED_DETAIL_FMT 1
#endif

#include <twisted/core/detail/hash.hpp>
#include <twisted/io/c_array.hpp>
#include <twisted/twisted.hpp>

namespace twisted {

struct cycle_lengths;

/// `1 -3 2`, for a `signed_permutation` or any other data that holds integers.
template <detail::integer_data Entry>
[[nodiscard]] std::string to_string(const Entry& entry) {
  std::string text;
  detail::append_numbers(text, entry);
  return text;
}

namespace detail {

inline std::string describe(const char* type, int first, const std::string& second = {}) {
  return type + ('{' + std::to_string(first)) + (second.empty() ? "" : ", ") + second + '}';
}

}  // namespace detail

/// A move as C++ would construct it: `twist{1, 2}`.
[[nodiscard]] inline std::string to_string(twist move) {
  return detail::describe("twist", move.position, std::to_string(move.length));
}
[[nodiscard]] inline std::string to_string(reversal move) {
  return detail::describe("reversal", move.position, std::to_string(move.length));
}
[[nodiscard]] inline std::string to_string(prefix_rotation move) {
  return detail::describe("prefix_rotation", move.length, move.to_front ? "true" : "false");
}
[[nodiscard]] inline std::string to_string(coxeter_move move) {
  return detail::describe("coxeter_move", move.position);
}
[[nodiscard]] inline std::string to_string(digit_step move) {
  return detail::describe("digit_step", move.position, std::to_string(move.delta));
}
[[nodiscard]] inline std::string to_string(suffix_complement move) {
  return detail::describe("suffix_complement", move.length);
}

/// `a symbol is repeated at position 4`.
[[nodiscard]] inline std::string to_string(input_error error) {
  return error.message() + (" at position " + std::to_string(error.position));
}

namespace detail {

// The library's own types that to_string takes.
template <class T>
concept printable = (acts<T> && !std::same_as<T, symbol_span>) || std::same_as<T, input_error> ||
                    std::same_as<T, cycle_lengths>;

// As span_operand is, so that a user's template for any stream is preferred too.
struct stream_operand {
  stream_operand(std::ostream& given) noexcept : stream{given} {}
  std::ostream& stream;
};

// Formats a value as its to_string, so width, fill and alignment work as they do for strings.
// It does not inherit, or a range of values would be quoted like a range of strings.
template <std::semiregular StringFormatter>
struct text_formatter {
  constexpr auto parse(auto& context) { return strings.parse(context); }

  auto format(const printable auto& value, auto& context) const {
    const std::string text = twisted::to_string(value);
    return strings.format({text.data(), text.size()}, context);
  }

  StringFormatter strings;
};

}  // namespace detail

/// Writes `to_string(value)`.
template <detail::printable T>
std::ostream& operator<<(std::ostream& out, const T& value) {
  return out << twisted::to_string(value);
}

template <std::size_t Capacity>
std::ostream& operator<<(std::ostream& out, const fixed_text<Capacity>& text) {
  return out << text.view();
}

}  // namespace twisted

#if !defined(TWISTED_NO_SPAN_OPERATORS)
// For a generator's current(): a span leads no look-up into our namespace.
template <std::same_as<void> = void>
std::ostream& operator<<(twisted::detail::stream_operand out, twisted::detail::span_operand entry) {
  return out.stream << twisted::to_string(entry.symbols);
}
#endif

template <std::size_t N>
struct std::hash<twisted::signed_permutation<N>> : twisted::detail::integer_hash {};

template <>
struct std::hash<twisted::cycle_lengths> : twisted::detail::integer_hash {};

template <>
struct std::hash<twisted::twist> {
  std::size_t operator()(twisted::twist t) const noexcept {
    return twisted::detail::integer_hash{}(t.position * 256 + t.length);
  }
};

#if defined(__cpp_lib_format)
template <twisted::detail::printable T>
struct std::formatter<T, char> : twisted::detail::text_formatter<std::formatter<std::string_view>> {
};

// Named on their own, to be more specialised than the formatter for ranges.
template <std::size_t N>
struct std::formatter<twisted::signed_permutation<N>, char>
    : twisted::detail::text_formatter<std::formatter<std::string_view>> {};
template <>
struct std::formatter<twisted::cycle_lengths, char>
    : twisted::detail::text_formatter<std::formatter<std::string_view>> {};
#endif

#if defined(TWISTED_DETAIL_FMT)
// Declared here, because <fmt/ranges.h> would compete with users' formatters for their own ranges.
FMT_BEGIN_NAMESPACE
template <class T, class Char>
struct is_range;
template <std::size_t N>
struct is_range<twisted::signed_permutation<N>, char> : std::false_type {};
template <>
struct is_range<twisted::cycle_lengths, char> : std::false_type {};
FMT_END_NAMESPACE

template <twisted::detail::printable T>
struct fmt::formatter<T, char> : twisted::detail::text_formatter<fmt::formatter<fmt::string_view>> {
};
#endif

#include <twisted/platform/epilogue.hpp>
