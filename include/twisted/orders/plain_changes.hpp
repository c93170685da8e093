#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/moves.hpp>
#include <twisted/orders/detail/sweep.hpp>
#include <twisted/orders/order.hpp>

namespace twisted::orders {

/// Permutations by swaps of neighbours (Steinhaus, Johnson and Trotter). Loopless.
struct plain_changes {
  static constexpr alphabet symbols = alphabet::permutation;
  static constexpr bool signed_ruler = true;
  static constexpr bool cyclic = true;
  template <std::size_t Capacity>
  using memory = detail::sweep_memory<Capacity>;

  static constexpr std::size_t digits(std::size_t n) noexcept { return n; }
  static constexpr std::size_t base(std::size_t n, std::size_t j) noexcept { return n + 1 - j; }
  static constexpr void start(std::span<std::int8_t> entry) { detail::write_identity(entry); }

  template <std::size_t Capacity>
  static constexpr reversal step(std::span<std::int8_t> entry, int j, memory<Capacity>& places) {
    return {static_cast<std::uint8_t>(places.template exchange<false>(entry, j)), 2};
  }

  template <std::size_t Capacity>
  static constexpr reversal undo(std::span<std::int8_t> entry, int j, memory<Capacity>& places) {
    return step(entry, -j, places);
  }

  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> gray) {
    detail::from_inversions<false>(entry.data(), static_cast<int>(entry.size()), gray.data());
  }
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> gray) {
    detail::to_inversions<false>(entry.data(), static_cast<int>(entry.size()), gray.data());
  }
};

}  // namespace twisted::orders

template <>
inline constexpr bool twisted::enable_blocks<twisted::orders::plain_changes> = true;

#include <twisted/platform/epilogue.hpp>
