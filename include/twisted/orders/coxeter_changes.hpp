#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/moves.hpp>
#include <twisted/orders/detail/sweep.hpp>
#include <twisted/orders/order.hpp>

namespace twisted::orders {

/// Signed permutations by swaps of neighbours and negation of the last symbol, the moves that Qiu
/// and Williams attribute to Korsh, LaFollette and Lipschutz. Loopless.
struct coxeter_changes {
  static constexpr alphabet symbols = alphabet::signed_permutation;
  static constexpr bool signed_ruler = true;
  static constexpr bool cyclic = true;

  template <std::size_t Capacity>
  struct memory {
    constexpr memory() = default;
    constexpr explicit memory(std::span<const std::int8_t> entry) noexcept {
      std::uint8_t i = 0;
      for (const std::int8_t symbol : entry) position[detail::magnitude(symbol)] = i++;
    }
    std::uint8_t position[Capacity + 1]{};
  };

  static constexpr std::size_t digits(std::size_t n) noexcept { return n; }
  static constexpr std::size_t base(std::size_t n, std::size_t j) noexcept {
    return 2 * (n + 1 - j);
  }
  static constexpr void start(std::span<std::int8_t> entry) { detail::write_identity(entry); }

  template <std::size_t Capacity>
  static constexpr coxeter_move step(std::span<std::int8_t> entry, int j, memory<Capacity>& known) {
    const std::uint8_t from = known.position[detail::magnitude(j)];
    const coxeter_move move{static_cast<std::uint8_t>(entry[from] == j ? from : from - 1)};
    if (move.position + 1U < entry.size()) {
      std::ranges::swap(known.position[detail::magnitude(entry[move.position])],
                        known.position[detail::magnitude(entry[move.position + 1U])]);
    }
    return detail::made_on(entry, move);
  }

  template <std::size_t Capacity>
  static constexpr coxeter_move undo(std::span<std::int8_t> entry, int j, memory<Capacity>& known) {
    return step(entry, -j, known);
  }

  // Digit v is how far v has gone among the larger symbols: out to the right, then back negated.
  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> gray) {
    for (std::size_t larger = 0; larger < entry.size(); ++larger) {
      const std::size_t v = entry.size() - larger;
      const auto gone = static_cast<std::size_t>(gray[v - 1]);
      const bool back = gone > larger;
      detail::insert(entry.data(), larger, back ? 2 * larger + 1 - gone : gone,
                     back ? -static_cast<int>(v) : static_cast<int>(v));
    }
  }

  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> gray) {
    for (std::size_t i = 0; i < entry.size(); ++i) {
      const std::size_t v = detail::magnitude(entry[i]);
      std::size_t passed = 0;
      for (const std::int8_t earlier : entry.first(i)) {
        passed += detail::magnitude(earlier) > v ? 1U : 0U;
      }
      gray[v - 1] = static_cast<int>(entry[i] > 0 ? passed : base(entry.size(), v) - 1 - passed);
    }
  }
};

}  // namespace twisted::orders

template <>
inline constexpr bool twisted::enable_blocks<twisted::orders::coxeter_changes> = true;

#include <twisted/platform/epilogue.hpp>
