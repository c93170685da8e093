#pragma once

// The stored layout of a packed table, which docs/formats.md fixes bit by bit. It never changes.

#include <twisted/orders/order.hpp>

namespace twisted::detail {

// How many different symbols an alphabet has.
constexpr std::size_t alphabet_size(alphabet symbols, std::size_t n) noexcept {
  if (symbols == alphabet::bits) return 2;
  return symbols == alphabet::permutation ? n : 2 * n;
}

// The fewest whole bits that tell an alphabet's symbols apart.
constexpr unsigned bits_per_symbol(alphabet symbols, std::size_t n) noexcept {
  unsigned bits = 0;
  while ((std::size_t{1} << bits) < alphabet_size(symbols, n)) ++bits;
  return bits;
}

// The signed symbols 1, -1, 2, -2, ... have the codes 0, 1, 2, 3, ...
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
  // Appends a code, and returns whether a whole byte is now ready to be taken.
  constexpr bool put(unsigned code, unsigned bits) noexcept {
    pending_ |= code << held_;
    held_ += bits;
    return held_ >= 8;
  }

  // The next byte, padded with zeros if it is not whole.
  constexpr std::uint8_t take() noexcept {
    const auto byte = static_cast<std::uint8_t>(pending_);
    pending_ >>= 8U;
    held_ = held_ < 8 ? 0 : held_ - 8;
    return byte;
  }

 private:
  unsigned pending_ = 0;
  unsigned held_ = 0;  // the number of bits in pending_
};

}  // namespace twisted::detail
