// Subgroups and conjugacy classes at their limits.

#include <algorithm>
#include <set>

#include <twisted/symmetry.hpp>

using namespace twisted;

// Cycles of these lengths, side by side.
template <std::size_t N>
constexpr signed_permutation<N> cycles(std::initializer_list<std::uint8_t> lengths) {
  signed_permutation<N> p;
  std::uint8_t first = 0;
  for (const std::uint8_t length : lengths) {
    p = apply(reversal{first, 2}, p);
    for (std::uint8_t i = 1; i + 1 < length; ++i)
      p = apply(reversal{static_cast<std::uint8_t>(first + i), 2}, p);
    first = static_cast<std::uint8_t>(first + length);
  }
  return p;
}

constexpr auto& whole =
    subgroup<cycles<5>({5}), cycles<5>({2}), signed_permutation{-1, 2, 3, 4, 5}>;
constexpr auto& wide = subgroup<cycles<28>({2, 3, 5, 7, 11})>;
static_assert(wide.size() == 2310 && class_representatives<16>.size() == 5822);

int main() {
  __extension__ using uint128 = unsigned __int128;
  const auto by_rank = [](const auto& p, const auto& q) {
    return rank<uint128>(p) < rank<uint128>(q);
  };
  std::set<cycle_lengths> types;
  for (const auto& p : class_representatives<16>) types.insert(cycle_type(p));
  return whole == table<5> && std::is_sorted(wide.begin(), wide.end(), by_rank) &&
                 types.size() == 5822
             ? 0
             : 1;
}
