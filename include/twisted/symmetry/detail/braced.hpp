#pragma once

// What a braced list, such as {x, y}, becomes when it is passed to move_cell or grid_strides.

#include <twisted/core/detail/repeat.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// Takes an integer of any type. Braces would refuse to narrow one to an int.
struct braced_int {
  constexpr braced_int() noexcept = default;
  template <whole_number T>
  constexpr braced_int(const T& given) : value{static_cast<int>(given)}, is_given{true} {
    using limits = std::numeric_limits<int>;
    require(between(promoted<T>{given}, limits::min(), limits::max()),
            "twisted: a number in braces must fit in an int");
  }
  template <std::convertible_to<int> T>
    requires(!whole_number<T> && !std::floating_point<T>)
  constexpr braced_int(const T& given) : braced_int{static_cast<int>(given)} {}

  int value = 0;
  bool is_given = false;
};

// A container of as many numbers as the braces held, for a permutation of type P.
template <permutation_like P>
struct braced_list {
  braced_int numbers[at_least_one(most_symbols(extent_of<P>))];

  [[nodiscard]] TWISTED_DETAIL_INLINE constexpr std::size_t size() const noexcept {
    std::size_t given = 0;
    constexpr std::size_t room = std::extent_v<decltype(numbers)>;
    repeat<room>([&](std::size_t i)
                     TWISTED_DETAIL_INLINE { given += numbers[i].is_given ? 1 : 0; });
    return given;
  }
  constexpr int operator[](std::size_t i) const noexcept { return numbers[i].value; }
};

}  // namespace twisted::detail
