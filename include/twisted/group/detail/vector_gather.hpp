#pragma once

// Applies a permutation to eight floats, which fill one AVX2 register.

#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

#if defined(__AVX2__)

[[gnu::always_inline]] inline std::array<float, 8> vector_gather(const signed_permutation<8>& p,
                                                                 const float* from) noexcept {
  using lanes [[gnu::vector_size(32)]] = std::int32_t;
  const std::int8_t* const v = p.detail_symbols;
  const lanes symbols{v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
  lanes bits;
  __builtin_memcpy(&bits, from, sizeof bits);
  bits = __builtin_ia32_permvarsi256(bits, (symbols < 0 ? -symbols : symbols) - 1);
  bits ^= symbols & std::numeric_limits<std::int32_t>::min();
  return __builtin_bit_cast(std::array<float, 8>, bits);
}

#endif

}  // namespace twisted::detail
