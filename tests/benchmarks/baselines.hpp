#pragma once

// What the library is measured against. None of it uses the library.

#include <tmmintrin.h>

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <numeric>
#include <vector>

namespace baseline {

// Every permutation by std::next_permutation, and within each every signing by a Gray code.
template <std::size_t N, class T = std::int8_t, std::invocable<const T*, std::size_t> Visitor>
void next_permutation_with_signs(Visitor& visit) {
  std::array<T, N> p{};
  std::iota(p.begin(), p.end(), T{1});
  do {
    visit(p.data(), N);
    for (unsigned k = 1; k < 1U << N; ++k) {
      T& symbol = p[static_cast<std::size_t>(std::countr_zero(k))];
      symbol = static_cast<T>(-symbol);
      visit(p.data(), N);
    }
    p.back() = static_cast<T>(-p.back());  // The Gray code ends with this one negative.
  } while (std::next_permutation(p.begin(), p.end()));
}

// The product as an unrolled loop with no branch. `minus` is 0 or -1, as the sign of the symbol.
template <std::size_t N>
inline void branch_free_product(const std::int8_t* p, const std::int8_t* q,
                                std::int8_t* out) noexcept {
#pragma GCC unroll 16
  for (std::size_t i = 0; i != N; ++i) {
    const int minus = p[i] >> 7;
    out[i] = static_cast<std::int8_t>((q[(p[i] ^ minus) - minus - 1] ^ minus) - minus);
  }
}

// The product as absolute value, shuffle and sign, for n = 8 or 16. Without SSSE3 it is a call.
// NOLINTBEGIN(portability-simd-intrinsics)
template <std::size_t N>
[[gnu::target("ssse3")]] inline void shuffle_product(const std::int8_t* p, const std::int8_t* q,
                                                     int /*n*/, std::int8_t* out) noexcept {
  const auto* const left = reinterpret_cast<const __m128i*>(p);
  const auto* const right = reinterpret_cast<const __m128i*>(q);
  const __m128i a = N == 8 ? _mm_loadl_epi64(left) : _mm_loadu_si128(left);
  const __m128i b = N == 8 ? _mm_loadl_epi64(right) : _mm_loadu_si128(right);
  const __m128i product =
      _mm_sign_epi8(_mm_shuffle_epi8(b, _mm_sub_epi8(_mm_abs_epi8(a), _mm_set1_epi8(1))), a);
  std::memcpy(out, &product, N);
}
// NOLINTEND(portability-simd-intrinsics)

// The usual exact NPN search for six inputs: precomputed swaps of neighbours, and under each
// permutation a Gray code of flips, applied to the function and to its complement.
class swap_and_flip_walk {
 public:
  struct winner {
    std::uint64_t table;
    std::size_t step;
  };

  swap_and_flip_walk() {
    std::vector<unsigned> swaps;  // plain changes, built up a symbol at a time
    for (unsigned size = 2; size <= 6; ++size) {
      std::vector<unsigned> longer;
      for (std::size_t k = 0; k <= swaps.size(); ++k) {
        for (unsigned i = 0; i + 1 < size; ++i) longer.push_back(k % 2 == 0 ? size - 2 - i : i);
        if (k < swaps.size()) longer.push_back(swaps[k] + (k % 2 == 0 ? 1 : 0));
      }
      swaps = longer;
    }
    swaps.push_back(0);
    for (const unsigned i : swaps) swaps_.push_back({~low[i] & low[i + 1], 1U << i});
    for (unsigned k = 1; k < 64; ++k) {
      const auto i = static_cast<std::size_t>(std::countr_zero(k));
      flips_.push_back({low[i], 1U << i});
    }
  }

  winner operator()(std::uint64_t f) const {
    winner best{std::min(f, ~f), 0};
    std::size_t step = 0;
    // The complement of the result is the result for the complement, so it needs no second walk.
    const auto offer = [&] {
      ++step;
      const std::uint64_t lesser = f ^ (0 - (f >> 63U));  // std::min would branch, at random
      if (lesser < best.table) [[unlikely]] {
        best = {lesser, step};
      }
    };
    for (const auto [swap_mask, swap_shift] : swaps_) {
      for (const auto [mask, shift] : flips_) {
        f = (f & mask) << shift | (f >> shift & mask);
        offer();
      }
      const std::uint64_t differing = (f ^ f >> swap_shift) & swap_mask;
      f ^= differing ^ differing << swap_shift;
      offer();
    }
    return best;
  }

 private:
  struct exchange {
    std::uint64_t mask;
    unsigned shift;
  };
  static constexpr std::array<std::uint64_t, 6> low{~0ULL / 3,   ~0ULL / 5,     ~0ULL / 17,
                                                    ~0ULL / 257, ~0ULL / 65537, ~0ULL >> 32U};
  std::vector<exchange> swaps_;
  std::vector<exchange> flips_;
};

}  // namespace baseline
