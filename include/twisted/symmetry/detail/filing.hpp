#pragma once

// The second stage of orbits(). It reads the images that the sieve has made, and records each
// number's class and the first permutation that leads to it.

#include <twisted/symmetry/detail/sieve.hpp>

namespace twisted::detail {

// Pointers to the sieve's images, one for each of its pieces.
template <class Sieve, class Pieces = std::make_index_sequence<last_piece_of<Sieve> + 1>>
inline constexpr std::array<const std::uint32_t*, 0> sieved{};
template <class Sieve, std::size_t... Piece>
inline constexpr std::array<const std::uint32_t*, sizeof...(Piece)>
    sieved<Sieve, std::index_sequence<Piece...>>{piece_of<Sieve, Piece>.values.at...};

// A state_machine that files whole classes.
template <class Sieve, std::size_t Size>
struct filing {
  static constexpr std::size_t group_size = Sieve::group_size;
  static constexpr std::size_t classes = piece_of<Sieve, last_piece_of<Sieve>>.rest.classes;
  // A class costs about as much as group_size + 3 images, and this many images fit in the smallest
  // default budget (see core/detail/pieces.hpp).
  static constexpr std::size_t images_per_piece = 49'152;
  static constexpr std::size_t classes_per_piece =
      at_least_one(images_per_piece / (group_size + 3));
  static constexpr std::size_t most_pieces = (classes - 1) / classes_per_piece + 1;

  // For each number, its class plus one above its permutation's index, or 0 if it is not yet filed.
  // For example, class 2 and index 5 make 0x3'0005. One array is much cheaper to evaluate than two.
  std::uint64_t marks[Size]{};
  std::uint16_t least[classes]{};
  std::size_t highest_rank = 0;
  std::size_t filed = 0;
  finding found;

  [[nodiscard]] constexpr bool finished() const noexcept {
    return found.flaw != action_flaw::none || filed == classes;
  }

  constexpr void advance() noexcept {
    std::size_t x = filed == 0 ? 0 : least[filed - 1];
    for (std::size_t left = classes_per_piece; left != 0 && !finished(); --left) {
      while (marks[x] != 0) ++x;
      file_class(x);
    }
  }

 private:
  constexpr void file_class(std::size_t x) noexcept {
    constexpr std::size_t run = Sieve::piece_size;
    const std::uint32_t* const* const runs = sieved<Sieve>.data();
    const std::size_t first = filed * group_size;
    if (const std::size_t k = first + Sieve::identity; runs[k / run][k % run] != x) {
      found = {action_flaw::identity_moves, Sieve::identity, x};
      return;
    }
    const std::uint64_t own = std::uint64_t{filed + 1} << orbit_bits;
    std::size_t latest = 0;
    for (std::size_t k = first; k != first + group_size; ++k) {
      const std::size_t image = runs[k / run][k % run];
      const std::uint64_t mark = marks[image];
      if (mark >= own) continue;  // An earlier permutation has led there.
      if (mark != 0) {
        found = {.flaw = action_flaw::classes_overlap, .p = k - first, .x = x, .image = image};
        return;
      }
      latest = k - first;
      marks[image] = own | latest;
    }
    if (latest > highest_rank) highest_rank = latest;
    least[filed] = static_cast<std::uint16_t>(x);
    ++filed;
  }
};

}  // namespace twisted::detail
