#pragma once

// What for_each(n, f) hands out: a std::span of symbols that belongs to our namespace, so that it
// can have operators which no other span gets.

#include <span>

#include <twisted/core/detail/bounded_entry.hpp>
#include <twisted/core/fixed_permutation.hpp>

namespace twisted::detail {

using plain_span = std::span<const std::int8_t>;
struct visited_span;

template <class T>
concept symbol_span = std::same_as<T, visited_span> || std::same_as<T, plain_span>;

// The operators are templates, and need this conversion, so any that a user declares for spans is a
// better match.
struct span_operand : plain_span {
  template <class Span>
    requires symbol_span<Span> || std::same_as<Span, bounded_entry<std::int8_t>>
  constexpr span_operand(const Span& given) noexcept : plain_span{given.data(), given.size()} {}
};

// It may hold an entry of any order, so only the product checks for a signed permutation.
struct visited_span : plain_span {
  constexpr visited_span() noexcept = default;
  constexpr visited_span(plain_span symbols) noexcept : plain_span{symbols} {}

  template <std::same_as<void> = void>
  friend constexpr std::strong_ordering operator<=>(span_operand p, span_operand q) noexcept {
    return detail::compare_symbols(p.data(), p.size(), q.data(), q.size());
  }

  template <std::same_as<void> = void>
  friend constexpr bool operator==(span_operand p, span_operand q) noexcept {
    return std::is_eq(detail::compare_symbols(p.data(), p.size(), q.data(), q.size()));
  }

  template <std::same_as<signed_permutation<>> P = signed_permutation<>>
  friend constexpr P operator*(span_operand p, span_operand q) {
    return P{plain_span{p}} * P{plain_span{q}};
  }

  template <std::same_as<narrow_stream> Stream = narrow_stream>
  friend Stream& operator<<(stream_operand out, span_operand entry) {
    require(entry.size() <= max_size, "twisted::operator<<: an entry has at most 127 symbols");
    text_buffer text;
    detail::append_numbers(text, entry);
    text.push_back('\0');
    return static_cast<Stream&>(out.stream) << static_cast<const char*>(text.characters);
  }
};

}  // namespace twisted::detail

template <>
inline constexpr bool std::ranges::enable_view<twisted::detail::visited_span> = true;
template <>
inline constexpr bool std::ranges::enable_borrowed_range<twisted::detail::visited_span> = true;
