#pragma once

// Sorts numbers into classes at compile time. The least number that has not been reached begins a
// class, and its images are the rest of it. So the action is called for least members only.
//
// The work has two stages, because each piece of an evaluation copies the state. An action may be
// slow and need small pieces, so the sieve, which calls it, keeps only one bit for each number. The
// filing (see filing.hpp) then reads the sieve's images in a few large pieces.

#include <twisted/symmetry/detail/action_runs.hpp>

namespace twisted::detail {

// The largest size. With it, a number and a class each fit in 16 bits.
inline constexpr std::size_t orbit_bits = 16;
inline constexpr std::size_t orbit_limit = std::size_t{1} << orbit_bits;

// For on_masks, the image of a mask is the union of the images of its four nibbles. This makes the
// table of those for one permutation: at[16 * j + v] is the image of the value v in nibble j.
template <stateless Act, std::size_t Size>
struct images_of_nibbles {
  static constexpr std::size_t values = 16;  // of one nibble
  static constexpr std::size_t length = values * orbit_bits / 4;

  template <std::size_t N>
  constexpr raw_array<std::uint32_t, length> operator()(const signed_permutation<N>& p) const {
    // A bit that leaves every mask goes to bit 16, which makes the image too large.
    std::uint32_t bit[orbit_bits]{};
    for (std::size_t k = 0; (Size - 1) >> k != 0; ++k)
      bit[k] = 1U << detail::index_image(Act{}, p, k, orbit_bits);
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      // The nibble of entry I begins at bit 4 * (I / 16), and has the low four bits of I.
      return raw_array<std::uint32_t, length>{
          {((I & 1U ? bit[I / values * 4] : 0) | (I & 2U ? bit[I / values * 4 + 1] : 0) |
            (I & 4U ? bit[I / values * 4 + 2] : 0) | (I & 8U ? bit[I / values * 4 + 3] : 0))...}};
    }(std::make_index_sequence<length>{});
  }
};

template <std::size_t N, order Order, std::size_t Size, class Act, std::size_t Calls>
using nibble_source = values_by_entry<N, Order, images_of_nibbles<masked_by<Act>, Size>, Calls>;

// Those tables pay once each permutation has several classes to serve. If they cannot be made, the
// sieve calls the action itself, and so meets the cause.
template <std::size_t N, class Order, std::size_t Size, class Act, std::size_t Calls>
concept moves_nibbles = !std::is_void_v<masked_by<Act>> && (Size >= 4 * count_of<N, Order>) &&
                        can_be_made<nibble_source<N, Order, Size, Act, Calls>>;

// A run (see action_runs.hpp) that gives the images of each least member, under each permutation in
// turn. Its `size` is only a bound.
template <std::size_t N, order Order, std::size_t Size, stateless Act, std::size_t Calls>
struct sieve {
  static constexpr std::size_t group_size = count_of<N, Order>;
  static constexpr std::size_t identity = identity_index<N, Order>;
  static constexpr bool by_nibbles = moves_nibbles<N, Order, Size, Act, Calls>;

  // A look-up costs the same whatever the action, and this many fit well within one budget.
  static constexpr std::size_t look_ups_per_piece = 2048;
  // The number of calls is not known in advance. This guess is right for classes that are about an
  // eighth as large as the group.
  static constexpr std::size_t likely_calls = 8 * (Size + group_size);

  static constexpr std::size_t size = smaller<std::uint64_t>(
      std::uint64_t{Size} * group_size, std::numeric_limits<std::ptrdiff_t>::max());
  static constexpr std::size_t piece_size =
      by_nibbles ? smaller(Size, look_ups_per_piece) : calls_per_piece(Calls, likely_calls);

  static constexpr auto first_entry() noexcept {
    if constexpr (by_nibbles) {
      return values_of<nibble_source<N, Order, Size, Act, Calls>>.data();
    } else {
      return table<N, Order>.data();
    }
  }

  decltype(first_entry()) entries = first_entry();
  std::uint64_t reached[Size / 64 + 1]{};  // a bit for each number, and one more that stays clear
  std::size_t rank = 0;
  std::size_t number = 0;  // the least member of the current class
  std::size_t classes = 0;
  finding found;

  [[nodiscard]] constexpr bool finished() const noexcept { return number == Size; }

  consteval std::uint32_t next() {
    const std::size_t x = number;
    if (x == Size) return 0;
    std::size_t image = 0;
    if constexpr (by_nibbles) {
      const std::uint32_t* const of = entries[rank].at;
      image = of[x & 15U] | of[16 + ((x >> 4U) & 15U)] | of[32 + ((x >> 8U) & 15U)] |
              of[48 + (x >> 12U)];
    } else {
      image = detail::index_image(Act{}, entries[rank], x, Size);
    }
    if (image >= Size) return stop_at(action_flaw::leaves_the_range);
    reached[image / 64] |= std::uint64_t{1} << (image % 64);
    if (++rank == group_size) start_next_class();
    return static_cast<std::uint32_t>(image);
  }

 private:
  constexpr std::uint32_t stop_at(action_flaw flaw) noexcept {
    found = {flaw, rank, number};
    number = Size;
    return 0;
  }

  constexpr void start_next_class() noexcept {
    rank = 0;
    ++classes;
    ++number;
    while (((reached[number / 64] >> (number % 64)) & 1U) != 0) ++number;
  }
};

}  // namespace twisted::detail
