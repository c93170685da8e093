#pragma once

// The matrix of a signed_permutation<>. Stored whole, it would need room for 127 * 127 entries.

#include <twisted/core/detail/indexed_iterator.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// A place in a sequence, of which it holds a copy.
template <std::semiregular Sequence>
struct subscript_cursor {
  Sequence whole;
  std::ptrdiff_t at = 0;

  [[nodiscard]] constexpr std::ptrdiff_t index() const noexcept { return at; }
  [[nodiscard]] constexpr auto get() const noexcept { return whole[static_cast<std::size_t>(at)]; }
  constexpr void step_forward() noexcept { ++at; }
  constexpr void step_back() noexcept { --at; }
  constexpr void jump(std::ptrdiff_t to) noexcept { at = to; }
};

template <std::semiregular Sequence>
constexpr auto iterator_at(const Sequence& whole, std::size_t at) noexcept {
  return indexed_iterator{subscript_cursor<Sequence>{whole, static_cast<std::ptrdiff_t>(at)}};
}

template <std::regular T>
class computed_row {
 public:
  using value_type = T;

  constexpr computed_row() noexcept = default;
  constexpr computed_row(std::int8_t symbol, std::size_t n) noexcept
      : symbol_{symbol}, size_{static_cast<std::uint8_t>(n)} {}

  [[nodiscard]] constexpr T operator[](std::size_t column) const noexcept {
    return magnitude(symbol_) != column + 1 ? T{0} : symbol_ > 0 ? T{1} : T{-1};
  }
  [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }
  [[nodiscard]] constexpr auto begin() const noexcept { return detail::iterator_at(*this, 0); }
  [[nodiscard]] constexpr auto end() const noexcept { return detail::iterator_at(*this, size()); }

  friend constexpr bool operator==(computed_row, computed_row) noexcept = default;

 private:
  std::int8_t symbol_ = 0;
  std::uint8_t size_ = 0;
};

template <std::regular T>
class computed_matrix {
 public:
  using value_type = computed_row<T>;

  constexpr computed_matrix() noexcept = default;
  // Deduced, or copying a matrix would ask whether it converts to a permutation, and so go in a
  // circle.
  template <permutation_like P>
  constexpr explicit computed_matrix(const P& p) : p_{p} {}

  [[nodiscard]] constexpr value_type operator[](std::size_t row) const noexcept {
    return {p_[row], p_.size()};
  }
  [[nodiscard]] constexpr std::size_t size() const noexcept { return p_.size(); }
  [[nodiscard]] constexpr auto begin() const noexcept { return detail::iterator_at(*this, 0); }
  [[nodiscard]] constexpr auto end() const noexcept { return detail::iterator_at(*this, size()); }

  friend constexpr bool operator==(const computed_matrix&,
                                   const computed_matrix&) noexcept = default;

 private:
  signed_permutation<> p_;
};

}  // namespace twisted::detail
