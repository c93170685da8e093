#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/indexed_iterator.hpp>
#include <twisted/embedded/detail/symbol_codes.hpp>
#include <twisted/generate/table.hpp>

namespace twisted {
namespace detail {

template <class Packed, std::regular Entry>
struct packed_cursor {
  const Packed* packed = nullptr;
  std::ptrdiff_t at = 0;

  [[nodiscard]] constexpr std::ptrdiff_t index() const noexcept { return at; }
  [[nodiscard]] constexpr Entry get() const noexcept {
    return (*packed)[static_cast<std::size_t>(at)];
  }
  constexpr void step_forward() noexcept { ++at; }
  constexpr void step_back() noexcept { --at; }
  constexpr void jump(std::ptrdiff_t to) noexcept { at = to; }
};

}  // namespace detail

/// The type of `packed_table`: its bytes and nothing else, so a copy can go in any section.
template <std::size_t N, order Order = orders::twisted_plain_changes>
struct packed_entries {
  using value_type = entry_t<N, Order>;
  using iterator = detail::indexed_iterator<detail::packed_cursor<packed_entries, value_type>>;
  using const_iterator = iterator;

  static constexpr unsigned bits_per_symbol =
      detail::bits_per_symbol(detail::alphabet_of<Order>, N);

  std::array<std::uint8_t, (detail::count_of<N, Order> * N * bits_per_symbol + 7) / 8> bytes;

  [[nodiscard]] static constexpr std::size_t size() noexcept { return detail::count_of<N, Order>; }

  /// The entry at rank k, at a cost that does not depend on k. Unchecked.
  [[nodiscard]] constexpr value_type operator[](std::size_t k) const noexcept {
    value_type entry{};
    if constexpr (N * bits_per_symbol != 0) {
      const std::size_t offset = k * N * bits_per_symbol;
      const std::uint8_t* at = bytes.data() + offset / 8;
      unsigned pending = static_cast<unsigned>(*at) >> (offset % 8);
      unsigned held = 8 - static_cast<unsigned>(offset % 8);
      for (auto& symbol : detail::writable(entry)) {
        if (held < bits_per_symbol) {
          pending |= static_cast<unsigned>(*++at) << held;
          held += 8;
        }
        symbol = detail::decode_symbol(detail::alphabet_of<Order>,
                                       pending & ((1U << bits_per_symbol) - 1));
        pending >>= bits_per_symbol;
        held -= bits_per_symbol;
      }
    }
    return entry;
  }

  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator{{this, 0}}; }
  [[nodiscard]] constexpr iterator end() const noexcept { return iterator{{this, size()}}; }
};

namespace detail {

template <std::size_t N, order Order>
struct packed_source {
  static constexpr unsigned bits = packed_entries<N, Order>::bits_per_symbol;
  static constexpr std::size_t size = sizeof(packed_entries<N, Order>);
  static constexpr std::size_t piece_size = 1024;

  const entry_t<N, Order>* entries = table<N, Order>.data();
  std::size_t symbol = 0;
  bit_packer packer{};

  constexpr std::uint8_t next() noexcept {
    while (symbol < count_of<N, Order> * N) {
      const unsigned code = encode_symbol(alphabet_of<Order>, entries[symbol / N][symbol % N]);
      ++symbol;
      if (packer.put(code, bits)) break;
    }
    return packer.take();
  }
};

template <std::size_t N, order Order>
constexpr auto make_packed_table() {
  static_assert(alphabet_of<Order> != alphabet::integers,
                "twisted::packed_table: the order's entries must be permutations or bits");
  static_assert(made_by_steps<N, Order>,
                "twisted::packed_table: n is past the limit (65,536 entries); "
                "use twisted::packed_changes or twisted::generator");
  if constexpr (alphabet_of<Order> == alphabet::integers || !made_by_steps<N, Order>) {
    return 0;
  } else if constexpr (N * packed_entries<N, Order>::bits_per_symbol == 0) {
    return packed_entries<N, Order>{};
  } else {
    return all_values<packed_source<N, Order>, packed_entries<N, Order>>();
  }
}

}  // namespace detail

/// `table`, at the fewest whole bits per symbol. For up to 65,536 entries.
template <std::size_t N, order Order = orders::twisted_plain_changes>
inline constexpr auto packed_table = detail::make_packed_table<N, Order>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
