#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/twist.hpp>
#include <twisted/orders/detail/sweep.hpp>
#include <twisted/orders/order.hpp>

namespace twisted::orders {

/// Signed permutations by 2-twists and 1-twists (Qiu and Williams). Loopless. The default order.
struct twisted_plain_changes {
  static constexpr alphabet symbols = alphabet::signed_permutation;
  static constexpr bool signed_ruler = true;
  static constexpr bool cyclic = true;
  template <std::size_t Capacity>
  using memory = detail::sweep_memory<Capacity>;

  static constexpr std::size_t digits(std::size_t n) noexcept { return 2 * n; }
  static constexpr std::size_t base(std::size_t n, std::size_t j) noexcept {
    return j <= n ? n + 1 - j : 2;
  }
  static constexpr void start(std::span<std::int8_t> entry) { detail::write_identity(entry); }

  template <std::size_t Capacity>
  static constexpr twist step(std::span<std::int8_t> entry, int j, memory<Capacity>& places) {
    const std::size_t n = entry.size();
    if (detail::magnitude(j) <= n) [[likely]] {
      return {detail::unchecked{}, places.template exchange<true>(entry, j), 2};
    }
    const std::size_t position = places.position(n, 2 * n + 1 - detail::magnitude(j));
    entry[position] = detail::opposite(entry[position]);
    return {detail::unchecked{}, position, 1};
  }

  template <std::size_t Capacity>
  static constexpr twist undo(std::span<std::int8_t> entry, int j, memory<Capacity>& places) {
    return step(entry, -j, places);
  }

  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> gray) {
    detail::from_inversions<true>(entry.data(), static_cast<int>(entry.size()), gray.data());
  }
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> gray) {
    detail::to_inversions<true>(entry.data(), static_cast<int>(entry.size()), gray.data());
  }
};

}  // namespace twisted::orders

template <>
inline constexpr bool twisted::enable_blocks<twisted::orders::twisted_plain_changes> = true;

#include <twisted/platform/epilogue.hpp>
