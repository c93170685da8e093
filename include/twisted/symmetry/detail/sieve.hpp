#pragma once

// Sorts numbers into orbits. The least that has not been reached begins a class, and its images are
// the rest, so the action is called for least members only.
//
// Each piece of an evaluation copies the state. An action may be slow, and need small pieces, so
// the sieve that calls it keeps one bit for each number. Its output is then filed in a few large
// pieces.

#include <twisted/core/detail/state_machine.hpp>
#include <twisted/symmetry/detail/listing.hpp>
#include <twisted/symmetry/lifts.hpp>

namespace twisted::detail {

inline constexpr std::size_t orbit_limit = std::size_t{1} << 16U;

// For one entry, the image of each value of each four bits of a mask. A bit that leaves all masks
// goes to bit 16.
template <stateless Act, std::size_t Size>
struct images_of_nibbles {
  template <std::size_t N>
  constexpr raw_array<std::uint32_t, 64> operator()(const signed_permutation<N>& p) const {
    std::uint32_t bit[16]{};
    for (std::size_t k = 0; (Size - 1) >> k != 0; ++k)
      bit[k] = 1U << detail::index_image(Act{}, p, k, 16);
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return raw_array<std::uint32_t, 64>{
          {((I & 1U ? bit[I / 16 * 4] : 0) | (I & 2U ? bit[I / 16 * 4 + 1] : 0) |
            (I & 4U ? bit[I / 16 * 4 + 2] : 0) | (I & 8U ? bit[I / 16 * 4 + 3] : 0))...}};
    }(std::make_index_sequence<64>{});
  }
};

// What an action on masks lifts, or void for any other.
template <class Act>
auto lifted_by(const mask_action<Act>*) -> Act;
auto lifted_by(const void*) -> void;

// A value_source that gives the image of the least member, for each class and each entry in turn.
// Its `size` is only a bound: the values end when finished() becomes true.
template <std::size_t N, order Order, std::size_t Size, stateless Act, std::size_t Calls>
struct sieve {
  static constexpr std::size_t side = count_of<N, Order>;
  using lifted = decltype(detail::lifted_by(static_cast<Act*>(nullptr)));
  // The look-up pays once each entry has several classes to serve.
  static constexpr bool by_nibbles = !std::is_void_v<lifted> && Size >= 4 * side;

  static constexpr std::size_t size = smaller<std::uint64_t>(
      std::uint64_t{Size} * side, std::numeric_limits<std::ptrdiff_t>::max());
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
      image = of[x & 15U] | of[16 + ((x >> 4U) & 15U)] | of[32 + ((x >> 8U) & 15U)] |
              of[48 + (x >> 12U)];
    } else {
      image = detail::index_image(Act{}, entries[rank], x, Size);
    }
    if (image >= Size) {
      strays = true;
      return 0;
    }
    reached[image / 64] |= std::uint64_t{1} << (image % 64);
    if (++rank == side) start_next_class();
    return static_cast<std::uint32_t>(image);
  }

 private:
  constexpr void start_next_class() noexcept {
    rank = 0;
    ++classes;
    ++least;
    while (((reached[least / 64] >> (least % 64)) & 1U) != 0) ++least;
  }
};

template <class Sieve, std::size_t Piece>
concept sieve_continues =
    requires { typename std::enable_if_t<!piece_of<Sieve, Piece>.rest.finished()>; };

template <class Sieve>
struct sifting {
  template <std::size_t Piece>
  using continues = std::bool_constant<sieve_continues<Sieve, Piece>>;
};

// The piece in which the sieve finishes, or the first that is not a constant.
template <class Sieve>
inline constexpr std::size_t last_sifted =
    first_failing<sifting<Sieve>::template continues, 0, pieces_in<Sieve>>();

template <class Sieve>
inline constexpr const Sieve& sieve_at_end = piece_of<Sieve, last_sifted<Sieve>>.rest;

// The images, one run for each piece.
template <class Sieve, class Pieces = std::make_index_sequence<last_sifted<Sieve> + 1>>
inline constexpr std::array<const std::uint32_t*, 0> sieved{};
template <class Sieve, std::size_t... Piece>
inline constexpr std::array<const std::uint32_t*, sizeof...(Piece)>
    sieved<Sieve, std::index_sequence<Piece...>>{piece_of<Sieve, Piece>.values.at...};

enum class filing_error : std::uint8_t { none, classes_overlap, identity_moves };

// The state machine that reads those images, and records each number's class and rank.
template <class Sieve, std::size_t Size>
struct filing {
  static constexpr std::size_t side = Sieve::side;
  static constexpr std::size_t classes = sieve_at_end<Sieve>.classes;
  // The cost of a class grows as side + 3, and this many fit in Clang's default evaluation budget.
  static constexpr std::size_t stretch = at_least_one(49'152 / (side + 3));
  static constexpr std::size_t most_pieces = (classes - 1) / stretch + 1;

  std::uint64_t marks[Size]{};  // (class + 1) << 16 | rank, or 0
  std::uint16_t least[classes]{};
  std::size_t highest_rank = 0;
  std::size_t filed = 0;
  // Any error concerns least[filed]. If classes overlap, entry `rank` takes that to `clash`.
  filing_error error = filing_error::none;
  std::size_t rank = 0;
  std::size_t clash = 0;

  constexpr filing() noexcept {
    for (std::size_t x = 0; x != Size; ++x) marks[x] = 0;  // entry_index explains why
  }

  [[nodiscard]] constexpr bool finished() const noexcept {
    return error != filing_error::none || filed == classes;
  }

  constexpr void advance() noexcept {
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
        if (found != 0) {
          error = filing_error::classes_overlap;
          rank = k - first;
          clash = image;
          return;
        }
        latest = k - first;
        marks[image] = own | latest;
      }
      if (marks[x] == 0) {
        error = filing_error::identity_moves;
        return;
      }
      if (latest > highest_rank) highest_rank = latest;
    }
  }
};

}  // namespace twisted::detail
