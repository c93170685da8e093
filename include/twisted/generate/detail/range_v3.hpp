#pragma once

// range-v3 has its own copies of the standard library's switches, in a global namespace `ranges`.
// Only range-v3 may declare that: it would make `using namespace std; ranges::sort` ambiguous. So
// where range-v3 comes first its switches are set, and otherwise these stand in for them.
//
// To see that it came later takes one of its names, so this declares `concepts`. Without that,
// either range-v3 would take a generator's n for its length, or size() could never be a
// std::size_t.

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

// Converts to std::size_t, but is no length to range-v3, which asks for the type of +size().
enum symbol_count : std::size_t {};  // NOLINT(performance-enum-size): it stands for that type
constexpr symbol_count operator+(symbol_count n) noexcept { return n; }

// What the size() of Range returns, when that is not its length.
template <class Range>
constexpr auto not_a_length(std::size_t n) noexcept {
#if defined(TWISTED_DETAIL_RANGE_V3_MAY_FOLLOW)
  constexpr bool followed = requires { sizeof(::concepts::common_reference<Range>); };
  return static_cast<std::conditional_t<followed, symbol_count, std::size_t>>(n);
#else
  return n;
#endif
}

// An adaptor of range-v3's, which takes a temporary only if it has been told that that is a view.
template <class Adaptor>
concept range_v3_adaptor =
    requires { typename std::remove_reference_t<Adaptor>::view_closure_base; };

}  // namespace twisted::detail

template <>
struct std::numeric_limits<twisted::detail::symbol_count> : std::numeric_limits<std::size_t> {};
