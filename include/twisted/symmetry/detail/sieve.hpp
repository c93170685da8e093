#pragma once

// Sorts numbers into orbits. The least that has not been reached begins a class, and its images are
// the rest, so the action is called for least members only.
//
// Each piece of an evaluation copies the state. An action may be dear, and need small pieces, so
// the sieve that calls it keeps one bit for each number. Its output is then filed in a few large
// pieces.

#include <twisted/symmetry/detail/listing.hpp>
#include <twisted/symmetry/lifts.hpp>

namespace twisted::detail {

inline constexpr std::size_t orbit_limit = std::size_t{1} << 16U;

// For one entry, the image of each value of each four bits of a mask. A bit that leaves all masks
// goes to bit 16.
template <stateless Act, std::size_t Size>
struct images_of_nibbles {
  template <std::size_t N>
  constexpr run_of<std::uint32_t, 64> operator()(const signed_permutation<N>& p) const {
    std::uint32_t bit[16]{};
    for (std::size_t k = 0; (Size - 1) >> k != 0; ++k)
      bit[k] = 1U << detail::index_image(Act{}, p, k, 16);
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return run_of<std::uint32_t, 64>{
          {((I & 1U ? bit[I / 16 * 4] : 0) | (I & 2U ? bit[I / 16 * 4 + 1] : 0) |
            (I & 4U ? bit[I / 16 * 4 + 2] : 0) | (I & 8U ? bit[I / 16 * 4 + 3] : 0))...}};
    }(std::make_index_sequence<64>{});
  }
};

// What an action on masks lifts, or void for any other.
template <class Act>
auto lifted_by(const mask_action<Act>*) -> Act;
auto lifted_by(const void*) -> void;

// Gives the image of the least member, for each class and each entry in turn.
template <std::size_t N, order Order, std::size_t Size, stateless Act, std::size_t Calls>
struct sieve {
  static constexpr std::size_t side = count_of<N, Order>;
  using lifted = decltype(detail::lifted_by(static_cast<Act*>(nullptr)));
  // The look-up pays once each entry has several classes to serve.
  static constexpr bool by_nibbles = !std::is_void_v<lifted> && Size >= 4 * side;

  static constexpr std::size_t size =
      smaller<std::uint64_t>(std::uint64_t{Size} * side, dynamic / 2);
  static constexpr std::size_t piece_size =
      by_nibbles ? smaller<std::size_t>(Size, 2048) : calls_per_piece(Calls, 8 * (Size + side));

  static constexpr auto first_entry() noexcept {
    if constexpr (by_nibbles) {
      return checked_values<values_by_entry<N, Order, images_of_nibbles<lifted, Size>, Calls>>()
          .data();
    } else {
      return table<N, Order>.data();
    }
  }

  decltype(first_entry()) entries = first_entry();
  std::uint64_t reached[Size / 64 + 1]{};
  std::size_t least = 0;
  std::size_t rank = 0;
  std::size_t classes = 0;
  bool strays = false;  // whether entry `rank` takes `least` out of the range

  [[nodiscard]] constexpr bool finished() const noexcept { return strays || least == Size; }

  consteval std::uint32_t next() {
    const std::size_t x = least;
    if (x == Size || strays) return 0;
    std::size_t image = 0;
    if constexpr (by_nibbles) {
      const std::uint32_t* const of = entries[rank].at;
      image =
          of[x & 15U] | of[16 + (x >> 4U & 15U)] | of[32 + (x >> 8U & 15U)] | of[48 + (x >> 12U)];
    } else {
      image = detail::index_image(Act{}, entries[rank], x, Size);
    }
    if (image >= Size) return strays = true, 0;
    reached[image / 64] |= std::uint64_t{1} << image % 64;
    if (++rank == side) {
      for (rank = 0, ++classes, ++least; (reached[least / 64] >> least % 64 & 1U) != 0;) ++least;
    }
    return static_cast<std::uint32_t>(image);
  }
};

template <class Sieve, class Pieces = std::make_index_sequence<final_piece<Sieve> + 1>>
inline constexpr std::array<const std::uint32_t*, 0> sieved{};
template <class Sieve, std::size_t... Piece>
inline constexpr std::array<const std::uint32_t*, sizeof...(Piece)>
    sieved<Sieve, std::index_sequence<Piece...>>{piece_of<Sieve, Piece>.values.at...};

template <class Sieve, std::size_t Size>
struct filing {
  static constexpr std::size_t side = Sieve::side;
  static constexpr std::size_t classes = finished<Sieve>.classes;
  static constexpr std::size_t stretch = room_for(49'152 / (side + 3));  // in classes
  static constexpr std::size_t size = (classes - 1) / stretch + 1;
  static constexpr std::size_t piece_size = 1;

  std::uint64_t marks[Size]{};  // (class + 1) << 16 | rank, or 0
  std::uint16_t least[classes]{};
  std::size_t highest_rank = 0;
  std::size_t filed = 0;
  // If it stops short, entry `rank` takes least[filed] to `clash`, which is in an earlier class. A
  // rank of `side` says instead that no entry leaves that least member where it is.
  std::size_t rank = 0;
  std::size_t clash = Size;

  constexpr filing() noexcept {
    for (std::size_t x = 0; x != Size; ++x) marks[x] = 0;  // in order, as for entry_index
  }

  [[nodiscard]] constexpr bool finished() const noexcept {
    return clash != Size || filed == classes;
  }

  constexpr bool next() noexcept {
    constexpr std::size_t run = Sieve::piece_size;
    const std::uint32_t* const* const runs = sieved<Sieve>.data();
    std::size_t x = filed == 0 ? 0 : least[filed - 1];
    for (const std::size_t end = smaller(filed + stretch, classes); filed != end; ++filed) {
      while (marks[x] != 0) ++x;
      least[filed] = static_cast<std::uint16_t>(x);
      const std::uint64_t own = std::uint64_t{filed + 1} << 16U;
      const std::size_t first = filed * side;
      std::size_t latest = 0;
      for (std::size_t k = first; k != first + side; ++k) {
        const std::size_t image = runs[k / run][k % run];
        const std::uint64_t found = marks[image];
        if (found >= own) continue;
        if (found != 0) return rank = k - first, clash = image, false;
        marks[image] = own | (latest = k - first);
      }
      if (marks[x] == 0) return rank = side, clash = x, false;
      if (latest > highest_rank) highest_rank = latest;
    }
    return true;
  }
};

}  // namespace twisted::detail
