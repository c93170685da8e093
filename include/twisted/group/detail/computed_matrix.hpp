#pragma once

// The matrix of a signed_permutation<>. Storing it would need room for 127 * 127 elements, so it
// keeps only the permutation and computes each element when asked.

#include <twisted/core/detail/indexed_iterator.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// The iterator holds a copy of the sequence, because a row is usually a temporary.
template <std::semiregular Sequence>
constexpr auto iterator_at(const Sequence& whole, std::size_t at) noexcept {
  using cursor = subscript_cursor<Sequence, typename Sequence::value_type>;
  return indexed_iterator{cursor{whole, static_cast<std::ptrdiff_t>(at)}};
}

template <std::regular T>
class computed_row {
 public:
  using value_type = T;

  constexpr computed_row() noexcept = default;
  constexpr computed_row(std::int8_t symbol, std::size_t n) noexcept
      : symbol_{symbol}, size_{static_cast<std::uint8_t>(n)} {}

  [[nodiscard]] constexpr T operator[](std::size_t column) const noexcept {
    if (magnitude(symbol_) != column + 1) return T{0};
    return symbol_ > 0 ? T{1} : T{-1};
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
  // The argument's type is deduced. Otherwise copying a matrix would ask whether a matrix converts
  // to a permutation, and that question leads back to this one.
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
