// What a list of names does not show: that specialisations, deduction guides, operators and the
// vector path come through the module too.

#include <array>
#include <cstdint>
#include <cstdio>
#include <ranges>
#include <span>
#include <sstream>
#include <string>
#include <unordered_set>
#include <vector>
#include <version>
#if defined(__cpp_lib_format)
#include <format>
#endif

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

constexpr int ends[2][1]{{-4}, {4}};
static_assert(twisted::action_table<1, 2>(twisted::on_points<ends>)[1][0] == 1);

constexpr std::array moves{twisted::twist{0, 2}, twisted::twist{1, 1}, twisted::twist{0, 1}};
static_assert(twisted::greedy(twisted::signed_permutation<2>{}, moves, 8, 100).complete());

bool prints_and_hashes() {
  std::ostringstream out;
  out << p << ", " << moves[0] << ", " << twisted::to_axes(p) << ", "
      << twisted::generator{2}.current();
#if defined(__cpp_lib_format)
  if (std::format("{:>7} {} {}", p, moves[1], twisted::cycle_type(p)) != " 1 -3 2 twist{1, 1} 1 -2")
    return false;
#endif
  const std::unordered_set<twisted::signed_permutation<3>> entries{p, p, p * p};
  const std::unordered_set<twisted::twist> twists{moves.begin(), moves.end()};
  const std::unordered_set<twisted::cycle_lengths> types{twisted::cycle_type(p)};
  return out.str() == "1 -3 2, twist{0, 2}, +X-Z+Y, 1 2" && twisted::to_string(p) == "1 -3 2" &&
         twisted::to_c_array("p", p) == "static const int8_t p[3] = {1, -3, 2};\n" &&
         entries.size() == 2 && twists.size() == 3 && types.size() == 1;
}

int main() {
  if (!prints_and_hashes() ||
      twisted::find_orbits<2>(16, twisted::on_masks(twisted::on_corners)).count != 6)
    return 4;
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
