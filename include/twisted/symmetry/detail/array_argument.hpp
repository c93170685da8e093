#pragma once

// How a variable template, such as on_points, takes a user's array. It declares its parameter as
// `TWISTED_DETAIL_ARRAY Given`, and `array_argument<Given>` is then the array.
//
// That parameter is simply `auto&`, except on Clang before 19. There, a variable template cannot
// take a reference to a static member of a class template from within that class. It can take an
// object that holds the member's address, provided that the address is followed only at compile
// time.

#include <twisted/core/detail/constants.hpp>

namespace twisted::detail {

#if defined(TWISTED_DETAIL_MISREADS_MEMBER_REFERENCES)
template <class Array>
struct array_address {
  constexpr array_address(const Array& array) noexcept : address{&array} {}
  const Array* address;
};

template <array_address Given>
inline constexpr const auto& array_argument = *Given.address;
template <array_address Given>
  requires std::bool_constant<detail::can_be_read(*Given.address)>::value
inline constexpr auto array_argument<Given> = detail::as_std_array(*Given.address);

#define TWISTED_DETAIL_ARRAY detail::array_address
#else
template <auto& Given>
inline constexpr auto& array_argument = Given;

#define TWISTED_DETAIL_ARRAY auto&  // NOLINT(bugprone-macro-parentheses): it is a type
#endif

}  // namespace twisted::detail
