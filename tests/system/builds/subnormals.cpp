// For -ffast-math, under which the processor takes a subnormal number for zero.

#include <bit>
#include <cstdlib>

#include <twisted/io.hpp>

namespace {

// The numbers are given and compared as bits, so that no arithmetic touches them.
template <class T, class Word>
bool is_written_exactly(Word bits, T (*read)(const char*, char**)) {
  const std::string text = twisted::to_c_array("a", std::array{std::bit_cast<T>(bits)});
  return std::bit_cast<Word>(read(text.c_str() + text.find('{') + 1, nullptr)) == bits;
}

}  // namespace

int main() {
  // Zero, the least subnormal, 1e-40f, and the numbers on either side of the least normal one.
  for (const std::uint32_t bits : {0U, 1U, 0x116C2U, 0x7F'FFFFU, 0x80'0000U, 0x80'0001U}) {
    for (const std::uint32_t sign : {0U, 1U}) {
      if (!is_written_exactly(bits | (sign << 31U), std::strtof)) return 1;
      const std::uint64_t wide = (std::uint64_t{bits} << 29U) | (std::uint64_t{sign} << 63U);
      if (!is_written_exactly(wide, std::strtod)) return 2;
    }
  }
}
