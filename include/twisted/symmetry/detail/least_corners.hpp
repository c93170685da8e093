#pragma once

// The least image of a set of a cube's corners, which is a truth table.
//
// A symmetry first chooses a corner for the top cell, then a neighbour for the cell below, and then
// orders the other axes, which moves neither. So only the choices that make those two cells least
// go on. They all make the same swaps, and are walked side by side in vectors.

#include <twisted/generate/for_each_twist.hpp>
#include <twisted/group/product.hpp>
#include <twisted/symmetry/detail/word_grid.hpp>

namespace twisted::detail {

template <std::size_t N>
  requires(N >= 4 && N <= 6)
class corner_search {
  using grid = word_grid<2, N>;
  static constexpr std::size_t lanes = 8;
  static constexpr std::size_t most_ties = 16;

 public:
  explicit corner_search(std::uint64_t set) noexcept : given_{set}, least_{set} {
    if (set == ~std::uint64_t{0} >> (64 - grid::cells)) {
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

  // The first that reaches it. Where many do, a walk in rank order soon meets one.
  [[nodiscard]] signed_permutation<N> witness() const {
    if (ties_ == most_ties) {
      std::uint64_t rank = 0;
      twisted::for_each_twist<N>([&, set = given_](twist t) mutable {
        if (set == least_) return false;
        set = grid::exchanged(set, t.position, t.position + t.length - 1U, true);
        return ++rank, true;
      });
      return twisted::unrank<N>(rank);
    }
    signed_permutation<N> first = permutation_at(tied_[0]);
    for (const place& tie : std::span{tied_, ties_}.subspan(1)) {
      const signed_permutation<N> p = permutation_at(tie);
      if (twisted::rank(p) < twisted::rank(first)) first = p;
    }
    return first;
  }

 private:
  struct place {
    std::size_t choice;  // the axes that are negated, times N, plus the one that goes first
    std::size_t step;
  };

  void choose_rows() noexcept {
    std::uint64_t flips[grid::cells]{given_};
    TWISTED_DETAIL_UNROLL
    for (std::size_t axis = 0; axis != N; ++axis) {
      for (std::size_t s = 0; s >> axis == 0; ++s)
        flips[s + (std::size_t{1} << axis)] = grid::flipped(flips[s], axis);
    }
    for (std::uint64_t top = 0; count_ == 0; ++top) {
      for (std::size_t s = 0; s != grid::cells; ++s) {
        TWISTED_DETAIL_UNROLL
        for (std::size_t axis = 0; axis != N; ++axis) {
          const std::uint64_t row =
              axis == 0 ? flips[s] : grid::exchanged(flips[s], 0, axis, false);
          rows_[count_] = row;
          choices_[count_] = static_cast<std::uint16_t>(s * N + axis);
          count_ += row >> (grid::cells - 2) == top ? 1 : 0;
        }
      }
    }
    // No swap changes this, and no row is above it.
    for (std::size_t k = count_; k % lanes != 0; ++k) rows_[k] = ~std::uint64_t{0} >> 1U;
  }

  // Exchanges axes i and i + 1 of each row, and says whether any is worth a look. All are below
  // 2^63, so the top bit of a difference compares two.
  bool swap_rows(std::size_t i) noexcept {
    const std::uint64_t mask = ~grid::without[i] & grid::without[i + 1];
    const std::uint64_t bound = least_ + (ties_ == most_ties ? 0 : 1);
    word_lanes borrows{};
    for (std::uint64_t *row = rows_, *const end = rows_ + count_; row < end; row += lanes) {
      TWISTED_DETAIL_UNROLL
      for (std::size_t k = 0; k != lanes; k += sizeof(word_lanes) / 8) {
        word_lanes words;
        copy_bytes<sizeof words>(&words, row + k);
        grid::trade(words, mask, 1U << i);
        copy_bytes<sizeof words>(row + k, &words);
        borrows |= words - bound;
      }
    }
    std::uint64_t each[sizeof(word_lanes) / 8];
    copy_bytes<sizeof each>(each, &borrows);
    std::uint64_t any = 0;
    TWISTED_DETAIL_UNROLL
    for (const std::uint64_t borrow : each) any |= borrow;
    return any >> 63U != 0;
  }

  void note_step(std::size_t step) noexcept {
    for (std::size_t k = 0; k != count_; ++k) {
      if (rows_[k] > least_) continue;
      if (rows_[k] < least_) least_ = rows_[k], ties_ = 0;
      if (ties_ != most_ties) tied_[ties_++] = {choices_[k], step};
    }
  }

  static signed_permutation<N> permutation_at(place found) {
    signed_permutation<N> chosen;
    for (std::size_t i = 0; i != N; ++i) {
      if ((found.choice / N >> i & 1U) != 0) chosen.detail_symbols[i] = opposite(chosen[i]);
    }
    std::ranges::swap(chosen.detail_symbols[0], chosen.detail_symbols[found.choice % N]);
    const auto others = twisted::unrank<N - 1, orders::plain_changes>(found.step);
    signed_permutation<N> p = chosen;
    for (std::size_t i = 1; i != N; ++i) p.detail_symbols[i] = chosen[magnitude(others[i - 1])];
    return p;
  }

  std::uint64_t given_;
  std::uint64_t least_;
  std::size_t count_ = 0;
  std::size_t ties_ = 0;
  // These are written before they are read.
  alignas(64) std::uint64_t rows_[grid::cells * N];
  std::uint16_t choices_[grid::cells * N];
  place tied_[most_ties];
};

}  // namespace twisted::detail
