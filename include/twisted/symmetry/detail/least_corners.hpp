#pragma once

// The tuned path for the least image of a set of a cube's corners, for 4 <= n <= 6. Such a set is
// the truth table of a Boolean function, and fits in one word (see word_grid.hpp).
//
// The highest bits of the word matter most. Every symmetry can be made in three stages:
//
// 1. Negate some axes, which chooses the corner that goes to the highest bit.
// 2. Choose the axis that goes first, and so the neighbouring corner that goes to the next bit.
// 3. Reorder the other axes, which moves neither of those two corners.
//
// So only the choices in stages 1 and 2 that make the top two bits least can lead to the least
// image. Each of them gives a row. In stage 3 all the rows make the same swaps, those of plain
// changes, and so they are walked side by side in vectors.

#include <span>

#include <twisted/generate/detail/rows/twists.hpp>
#include <twisted/generate/for_each_twist.hpp>
#include <twisted/generate/rank.hpp>
#include <twisted/group/product.hpp>
#include <twisted/platform/vectors.hpp>
#include <twisted/symmetry/detail/word_grid.hpp>

namespace twisted::detail {

template <std::size_t N>
  requires(N >= 4 && N <= 6)
class corner_search {
  using grid = word_grid<2, N>;
  static constexpr std::size_t row_bytes = sizeof(std::uint64_t);
  static constexpr std::size_t rows_per_batch = cache_line / row_bytes;
  static constexpr std::size_t rows_per_vector = sizeof(word_lanes) / row_bytes;
  // How many of the symmetries that give the least image are recorded. See witness().
  static constexpr std::size_t most_ties = 16;

 public:
  explicit corner_search(std::uint64_t set) noexcept : given_{set}, least_{set} {
    constexpr std::uint64_t every_corner = ~std::uint64_t{0} >> (64 - grid::cells);
    if (set == every_corner) {  // Every symmetry ties. In any other case the top bit can be 0.
      ties_ = most_ties;
      return;
    }
    choose_rows();
    least_ = rows_[0];
    note_step(0);
    for (std::size_t step = 1; step != factorial(N - 1); ++step) {
      if (swap_rows(row_twists<N - 1>[step - 1].position + 1U)) note_step(step);
    }
  }

  [[nodiscard]] std::uint64_t least() const noexcept { return least_; }

  // The permutation of lowest rank that gives the least image. If a few give it, their ranks are
  // compared. If many do, a walk in rank order soon meets one.
  [[nodiscard]] signed_permutation<N> witness() const {
    if (ties_ == most_ties) return first_in_rank_order();
    signed_permutation<N> first = permutation_at(tied_[0]);
    for (const place& tie : std::span{tied_, ties_}.subspan(1)) {
      const signed_permutation<N> p = permutation_at(tie);
      if (twisted::rank(p) < twisted::rank(first)) first = p;
    }
    return first;
  }

 private:
  // A symmetry, as the search meets it.
  struct place {
    std::size_t choice;  // the set of axes that are negated, times N, plus the axis that goes first
    std::size_t step;    // the rank, in plain changes, of the arrangement of the other axes
  };

  [[nodiscard]] signed_permutation<N> first_in_rank_order() const {
    std::uint64_t rank = 0;
    twisted::for_each_twist<N>([&, set = given_](twist t) mutable {
      if (set == least_) return false;
      set = grid::exchanged(set, t.position, t.position + t.length - 1U, true);
      ++rank;
      return true;
    });
    return twisted::unrank<N>(rank);
  }

  // Stages 1 and 2.
  void choose_rows() noexcept {
    std::uint64_t flips[grid::cells]{given_};  // flips[s] has the axes in the set s negated
    TWISTED_DETAIL_UNROLL
    for (std::size_t axis = 0; axis != N; ++axis) {
      const std::size_t own = std::size_t{1} << axis;
      for (std::size_t s = 0; s != own; ++s) flips[s + own] = grid::flipped(flips[s], axis);
    }
    // Try each value of the top two bits, from the least, until some choice gives it.
    for (std::uint64_t top = 0; count_ == 0; ++top) {
      for (std::size_t s = 0; s != grid::cells; ++s) {
        TWISTED_DETAIL_UNROLL
        for (std::size_t axis = 0; axis != N; ++axis) {
          const std::uint64_t row =
              axis == 0 ? flips[s] : grid::exchanged(flips[s], 0, axis, false);
          // To avoid a branch, every row is written, but only one that matches is counted.
          rows_[count_] = row;
          choices_[count_] = static_cast<std::uint16_t>(s * N + axis);
          count_ += (row >> (grid::cells - 2)) == top ? 1 : 0;
        }
      }
    }
    // Fill the last batch with a value that no swap changes and no row exceeds.
    constexpr std::uint64_t filler = ~std::uint64_t{0} >> 1U;
    for (std::size_t k = count_; k % rows_per_batch != 0; ++k) rows_[k] = filler;
  }

  // Exchanges axes i and i + 1 in every row. Returns whether some row is now less than least_, or
  // is a tie that there is still room to record. All rows are below 2^63, so a row is less than the
  // bound exactly when their difference has its top bit set.
  bool swap_rows(std::size_t i) noexcept {
    const std::uint64_t mask = ~grid::without[i] & grid::without[i + 1];
    const std::uint64_t bound = least_ + (ties_ == most_ties ? 0 : 1);
    word_lanes differences{};
    for (std::uint64_t *row = rows_, *const end = rows_ + count_; row < end;
         row += rows_per_batch) {
      TWISTED_DETAIL_UNROLL
      for (std::size_t k = 0; k != rows_per_batch; k += rows_per_vector) {
        word_lanes words;
        copy_bytes<sizeof words>(&words, row + k);
        trade(words, mask, 1U << i);
        copy_bytes<sizeof words>(row + k, &words);
        differences |= words - bound;
      }
    }
    std::uint64_t each[rows_per_vector];
    copy_bytes<sizeof each>(each, &differences);
    std::uint64_t any = 0;
    TWISTED_DETAIL_UNROLL
    for (const std::uint64_t difference : each) any |= difference;
    return (any >> 63U) != 0;
  }

  // Updates least_ and its ties from the rows as they now stand.
  void note_step(std::size_t step) noexcept {
    for (std::size_t k = 0; k != count_; ++k) {
      if (rows_[k] > least_) continue;
      if (rows_[k] < least_) {
        least_ = rows_[k];
        ties_ = 0;
      }
      if (ties_ != most_ties) tied_[ties_++] = {choices_[k], step};
    }
  }

  // Puts the three stages together as one permutation.
  static signed_permutation<N> permutation_at(place found) {
    const std::size_t negated_axes = found.choice / N;
    signed_permutation<N> chosen;
    for (std::size_t i = 0; i != N; ++i) {
      if (((negated_axes >> i) & 1U) != 0) chosen.detail_symbols[i] = opposite(chosen[i]);
    }
    std::ranges::swap(chosen.detail_symbols[0], chosen.detail_symbols[found.choice % N]);
    const auto others = twisted::unrank<N - 1, orders::plain_changes>(found.step);
    signed_permutation<N> p = chosen;
    for (std::size_t i = 1; i != N; ++i) p.detail_symbols[i] = chosen[magnitude(others[i - 1])];
    return p;
  }

  std::uint64_t given_;
  std::uint64_t least_;
  std::size_t count_ = 0;  // the number of rows
  std::size_t ties_ = 0;   // the number of places in tied_
  // These arrays are left uninitialised for speed. Each element is written before it is read.
  alignas(cache_line) std::uint64_t rows_[grid::cells * N];
  std::uint16_t choices_[grid::cells * N];
  place tied_[most_ties];
};

}  // namespace twisted::detail
