// The manual's example on many cores.

#include <bitset>
#include <functional>

#include <twisted/parallel.hpp>

#include "../check.hpp"

int main() {
  // [parallel]
  const auto is_involution = [](const auto& p) { return p == twisted::inverse(p); };
  const auto involutions =
      twisted::parallel::transform_reduce<7>(std::uint64_t{0}, std::plus{}, is_involution);

  const auto found =
      twisted::parallel::find_first<7>([](const auto& p) { return p[0] == -7; }, {.threads = 2});
  // [parallel]
  check(involutions.value == 6512, "a(n) = 2 a(n - 1) + 2 (n - 1) a(n - 2) counts involutions");
  check(found.value == twisted::count<twisted::orders::plain_changes>(7) + 6,
        "7 first leads with a minus in row 1");

  using histogram = std::array<std::uint64_t, 8>;
  const auto minus_signs = twisted::parallel::accumulate<7>(
      histogram{},
      [](histogram& h, const auto& p) { ++h[std::bitset<7>{to_sign_mask(p).sign_mask}.count()]; },
      [](histogram& h, const histogram& later) {
        for (std::size_t k = 0; k != h.size(); ++k) h[k] += later[k];
      });
  check(minus_signs.value[2] == std::uint64_t{21} * 5040, "21 ways to choose two signs");
}
