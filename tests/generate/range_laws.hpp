#pragma once

// One suite of laws for all of our ranges: whatever is done to one gives what it gives on a
// std::vector of the same entries. Include it after range-v3 and the library, in either order.

#include <algorithm>
#include <iterator>
#include <ranges>
#include <vector>

#include "support/test.hpp"

namespace range_laws {

using numbers = std::vector<int>;
using listing = std::vector<numbers>;

inline numbers flat(twisted::twist t) { return {t.position, t.length}; }
inline numbers flat(std::ptrdiff_t number) { return {static_cast<int>(number)}; }
numbers flat(const std::ranges::range auto& entry) { return {entry.begin(), entry.end()}; }

listing listed(auto&& range) {
  listing all;
  for (auto&& entry : range) all.push_back(flat(entry));
  return all;
}

inline constexpr auto lead = [](const auto& entry) { return flat(entry).front(); };
inline constexpr auto leads_with_one = [](const auto& entry) { return lead(entry) == 1; };

// Runs `law` on a fresh range and on the vector.
#define LAW(...)                                           \
  {                                                        \
    const auto law = [&](auto& r) { return __VA_ARGS__; }; \
    auto fresh = original;                                 \
    INFO(#__VA_ARGS__);                                    \
    CHECK((law(fresh) == law(entries)));                   \
  }

template <class Range, class Vector>
void hold_in_the_standard_library(const Range& original, Vector entries) {
  namespace sr = std::ranges;
  static_assert(sr::input_range<Range> &&
                std::same_as<sr::range_value_t<Range>, typename Vector::value_type>);
  static_assert(sr::sized_range<Range> == sr::forward_range<Range>);
  LAW(sr::distance(r))
  LAW(flat(sr::max(r, {}, lead)))
  LAW(flat(sr::minmax(r, {}, lead).min))
  LAW(flat(*sr::find(r, lead(sr::max(entries, {}, lead)), lead)))
  LAW([&] {
    Vector kept;
    sr::copy(r, std::back_inserter(kept));
    return listed(kept);
  }())
#if defined(__clang__) && __clang_major__ < 16 && defined(__GLIBCXX__)
  MESSAGE("this Clang cannot compile libstdc++'s adaptors, so there are none to check");
#else
  LAW(listed(r | std::views::take(10)))
  LAW(listed(r | std::views::drop(5) | std::views::filter(leads_with_one)))
  if constexpr (sr::bidirectional_range<Range>) LAW(listed(r | std::views::reverse))
#endif
#if defined(__cpp_lib_ranges_to_container)
  LAW(listed(sr::to<std::vector>(r)))
#endif
  if constexpr (sr::forward_range<Range>) {
    LAW(listed(Vector(r.begin(), r.end())))
    LAW(flat(*std::max_element(r.begin(), r.end(),
                               [](const auto& a, const auto& b) { return lead(a) < lead(b); })))
  }
  if constexpr (sr::random_access_range<Range>) {
    LAW(flat(*std::prev(r.end(), 3)))
    LAW(flat(std::make_reverse_iterator(r.end())[7]))
  }
}

template <class Range, class Vector>
void hold_in_range_v3(const Range& original, Vector entries) {
  static_assert(ranges::sized_range<Range> == std::ranges::sized_range<Range> &&
                ranges::forward_range<Range> == std::ranges::forward_range<Range> &&
                ranges::random_access_range<Range> == std::ranges::random_access_range<Range>);
  LAW(ranges::distance(r))
  LAW(flat(ranges::max(r, ranges::less{}, lead)))
  LAW(listed(ranges::to<std::vector>(r)))
  LAW(listed(r | ranges::views::take(10)))
  if constexpr (ranges::bidirectional_range<Range>) LAW(listed(r | ranges::views::reverse))
}

#undef LAW

}  // namespace range_laws
