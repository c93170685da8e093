// What a list of names does not show: that specialisations, deduction guides, operators and the
// vector path come through the module too.

#include <array>
#include <cstdint>
#include <cstdio>
#include <ranges>
#include <span>
#include <vector>

import twisted;

struct reading {
  int time;
  float x, y;
};

template <>
struct twisted::data_traits<reading> {
  static constexpr std::array<float, 2> elements(const reading& r) { return {r.x, r.y}; }
  static constexpr reading rebuild(const reading& r, const std::array<float, 2>& v) {
    return {r.time, v[0], v[1]};
  }
};

constexpr twisted::signed_permutation p{1, -3, 2};
static_assert(twisted::table<3>[22] == p && twisted::table<5>[3839][0] == -1);
static_assert(twisted::table<3, twisted::orders::zaks>.size() == 6);
static_assert(twisted::apply(twisted::signed_permutation{2, -1}, reading{7, 1, 2}).y == -1);
static_assert(twisted::apply(twisted::twist{0, 1}, p)[0] == -1);
static_assert(twisted::apply(twisted::reversal{0, 2}, p)[0] == -3);
static_assert(twisted::period(p) == 4 && twisted::subgroup<p>.size() == 4);
static_assert(twisted::to_text(*twisted::parse<3>("+X-Z+Y")) == "1 -3 2");
static_assert(twisted::holds_for_all<3>([](const auto& q) {
  const auto [a, b, c] = q;
  return a * a + b * b + c * c == 14;
}));
static_assert(twisted::count_where<twisted::rotations<3>>([](const auto& q) { return q == p; }) ==
              1);
static_assert(twisted::assert_valid_order<3>());
static_assert(std::ranges::view<twisted::view<4>> && std::ranges::borrowed_range<twisted::view<4>>);
static_assert(!std::ranges::sized_range<twisted::generator<4>>);

int main() {
  std::vector<twisted::signed_permutation<6>> filled(46'080);
  twisted::fill<6>(filled);
  twisted::generator sized{6};
  auto viewed = twisted::view<6>{}.begin();
  std::size_t k = 0;
  const bool agree = twisted::for_each<6>([&](const auto& q) {
    const bool same = q == filled[k] && q == *viewed++ && q == sized.current() &&
                      twisted::rank(q) == k && q * twisted::inverse(q) == filled[0] &&
                      sized.current() * sized.current() == q * q &&
                      sized.current() == sized.current();
    ++k;
    sized.next();
    return same;
  });
  if (!agree || k != filled.size() || twisted::ruler_generator{std::array{2, 2}}.next() != 1)
    return 1;
  try {
    static_cast<void>(twisted::unrank<3>(k));
  } catch (const twisted::precondition_error& error) {
    return std::puts(error.what()) < 0 ? 2 : 0;
  }
  return 3;
}
