#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/indexed_iterator.hpp>
#include <twisted/generate/detail/range_v3.hpp>
#include <twisted/generate/detail/view_cursor.hpp>

namespace twisted {

/// The order as a sized view that stores nothing and yields entries by value. It is random-access
/// if the order can be unranked, and forward otherwise.
template <std::size_t N, order Order = orders::twisted_plain_changes>
class view {
  static constexpr std::uint64_t entries = detail::count_of<N, Order>;
  static_assert(entries != 0 && entries >> 63U == 0,
                "twisted::view: the count must fit in 63 bits (n <= 16); use twisted::generator");

  using cursor = detail::view_cursor<N, Order>;

 public:
  using value_type = entry_t<N, Order>;
  using iterator = detail::indexed_iterator<cursor>;
  using const_iterator = iterator;

  [[nodiscard]] static constexpr std::uint64_t size() noexcept { return entries; }
  [[nodiscard]] static constexpr bool empty() noexcept { return false; }
  [[nodiscard]] constexpr iterator begin() const { return iterator{cursor{0}}; }
  [[nodiscard]] constexpr iterator end() const {
    return iterator{cursor{static_cast<std::int64_t>(entries)}};
  }

  [[nodiscard]] constexpr value_type operator[](std::uint64_t position) const {
    return unrank<N, Order>(position);
  }
  template <integer Rank>
    requires(!detail::at_most_64_bits<Rank>)
  [[nodiscard]] constexpr value_type operator[](const Rank& position) const {
    return unrank<N, Order>(position);
  }
  [[nodiscard]] constexpr value_type front() const { return *begin(); }
  [[nodiscard]] constexpr value_type back() const { return (*this)[entries - 1]; }
};

#if defined(TWISTED_DETAIL_RANGE_V3_MAY_FOLLOW)
namespace detail {
template <std::size_t N, order Order>
inline constexpr view<N, Order> lasting_view{};
}  // namespace detail

// All views of one type are equal, so a temporary can go to range-v3 as an lvalue that lasts.
template <std::size_t N, order Order, detail::range_v3_adaptor Adaptor>
constexpr auto operator|(view<N, Order>&& /*temporary*/, Adaptor&& adaptor) {
  return detail::lasting_view<N, Order> | std::forward<Adaptor>(adaptor);
}
#endif

}  // namespace twisted

template <std::size_t N, class Order>
inline constexpr bool std::ranges::enable_view<twisted::view<N, Order>> = true;

template <std::size_t N, class Order>
inline constexpr bool std::ranges::enable_borrowed_range<twisted::view<N, Order>> = true;

#if defined(TWISTED_DETAIL_RANGE_V3)
template <std::size_t N, class Order>
inline constexpr bool ranges::enable_view<twisted::view<N, Order>> = true;

template <std::size_t N, class Order>
inline constexpr bool ranges::enable_borrowed_range<twisted::view<N, Order>> = true;
#endif

#include <twisted/platform/epilogue.hpp>
