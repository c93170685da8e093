#include <complex>
#include <functional>
#include <memory>
#include <random>
#include <set>

#include "support/properties.hpp"
#include "support/test.hpp"

namespace {

using namespace twisted;
using test::same;

constexpr signed_permutation<3> p{1, -3, 2};
using vector = std::array<int, 3>;
using matrix = std::array<vector, 3>;

vector times(const matrix& m, const vector& x) {
  vector y{};
  for (std::size_t i = 0; i < 9; ++i) y[i / 3] += m[i / 3][i % 3] * x[i % 3];
  return y;
}

TEST_CASE("one convention, over all 48 x 48 pairs") {
  constexpr vector x{10, 200, 3000};
  CHECK_BOTH(same(apply(p, x), {10, -3000, 200}));
  for (const auto& a : table<3>) {
    CHECK(a * inverse(a) == signed_permutation<3>{});
    CHECK(inverse(a) * a == signed_permutation<3>{});
    CHECK(*from_matrix(to_matrix(a)) == a);
    for (const auto& b : table<3>) {
      REQUIRE((apply(a * b, x) == apply(a, apply(b, x))));
      REQUIRE((apply(a * b, x) == times(to_matrix(a), times(to_matrix(b), x))));
      REQUIRE(apply(a, b) == a * b);
      REQUIRE(determinant(a * b) == determinant(a) * determinant(b));
    }
  }
  CHECK_BOTH(determinant(inverse(signed_permutation<0>{}) * signed_permutation<0>{}) == 1);
}

TEST_CASE("a twist acts on data as its permutation does") {
  std::array x{1.5, 2.5, 3.5};
  for (std::size_t k = 0; k < 48; ++k) {
    CHECK((x == apply(table<3>[k], std::array { 1.5, 2.5, 3.5 })));
    apply(changes<3>[k], std::span { x });
  }
}

TEST_CASE("the largest n") {
  std::mt19937 random{5};
  for (int trial = 0; trial < 20; ++trial) {
    const auto a = sample<127>(random);
    CHECK(a * inverse(a) == signed_permutation<127>{});
    CHECK(determinant(a) == properties::determinant(a.data(), 127));
    const auto [indices, mask] = to_sign_mask<test::uint128>(a);
    CHECK(from_sign_mask(indices, mask) == a);
  }
}

struct boxed {
  std::unique_ptr<int> value;
  friend boxed operator-(boxed b) {
    *b.value = -*b.value;
    return b;
  }
};

TEST_CASE("the action, on anything that can be negated") {
  using complex = std::complex<double>;
  CHECK(apply(p, std::vector<complex>{{1, 1}, {2, 2}, {3, 3}})[1] == complex{-3, -3});
  CHECK_BOTH(same(apply(p, std::array{true, false, false}, std::logical_not{}), {1, 1, 0}));

  for (const auto& q : table<4>) {
    std::vector<boxed> boxes;
    for (int i = 1; i <= 4; ++i) boxes.push_back({std::make_unique<int>(i)});
    apply(q, std::span{boxes});
    REQUIRE(std::equal(q.begin(), q.end(), boxes.begin(),
                       [](int symbol, const boxed& b) { return symbol == *b.value; }));
  }
}

TEST_CASE_TEMPLATE("negating the most negative integer saturates", T, std::int8_t, std::int16_t,
                   std::int32_t, std::int64_t) {
  constexpr T least = std::numeric_limits<T>::min();
  constexpr T most = std::numeric_limits<T>::max();
  CHECK_BOTH(apply(p, std::array{least, most, least}) == std::array{least, most, most});
  CHECK_BOTH(apply(twist{0, 2}, std::array{least, most}) == std::array{T{-most}, most});
}

struct interval {
  int low, high;
  friend constexpr bool operator==(interval, interval) = default;
};

TEST_CASE("small values that are not numbers") {
  constexpr auto mirrored = [](interval v) { return interval{-v.high, -v.low}; };
  constexpr std::array<interval, 3> box{{{1, 2}, {3, 4}, {5, 6}}};
  constexpr std::array<interval, 3> turned{{{1, 2}, {-6, -5}, {3, 4}}};
  CHECK_BOTH(twisted::apply(p, box, mirrored) == turned);
  auto in_place = box;
  twisted::apply(p, std::span{in_place}, mirrored);
  CHECK(in_place == turned);
  CHECK_BOTH(twisted::apply(p, std::array{"x", "y", "z"}, std::identity{})[1][0] == 'z');
}

TEST_CASE("permutation and sign mask") {
  CHECK_BOTH(same(to_sign_mask(p).indices, {0, 2, 1}) && to_sign_mask(p).sign_mask == 0b010);
  CHECK_BOTH(from_sign_mask(std::array{2, 0, 1}, 0b001) == signed_permutation{-3, 1, 2});
}

TEST_CASE("the rotations are the even ranks") {
  CHECK_BOTH(rotations<0>.size() == 1 && rotations<1>.size() == 1 && rotations<1>[0][0] == 1);
  REQUIRE(rotations<6>.size() == 23040);
  std::uint64_t expected = 0;
  for (const auto& r : rotations<6>) {
    REQUIRE((determinant(r) == 1 && rank(r) == expected));
    expected += 2;
  }
}

TEST_CASE("rotations<3> are the 24 axis alignments of x-io's Fusion library") {
  std::istringstream published{
      "+X+Y+Z +X-Z+Y +X-Y-Z +X+Z-Y -X+Y-Z -X+Z+Y -X-Y+Z -X-Z-Y +Y-X+Z +Y-Z-X +Y+X-Z +Y+Z+X "
      "-Y+X+Z -Y-Z+X -Y-X-Z -Y+Z-X +Z+Y-X +Z+X+Y +Z-Y+X +Z-X-Y -Z+Y+X -Z-X+Y -Z-Y-X -Z+X-Y"};
  std::set<std::string> expected;
  for (std::string axes; published >> axes;) expected.insert(axes);
  std::set<std::string> ours;
  for (const auto& r : rotations<3>) ours.insert(to_axes(r).c_str());
  CHECK(rotations<3>.size() == 24);
  CHECK((ours == expected));
}

TEST_CASE("from_matrix takes integers and floats, and says what is wrong") {
  constexpr float mount[3][3] = {{1, 0, -0.0F}, {0, 0, -1}, {0, 1, 0}};
  CHECK_BOTH(*from_matrix(mount) == p);
  CHECK_BOTH(to_matrix(p) == matrix{{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}}});

  using square = std::array<std::array<double, 2>, 2>;
  const auto error = [](const square& m) { return from_matrix(m).error(); };
  CHECK(error({{{0.7071, -0.7071}, {0.7071, 0.7071}}}) == input_error{cause::not_unit_entry, 0});
  CHECK(error({{{1, 0}, {0, std::nan("")}}}) == input_error{cause::not_unit_entry, 3});
  CHECK(error({{{1, 0}, {0, 0}}}) == input_error{cause::empty_row, 2});
  CHECK(error({{{1, -1}, {0, 1}}}) == input_error{cause::crowded_row, 1});
  CHECK(error({{{0, 1}, {0, -1}}}) == input_error{cause::repeated_column, 3});

  const square quarter_turn{{{6e-17, -1}, {1, 6e-17}}};
  CHECK_FALSE(from_matrix(quarter_turn));
  CHECK(*from_matrix(quarter_turn, 1e-9) == signed_permutation{-2, 1});
  CHECK_FALSE(from_matrix(std::array<std::array<unsigned, 1>, 1>{{{~0U}}}));
  CHECK_FALSE(from_matrix(std::array<std::array<int, 1>, 1>{{{257}}}));
}

template <class T, std::size_t N>
constexpr int images(const std::array<T, N>& x) {
  int found = 0;
  for_each_image(x, [&](const auto& /*image*/) { ++found; });
  return found;
}

TEST_CASE("for_each_image visits each distinct image once") {
  CHECK_BOTH(images(vector{1, 1, 0}) == 12 && images(vector{0, 0, 0}) == 1);
  CHECK_BOTH(images(std::array{0.5, -0.5, -0.0}) == 12 && images(std::array<int, 0>{}) == 1);
  CHECK(images(std::array<int, 100>{7}) == 200);
  CHECK_FALSE(for_each_image(vector{1, 2, 3}, [](const vector& y) { return y[0] != -2; }));

  for (int code = 0; code < 625; ++code) {
    const std::array x{code % 5 - 2, code / 5 % 5 - 2, code / 25 % 5 - 1, code / 125};
    std::set<std::array<int, 4>> expected;
    for (const auto& q : table<4>) expected.insert(apply(q, x));
    REQUIRE(for_each_image(x, [&](const auto& image) { return expected.erase(image) == 1; }));
    REQUIRE(expected.empty());
  }
}

}  // namespace
