#pragma once

// The search: two labs measured the same n signals, but the second relabelled them and inverted
// some. Given each lab's noisy correlation matrix, find the signed permutation that matches them
// best. This is a quadratic assignment problem, for which exhaustive search gives a proof.

#include <array>
#include <cstdint>
#include <limits>
#include <random>
#include <span>
#include <vector>

#include <twisted/twisted.hpp>

namespace matching {

inline constexpr std::size_t largest_n = 16;

/// What is known of a set of ranks. Tallies of disjoint sets merge in any order to the same result.
struct tally {
  std::uint64_t visited = 0;
  std::uint64_t checksum = 0;  ///< changes if any rank is missed or counted twice
  std::uint64_t best_cost = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t best_rank = 0;

  void merge(const tally& other) {
    visited += other.visited;
    checksum += other.checksum;
    if (std::pair{other.best_cost, other.best_rank} < std::pair{best_cost, best_rank}) {
      best_cost = other.best_cost;
      best_rank = other.best_rank;
    }
  }
};

class problem {
 public:
  /// Makes up the measurements. The engine's raw output is the same on every platform.
  problem(std::size_t n, std::uint64_t seed) : planted_(n) {
    std::mt19937_64 random{seed};
    twisted::sample(planted_, random);
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j < i; ++j)
        first_[i][j] = first_[j][i] = static_cast<int>(random() % 201) - 100;
    }
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        second_[i][j] = relabelled(planted_[i], planted_[j]) + static_cast<int>(random() % 21) - 10;
      }
    }
  }

  /// The true relabelling. Inverting every signal changes no correlation, so its negative ties.
  [[nodiscard]] std::span<const std::int8_t> planted() const { return planted_; }

  [[nodiscard]] tally search(twisted::rank_range ranks) const {
    tally found;
    std::uint64_t rank = ranks.first;
    twisted::for_each(planted_.size(), ranks.first, ranks.last,
                      [&](std::span<const std::int8_t> p) {
                        const std::uint64_t here = cost(p);
                        found.merge({1, (rank + 1) * (here + 1), here, rank});
                        ++rank;
                      });
    return found;
  }

 private:
  [[nodiscard]] int relabelled(int a, int b) const {
    const int value = first_[static_cast<std::size_t>(std::abs(a) - 1)]
                            [static_cast<std::size_t>(std::abs(b) - 1)];
    return (a < 0) == (b < 0) ? value : -value;
  }

  [[nodiscard]] std::uint64_t cost(std::span<const std::int8_t> p) const {
    int squares = 0;
    for (std::size_t i = 0; i < p.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const int off = relabelled(p[i], p[j]) - second_[i][j];
        squares += off * off;
      }
    }
    return static_cast<std::uint64_t>(squares);
  }

  using matrix = std::array<std::array<int, largest_n>, largest_n>;
  std::vector<std::int8_t> planted_;
  matrix first_{};
  matrix second_{};
};

}  // namespace matching
