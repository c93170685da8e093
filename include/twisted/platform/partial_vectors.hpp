#pragma once

// Loads and stores of the first N bytes of a vector, which touch no others.
//
// In a chain of products each load follows a store. So both cut the bytes into the same pieces, of
// 8, 4, 2 and 1: the compiler can then keep those in registers, and the processor need not wait for
// its store buffer. Those registers are the general ones, which costs two crossings for each
// product.

#include <twisted/platform/vectors.hpp>

namespace twisted::detail {

#if defined(TWISTED_DETAIL_VECTORS)

// GCC keeps eight bytes in a vector register if they are a double. Clang cannot be brought to.
#if defined(TWISTED_DETAIL_GCC)
using eight_bytes = double;
#else
using eight_bytes = std::uint64_t;
#endif
using halves [[gnu::vector_size(16)]] = eight_bytes;

template <std::size_t Size>
using piece_for = std::conditional_t<
    (Size >= 8), std::uint64_t,
    std::conditional_t<(Size >= 4), std::uint32_t,
                       std::conditional_t<(Size >= 2), std::uint16_t, std::uint8_t>>>;

template <class T>
  requires std::is_trivially_copyable_v<T>
TWISTED_DETAIL_INLINE inline T read_as(const std::int8_t* from) noexcept {
  T piece;
  copy_bytes<sizeof piece>(&piece, from);
  return piece;
}

template <class T>
  requires std::is_trivially_copyable_v<T>
TWISTED_DETAIL_INLINE inline void write_as(std::int8_t* to, T piece) noexcept {
  copy_bytes<sizeof piece>(to, &piece);
}

template <std::size_t Size>
TWISTED_DETAIL_INLINE inline std::uint64_t load_word(
    [[maybe_unused]] const std::int8_t* from) noexcept {
  if constexpr (Size == 0) {
    return 0;
  } else {
    constexpr std::size_t taken = sizeof(piece_for<Size>);
    return read_as<piece_for<Size>>(from) | load_word<Size - taken>(from + taken) << 8 * taken % 64;
  }
}

template <std::size_t Size>
TWISTED_DETAIL_INLINE inline void store_word([[maybe_unused]] std::int8_t* to,
                                             [[maybe_unused]] std::uint64_t word) noexcept {
  if constexpr (Size != 0) {
    constexpr std::size_t taken = sizeof(piece_for<Size>);
    write_as(to, static_cast<piece_for<Size>>(word));
    store_word<Size - taken>(to + taken, word >> 8 * taken % 64);
  }
}

// The rest are zeros.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline bytes16 load_first(const std::int8_t* from) noexcept {
  constexpr std::size_t low = N < 8 ? N : 8;
  if constexpr (N == 16) {
    return read_as<bytes16>(from);
  } else if constexpr (N == 8) {
    return __builtin_bit_cast(bytes16, (halves{read_as<eight_bytes>(from), 0}));
  } else {
    return __builtin_bit_cast(
        bytes16, (shuffled_words{load_word<low>(from), load_word<N - low>(from + low)}));
  }
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline void store_first(std::int8_t* to, shuffled_words words) noexcept {
  constexpr std::size_t low = N < 8 ? N : 8;
  if constexpr (N == 16) {
    write_as(to, words);
  } else if constexpr (N == 8) {
    write_as(to, __builtin_bit_cast(halves, words)[0]);
  } else {
    store_word<low>(to, words[0]);
    store_word<N - low>(to + low, words[1]);
  }
}

#else

template <std::size_t N>
TWISTED_DETAIL_INLINE inline void store_first(std::int8_t* to, shuffled_words words) noexcept {
  copy_bytes<N>(to, &words);
}

#endif

}  // namespace twisted::detail
