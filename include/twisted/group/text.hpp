#pragma once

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

// Appends integers in decimal, one space apart, to anything that has push_back(char).
template <class Text>
constexpr void append_numbers(Text& text, const integer_range auto& numbers) {
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const auto number = numbers.data()[i];
    using wide = widened<std::remove_const_t<decltype(number)>>;
    if (i > 0) text.push_back(' ');
    if (is_negative(number)) text.push_back('-');
    const wide value =
        is_negative(number) ? wide{0} - static_cast<wide>(number) : static_cast<wide>(number);
    wide place = 1;
    while (value / place >= 10) place *= 10;
    for (; place != 0; place /= 10) text.push_back(static_cast<char>('0' + value / place % 10));
  }
}

}  // namespace detail

/// `p` as `1 -3 2`, with no heap.
template <std::size_t N>
[[nodiscard]] constexpr auto to_text(const signed_permutation<N>& p) {
  fixed_text<N*(N < 10 ? 3 : N < 100 ? 4 : 5)> text;
  detail::append_numbers(text, p);
  return text;
}

/// `p` as `+X-Z+Y`, with no heap. For n up to 3.
template <std::size_t N>
[[nodiscard]] constexpr fixed_text<2 * N> to_axes(const signed_permutation<N>& p) {
  static_assert(N <= 3, "twisted::to_axes: there are letters for n up to 3; use to_text");
  fixed_text<2 * N> text;
  for (const std::int8_t symbol : p) {
    text.push_back(symbol < 0 ? '-' : '+');
    text.push_back(static_cast<char>('X' + detail::magnitude(symbol) - 1));
  }
  return text;
}

}  // namespace twisted
