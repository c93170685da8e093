#include <cmath>
#include <random>

#include "support/test.hpp"

namespace {

using namespace twisted;
using matrix = std::array<std::array<double, 3>, 3>;

constexpr signed_permutation<3> p{2, -1, 3};

TEST_CASE("from_matrix takes values in a row, and rows of any data") {
  static constexpr std::int8_t flat[9]{0, 1, 0, -1, 0, 0, 0, 0, 1};
  CHECK_BOTH(*from_matrix(flat) == p &&
             *from_matrix(std::array{0.0F, -1.01F, 1.0F, 0.0F}, 0.1F) == signed_permutation{-2, 1});
  CHECK(*from_matrix(std::vector<int>(flat, flat + 9)) == p);
  CHECK(*from_matrix(std::vector<std::vector<double>>{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}}) == p);
  CHECK(from_matrix(std::vector{1, 0, 0}).error().cause == cause::wrong_shape);
  CHECK(from_matrix(std::vector<std::vector<int>>{{1, 0}, {0}}).error().cause ==
        cause::wrong_shape);
}

double squared_distance(const matrix& m, const signed_permutation<3>& q) {
  double sum = 0;
  for (std::size_t k = 0; k < 9; ++k)
    sum += std::pow(m[k / 3][k % 3] - to_matrix(q)[k / 3][k % 3], 2);
  return sum;
}

TEST_CASE("nearest is the best of all 48") {
  std::mt19937 random{3};
  std::normal_distribution<double> any;
  for (int trial = 0; trial < 2000; ++trial) {
    matrix m{};
    for (std::size_t k = 0; k < 9; ++k) m[k / 3][k % 3] = any(random);
    const auto* const best =
        std::min_element(table<3>.data(), table<3>.data() + 48, [&](const auto& a, const auto& b) {
          return squared_distance(m, a) < squared_distance(m, b);
        });
    REQUIRE(*nearest(m) == *best);
  }
  // Row by row, the first axis would be named twice.
  CHECK_BOTH(*nearest(matrix{{{0.7, 0.6, 0}, {-0.8, 0.1, 0}, {0, 0, 1}}}) == p);
  CHECK_BOTH(*nearest(std::array<std::int16_t, 9>{90, 16'000, 3, -32'768, 5, 0, -70, 0, 15'000}) ==
             p);
  CHECK_BOTH(*nearest(matrix{{{0, 1.7e308, 0}, {-1.7e308, 0, 0}, {0, 0, 1e-300}}}) == p);
  CHECK_BOTH(*nearest(matrix{{{1e30, 0, 0}, {0, 1, 2}, {0, -2, 1}}}) ==
             signed_permutation{1, 3, -2});
}

TEST_CASE("nearest is exact for the smallest numbers and the largest integers") {
  std::mt19937 random{5};
  for (int trial = 0; trial < 2000; ++trial) {
    std::array<int, 9> m{-2, 7, 1, -6, -3, 2, 9, -1, 4};
    for (int& entry : m) entry = trial == 0 ? entry : static_cast<int>(random() % 19) - 9;
    const auto expected = nearest(m);
    if (trial == 0) CHECK(*expected == signed_permutation{2, 3, 1});
    const auto check = [&](auto scale) {
      std::array<decltype(scale), 9> scaled{};
      for (std::size_t k = 0; k < 9; ++k) scaled[k] = static_cast<decltype(scale)>(m[k]) * scale;
      const auto found = nearest(scaled);
      REQUIRE((expected ? found && *found == *expected : !found));
    };
    check(std::numeric_limits<float>::denorm_min());
    check(std::numeric_limits<double>::denorm_min());
    check(std::numeric_limits<double>::min());
    check(0x1p1020);
    check(INT64_MAX / 9);
  }
  constexpr std::int64_t a = std::int64_t{1} << 60U;
  CHECK_BOTH(*nearest(std::array<std::int64_t, 9>{a, a + 1, 0, a + 1, a, 0, 0, 0, 1}) ==
             signed_permutation{2, 1, 3});
  CHECK_BOTH(*nearest(std::array<std::int64_t, 9>{INT64_MAX, INT64_MIN, 0, INT64_MAX, INT64_MAX, 0,
                                                  0, 0, 1}) == signed_permutation{-2, 1, 3});
  CHECK_BOTH(*nearest(std::array<std::uint64_t, 9>{~0ULL - 1, ~0ULL, 0, ~0ULL, ~0ULL, 0, 0, 0,
                                                   1}) == signed_permutation{2, 1, 3});
}

TEST_CASE("parse_nearest") {
  CHECK_BOTH(*parse_nearest("6.123234e-17, 1, 0; -0.98, 0.1, 0; 0, 0, 16384") == p);
  CHECK_BOTH(*parse_nearest("0.0109 0.011 0 -1.1e-2 109e-4 0 0 0 1e-300") == p);
  CHECK_BOTH(parse_nearest("0.5 5e-1 0 -.50 00.5 0 0 0 1").error().cause == cause::tie);
  CHECK_BOTH(parse_nearest("1 0 0 0 1 0 0 0 1e-9999").error() == input_error{cause::tie, 16});
  CHECK_BOTH(parse_nearest("1 0 1e999 0 1 0 0 0 1").error() == input_error{cause::not_finite, 4});
  CHECK_BOTH(parse_nearest("1 0 0 0 1 0 0 0 1 0").error().cause == cause::wrong_shape);
}

TEST_CASE("nearest refuses ties and values that are not finite") {
  const double angle = std::atan(1.0);
  const matrix between{
      {{std::cos(angle), -std::sin(angle), 0}, {std::sin(angle), std::cos(angle), 0}, {0, 0, 1}}};
  CHECK(nearest(between).error().cause == cause::tie);
  CHECK_BOTH(nearest(matrix{}).error().cause == cause::tie);
  CHECK_BOTH(nearest(std::array{1, 0, 0, 0, 1, 0, 0, 0, 0}).error() == input_error{cause::tie, 8});
  CHECK_BOTH(nearest(std::array{5, 5, 0, -5, 5, 0, 0, 0, 1}).error().cause == cause::tie);
  for (const double odd : {std::nan(""), -HUGE_VAL}) {
    CHECK(nearest(matrix{{{1, 0, 0}, {0, 1, odd}, {0, 0, 1}}}).error() ==
          input_error{cause::not_finite, 5});
  }
  CHECK(nearest(std::vector{1, 0, 0, 1}).error().cause == cause::wrong_shape);
}

using quaternion = std::array<double, 4>;

quaternion times(const quaternion& a, const quaternion& b) {
  return {a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
          a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
          a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
          a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0]};
}

TEST_CASE("a quaternion rotates as its permutation does") {
  for (const auto& r : rotations<3>) {
    const quaternion q = to_quaternion(r);
    const quaternion turned = times(times(q, {0, 1, 20, 300}), {q[0], -q[1], -q[2], -q[3]});
    const auto expected = twisted::apply(r, std::array{1.0, 20.0, 300.0});
    for (std::size_t i = 0; i < 3; ++i) CHECK(turned[i + 1] == doctest::Approx(expected[i]));
    CHECK(*std::find_if(q.begin(), q.end(), [](double part) { return part != 0; }) > 0);
  }
  CHECK_BOTH(to_quaternion<float>(signed_permutation<>{3, 1, 2}) ==
             std::array{0.5F, 0.5F, 0.5F, 0.5F});
  CHECK_REFUSED("a mirror image has no quaternion", to_quaternion<float>(table<3>[1]));
  CHECK_REFUSED("n must be 3", to_quaternion(signed_permutation<>{1}));
}

}  // namespace
