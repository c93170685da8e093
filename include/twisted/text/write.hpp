#pragma once

#include <twisted/platform/prologue.hpp>

#include <string_view>

#include <twisted/core/signed_permutation.hpp>

namespace twisted {

/// Up to `Capacity` characters and a terminating zero, held in place.
template <std::size_t Capacity>
class fixed_text {
 public:
  [[nodiscard]] constexpr const char* c_str() const noexcept { return characters_; }
  [[nodiscard]] constexpr std::string_view view() const noexcept { return {characters_, size_}; }
  constexpr operator std::string_view() const noexcept { return view(); }

  friend constexpr bool operator==(const fixed_text& text, std::string_view other) noexcept {
    return text.view() == other;
  }

  /// Appends a character, for which there must be room.
  constexpr void push_back(char c) {
    detail::require(size_ < Capacity, "twisted::fixed_text: it is full");
    characters_[size_++] = c;
  }

 private:
  char characters_[Capacity + 1]{};
  std::size_t size_ = 0;
};

namespace detail {

// The digits of a number's magnitude, which may not fit in its type.
template <class Text, integer T>
constexpr void append_digits(Text& text, const T& number) {
  const T rest = static_cast<T>(number / 10);
  if (rest != T{0}) detail::append_digits(text, rest);
  text.push_back(static_cast<char>('0' + magnitude(static_cast<int>(static_cast<T>(number % 10)))));
}

// Appends integers in decimal, one space apart, to anything that has push_back(char).
template <class Text, integer_data Data>
constexpr void append_numbers(Text& text, const Data& data) {
  const elements_of<Data> numbers{data};
  for (std::size_t i = 0, n = numbers.size(); i < n; ++i) {
    if (i > 0) text.push_back(' ');
    if (is_negative(numbers[i])) text.push_back('-');
    detail::append_digits(text, numbers[i]);
  }
}

}  // namespace detail

/// `p` as `1 -3 2`, with no heap.
template <std::size_t N>
[[nodiscard]] constexpr auto to_text(const signed_permutation<N>& p) {
  constexpr std::size_t most = detail::smaller(N, max_size);
  fixed_text<most*(most < 10 ? 3 : most < 100 ? 4 : 5)> text;
  detail::append_numbers(text, p);
  return text;
}

/// `p` as `+X-Z+Y`, with no heap. For n up to 3.
template <std::size_t N>
[[nodiscard]] constexpr auto to_axes(const signed_permutation<N>& p) {
  static_assert(N <= 3 || N == std::dynamic_extent,
                "twisted::to_axes: there are letters for n up to 3; use to_text");
  detail::require(p.size() <= 3, "twisted::to_axes: there are letters for n up to 3; use to_text");
  fixed_text<2 * detail::smaller<std::size_t>(N, 3)> text;
  for (const std::int8_t symbol : p) {
    text.push_back(symbol < 0 ? '-' : '+');
    text.push_back(static_cast<char>('X' + detail::magnitude(symbol) - 1));
  }
  return text;
}

// The same for a span, which is checked.
template <std::same_as<detail::symbol_span> Span>
[[nodiscard]] constexpr auto to_text(const Span& p) {
  return twisted::to_text(detail::as_permutation(p));
}
template <std::same_as<detail::symbol_span> Span>
[[nodiscard]] constexpr auto to_axes(const Span& p) {
  return twisted::to_axes(detail::as_permutation(p));
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
