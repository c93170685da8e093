#pragma once

// Makes `generator` and `view` work with range-v3, without including it.
//
// range-v3 has its own enable_view, enable_borrowed_range and disable_sized_range, in a global
// namespace `ranges`. If range-v3 was included first, we specialise those. Otherwise we cannot,
// because declaring that namespace would make `using namespace std; ranges::sort` ambiguous.
//
// If range-v3 comes later, it would take a generator's size() for its length. So size() then
// returns an enumeration, which range-v3 ignores. To find out whether it came later, this header
// declares one of its class templates, and size() tests whether that has been completed.

#include <twisted/platform/standard.hpp>

#if defined(RANGES_V3_RANGE_CONCEPTS_HPP)
#define TWISTED_DETAIL_RANGE_V3 1
#elif !defined(TWISTED_NO_RANGE_V3) && __has_include(<range/v3/range_fwd.hpp>)
#define TWISTED_DETAIL_RANGE_V3_MAY_FOLLOW 1
namespace concepts {
template <class...>
struct common_reference;  // complete once range-v3 has been included
}  // namespace concepts
#endif

namespace twisted::detail {

// Converts to std::size_t. range-v3 does not take it for a length, because +size() is not a
// built-in integer.
enum symbol_count : std::size_t {};  // NOLINT(performance-enum-size): it stands for that type
constexpr symbol_count operator+(symbol_count n) noexcept { return n; }

// The value for Range::size() to return, where that is n and not the length of the range.
template <class Range>
constexpr auto not_a_length(std::size_t n) noexcept {
#if defined(TWISTED_DETAIL_RANGE_V3_MAY_FOLLOW)
  constexpr bool followed = requires { sizeof(::concepts::common_reference<Range>); };
  return static_cast<std::conditional_t<followed, symbol_count, std::size_t>>(n);
#else
  return n;
#endif
}

// A range-v3 adaptor. It accepts a temporary range only if it has been told that it is a view.
template <class Adaptor>
concept range_v3_adaptor =
    requires { typename std::remove_reference_t<Adaptor>::view_closure_base; };

}  // namespace twisted::detail

template <>
struct std::numeric_limits<twisted::detail::symbol_count> : std::numeric_limits<std::size_t> {};
