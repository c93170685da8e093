// The manual's examples with users' own types.

#include <algorithm>
#include <functional>
#include <tuple>

#include <twisted/twisted.hpp>

#include "../check.hpp"

// [kinds]
struct sample {
  std::int16_t x, y, z;
};

constexpr twisted::signed_permutation p{1, -3, 2};
constexpr std::int16_t raw[3]{10, 20, 30};
static_assert(twisted::apply(p, raw) == std::array<std::int16_t, 3>{10, -30, 20});
static_assert(twisted::apply(p, sample{10, 20, 30}).y == -30);
static_assert(twisted::apply(p, std::tuple{1, 2, 3}) == std::tuple{1, -3, 2});
// [kinds]

static_assert(twisted::apply(p, std::array{1U, 2U, 3U}, std::identity{}) == std::array{1U, 3U, 2U});

// [join]
struct reading {
  std::uint32_t time;
  float x, y, z;
};

template <>
struct twisted::data_traits<reading> {
  static constexpr std::array<float, 3> elements(const reading& r) { return {r.x, r.y, r.z}; }
  static constexpr reading rebuild(const reading& r, const std::array<float, 3>& v) {
    return {r.time, v[0], v[1], v[2]};
  }
};

static_assert(twisted::apply(p, reading{77, 1, 2, 3}).y == -3);
// [join]

int main() {
  std::array x{1.0, 2.0, 3.0};
  twisted::apply(p, std::span{x});
  check(x == std::array{1.0, -3.0, 2.0}, "a span is changed in place");

  std::array<double, 4> v{1, -2, 3, 4};
  const std::array<double, 4> weights{1, -2, 3, -4};
  std::array<double, 4> terms{};
  double score = 0;
  double best = 0;
  twisted::for_each_arrangement(std::span{v}, [&](twisted::twist t) {
    // Only the twisted elements have changed. The first call has no twist, and needs them all.
    const std::size_t end = t == twisted::twist{} ? v.size() : std::size_t{t.position} + t.length;
    for (std::size_t i = t.position; i != end; ++i) {
      score += weights[i] * v[i] - terms[i];
      terms[i] = weights[i] * v[i];
    }
    best = std::max(best, score);
  });
  check(best == 30 && v[1] == -2, "the best arrangement pairs large with large");
}
