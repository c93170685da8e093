#pragma once

// Every row of twisted plain changes makes the same n! - 1 2-twists, then one 1-twist of its own.
// So the list is stored as one row and 2^n closing twists. docs/formats.md fixes the layout.

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/indexed_iterator.hpp>
#include <twisted/core/detail/tabulate.hpp>
#include <twisted/core/twist.hpp>
#include <twisted/generate/detail/rows/twists.hpp>

namespace twisted {
namespace detail {

// Keeps the row and the place in it, so that iterating needs no division.
template <std::size_t N>
struct twist_cursor {
  static constexpr std::size_t row_length = factorial(N);

  const std::uint8_t* bytes = nullptr;
  std::size_t row = 0;
  std::size_t place = 0;

  [[nodiscard]] constexpr std::ptrdiff_t index() const noexcept {
    return static_cast<std::ptrdiff_t>(row * row_length + place);
  }
  [[nodiscard]] constexpr twist get() const noexcept {
    const std::size_t nibble = place == row_length - 1 ? place + row : place;
    const unsigned code = static_cast<unsigned>(bytes[nibble / 2]) >> (nibble % 2 * 4) & 15U;
    return {unchecked{}, code / 2, code % 2 + 1};
  }
  constexpr void step_forward() noexcept {
    if (++place != row_length) return;
    place = 0;
    ++row;
  }
  constexpr void step_back() noexcept { jump(index() - 1); }
  constexpr void jump(std::ptrdiff_t to) noexcept {
    row = static_cast<std::size_t>(to) / row_length;
    place = static_cast<std::size_t>(to) % row_length;
  }
};

template <std::size_t N>
struct packed_twist_source {
  static constexpr std::size_t rows = N == 0 ? 0 : std::size_t{1} << N;
  static constexpr std::size_t sweeps = factorial(N) - 1;

  static constexpr std::size_t size = (sweeps + rows + 1) / 2;
  static constexpr std::size_t piece_size = 1024;

  std::size_t written = 0;  // in codes

  static constexpr std::size_t code(std::size_t nibble) noexcept {
    if (nibble + 1 <= sweeps) return 2 * sweep_position(N, nibble + 1) + 1;
    return nibble - sweeps < rows ? 2 * closing_position(N, nibble - sweeps) : 0;
  }

  constexpr std::uint8_t next() noexcept {
    written += 2;
    return static_cast<std::uint8_t>(code(written - 2) | code(written - 1) << 4U);
  }
};

}  // namespace detail

/// The type of `packed_changes`: its bytes and nothing else, so a copy can go in any section.
template <std::size_t N>
struct packed_twists {
  using value_type = twist;
  using iterator = detail::indexed_iterator<detail::twist_cursor<N>>;
  using const_iterator = iterator;

  std::array<std::uint8_t, detail::packed_twist_source<N>::size> bytes;

  [[nodiscard]] static constexpr std::size_t size() noexcept { return rows * detail::factorial(N); }

  /// The twist that leads on from rank k, for one division. Unchecked.
  [[nodiscard]] constexpr twist operator[](std::size_t k) const noexcept {
    return begin()[static_cast<std::ptrdiff_t>(k)];
  }

  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator{{bytes.data(), 0, 0}}; }
  [[nodiscard]] constexpr iterator end() const noexcept {
    return iterator{{bytes.data(), rows, 0}};
  }

 private:
  static constexpr std::size_t rows = detail::packed_twist_source<N>::rows;
};

namespace detail {

template <std::size_t N>
constexpr auto make_packed_changes() {
  static_assert(N <= 8, "twisted::packed_changes: n is past the limit (8); use twisted::generator");
  if constexpr (N == 0 || N > 8) {
    return packed_twists<0 * N>{};  // A plain 0 would be instantiated in every file.
  } else {
    return all_values<packed_twist_source<N>, packed_twists<N>>();
  }
}

}  // namespace detail

/// `changes<N>` for n up to 8, in 4 bits for each step of one row and 4 more for each row.
template <std::size_t N>
inline constexpr auto packed_changes = detail::make_packed_changes<N>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
