#pragma once

// The stored layout of a packed table, which docs/formats.md fixes bit by bit. It never changes.

#include <twisted/orders/order.hpp>

namespace twisted::detail {

// The fewest whole bits that tell an alphabet's symbols apart.
constexpr unsigned bits_per_symbol(alphabet symbols, std::size_t n) noexcept {
  const std::size_t distinct = symbols == alphabet::bits          ? 2
                               : symbols == alphabet::permutation ? n
                                                                  : 2 * n;
  unsigned bits = 0;
  while (std::size_t{1} << bits < distinct) ++bits;
  return bits;
}

constexpr unsigned encode_symbol(alphabet symbols, int symbol) noexcept {
  if (symbols == alphabet::bits) return static_cast<unsigned>(symbol);
  if (symbols == alphabet::permutation) return static_cast<unsigned>(symbol - 1);
  return static_cast<unsigned>(symbol > 0 ? 2 * symbol - 2 : -2 * symbol - 1);
}

constexpr std::int8_t decode_symbol(alphabet symbols, unsigned code) noexcept {
  const int value = static_cast<int>(code);
  if (symbols == alphabet::bits) return static_cast<std::int8_t>(value);
  if (symbols == alphabet::permutation) return static_cast<std::int8_t>(value + 1);
  return static_cast<std::int8_t>(value % 2 == 0 ? value / 2 + 1 : -(value / 2 + 1));
}

// Turns codes of at most 8 bits into bytes, least significant bit first.
class bit_packer {
 public:
  // Returns whether a whole byte is ready.
  constexpr bool put(unsigned code, unsigned bits) noexcept {
    pending_ |= code << held_;
    held_ += bits;
    return held_ >= 8;
  }

  [[nodiscard]] constexpr bool empty() const noexcept { return held_ == 0; }

  // The next byte, padded with zeros if it is not whole.
  constexpr std::uint8_t take() noexcept {
    const auto byte = static_cast<std::uint8_t>(pending_);
    pending_ >>= 8U;
    held_ = held_ < 8 ? 0 : held_ - 8;
    return byte;
  }

 private:
  unsigned pending_ = 0;
  unsigned held_ = 0;
};

}  // namespace twisted::detail
