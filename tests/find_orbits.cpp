// find_orbits, and the check of an action's law that it shares with orbits and action_table.

#include <twisted/find_orbits.hpp>

#include <cstdlib>
#include <functional>
#include <new>
#include <numeric>

#include "support/orbits.hpp"
#include "support/test.hpp"

namespace {
std::size_t bytes_allocated = 0;
}  // namespace

[[gnu::noinline]] void* operator new(std::size_t bytes) {
  bytes_allocated += bytes;
  void* const block = std::malloc(std::max<std::size_t>(bytes, 1));
  if (block == nullptr) throw std::bad_alloc{};
  return block;
}
[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}

namespace {

using namespace twisted;

constexpr auto sets = on_masks(on_corners);

bool same_members(const auto& found, const auto& compiled) {
  return found.count == compiled.count && test::same(found.least, compiled.least) &&
         test::same(found.orbit, compiled.orbit) && test::same(found.via, compiled.via);
}

constexpr signed_permutation<2> identity_last[]{{2, 1}, {1, 2}};

TEST_CASE("it gives what orbits gives") {
  CHECK(same_members(find_orbits<rotations<3>>(256, sets), orbits<rotations<3>, 256>(sets)));
  CHECK(same_members(find_orbits<3>(std::int64_t{256}, sets), orbits<3, 256>(sets)));
  CHECK(same_members(find_orbits<identity_last>(25U, on_cells<5>),
                     orbits<identity_last, 25>(on_cells<5>)));
  CHECK(same_members(find_orbits<0>(1, on_corners), orbits<0, 1>(on_corners)));

  const auto wide = find_orbits<4>(65'536, sets);
  CHECK(wide.count == 402);  // OEIS A000616
  static_assert(std::same_as<decltype(wide.least), std::vector<std::uint32_t>> &&
                std::same_as<decltype(wide.orbit), std::vector<std::uint32_t>> &&
                std::same_as<decltype(wide.via), std::vector<std::uint16_t>> &&
                std::same_as<decltype(find_orbits<3>(1, sets).via), std::vector<std::uint8_t>>);
  CHECK(to_c_array("least", find_orbits<2>(4, on_corners).least) ==
        "static const uint32_t least[1] = {0};\n");
}

TEST_CASE("the action may have state, and is called once for each class and each entry") {
  std::size_t calls = 0;
  const std::function<int(const signed_permutation<2>&, int)> board = [&](const auto& p, int k) {
    ++calls;
    return static_cast<int>(on_cells<8>(p, k));
  };
  CHECK(find_orbits<2>(64, board).count == 10);
  constexpr std::size_t calls_for_the_law = 256;  // 64 samples, of four calls each
  CHECK(calls == 10 * table<2>.size() + calls_for_the_law);
  const auto counting = [made = 0](const auto& p, std::size_t k) mutable {
    return ++made < 1000 ? on_cells<8>(p, k) : 0;
  };
  CHECK(find_orbits<2>(64, counting).count == 10);
}

TEST_CASE("it needs no memory but its result") {
  const std::size_t before = bytes_allocated;
  const auto found = find_orbits<4>(65'536, sets);
  const std::size_t for_least =
      bytes_allocated - before - 65'536 * (sizeof found.orbit[0] + sizeof found.via[0]);
  // The blocks that `least` has outgrown add up to less than twice its last one.
  CHECK(for_least <= 3 * found.least.capacity() * sizeof found.least[0]);
}

TEST_CASE("Go's 8,740 patterns") {
  static constexpr int ring[8][2]{{-1, -1}, {0, -1}, {1, -1}, {1, 0},
                                  {1, 1},   {0, 1},  {-1, 1}, {-1, 0}};
  const auto on_patterns = [](const auto& p, std::size_t pattern) {
    std::size_t image = 0;
    for (std::size_t k = 0; k != 8; ++k)
      image |= (pattern >> 2 * k & 3U) << 2 * on_points<ring>(p, k);
    return image;
  };
  const auto found = find_orbits<2>(65'536, on_patterns);
  CHECK((found.count == 8740 && reference::are_the_orbits(found, table<2>, on_patterns)));
}

// Kociemba's symmetries of Rubik's cube that keep the axis from up to down.
constexpr auto upright = tabulate<16>([](std::size_t k) {
  return power(signed_permutation{-1, -2, 3}, k / 8) *
         power(signed_permutation{3, 2, -1}, k / 2 % 4) *
         power(signed_permutation{-1, 2, 3}, k % 2);
});

TEST_CASE("Kociemba's 2,768 classes of the corners' arrangements") {
  CHECK(test::same(inverses_in<upright>, {0, 1, 6, 3, 4, 5, 2, 7, 8, 9, 10, 15, 12, 13, 14, 11}));
  std::vector<std::array<std::size_t, 8>> arrangements;
  std::array<std::size_t, 8> corners{};
  std::iota(corners.begin(), corners.end(), std::size_t{0});
  do arrangements.push_back(corners);
  while (std::next_permutation(corners.begin(), corners.end()));

  const auto conjugate = [&](const signed_permutation<3>& p, std::size_t k) {
    std::array<std::size_t, 8> image{};
    for (std::size_t at = 0; at != 8; ++at)
      image[on_corners(p, at)] = on_corners(p, arrangements[k][at]);
    return std::lower_bound(arrangements.begin(), arrangements.end(), image) - arrangements.begin();
  };
  const auto found = find_orbits<upright>(arrangements.size(), conjugate);
  CHECK((found.count == 2768 && reference::are_the_orbits(found, upright, conjugate)));
}

TEST_CASE("what orbits refuses is a broken precondition") {
  static constexpr int off_centre[4][2]{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  for (const std::int64_t size : {std::int64_t{0}, std::int64_t{-1}, std::int64_t{1} << 32})
    CHECK_REFUSED("twisted::find_orbits: the size must be in 1..", find_orbits<2>(size, sets));
  CHECK_REFUSED("out of the range; p = -2 -1; x = 0", find_orbits<2>(3, on_corners));
  CHECK_REFUSED("out of the range; p = -1; x = 1",
                find_orbits<1>(2, [](const auto& p, int x) { return p[0] * x; }));
  CHECK_REFUSED("the classes overlap",
                find_orbits<1>(2, [](const auto& p, int x) { return p[0] > 0 ? x : 0; }));
  CHECK_REFUSED("the identity moves the number shown, so that is not an action; x = 0",
                find_orbits<1>(2, [](const auto& p, int k) { return p[0] > 0 ? 1 - k : k; }));
  CHECK_REFUSED("use on_masks", find_orbits<3>(256, on_corners));
  CHECK_REFUSED("is n too small?", find_orbits<2>(256, sets));
  CHECK_REFUSED("must have n coordinates", find_orbits<3>(4, on_points<off_centre>));
  CHECK_REFUSED("about the origin; p = -1 2; x = 1",
                find_orbits<2>(16, on_masks(on_points<off_centre>)));
  struct altered : std::remove_const_t<decltype(on_corners)> {
    std::size_t operator()(const signed_permutation<3>& p, std::size_t k) const {
      return on_corners(inverse(p), k);
    }
  };
  CHECK_REFUSED("the action runs backwards", find_orbits<3>(8, altered{}));
  const auto backwards = [](const auto& p, std::size_t k) { return on_corners(inverse(p), k); };
  CHECK_REFUSED("the action runs backwards", find_orbits<3>(256, on_masks(backwards)));
}

TEST_CASE("a refusal that is repeated keeps no more memory") {
  const auto message_for_size = [](int size) -> const char* {
    try {
      static_cast<void>(find_orbits<2>(size, on_corners));
    } catch (const precondition_error& error) {
      return error.what();
    }
    return "nothing was thrown";
  };
  const char* const first = message_for_size(3);
  CHECK(std::string_view{first}.ends_with("p = -2 -1; x = 0"));
  CHECK(std::string_view{message_for_size(16)}.find("use on_masks") != std::string_view::npos);
  CHECK(static_cast<const void*>(message_for_size(3)) == static_cast<const void*>(first));
}

// The symbol whose sign decides whether coordinate i is negated.
enum class sign_source : std::uint8_t { position, tied_axis, inverse };

// The ways in which a person might move a cell of a grid. Axis i is tied to axis |p[i]| - 1.
struct slip {
  std::size_t side;
  bool scatters;  // coordinate i goes to that axis, instead of coming from it
  sign_source sign_from;
  bool negates_first;  // only the first axis is ever negated

  template <std::size_t N>
  std::size_t operator()(const signed_permutation<N>& p, std::size_t cell) const {
    std::array<std::size_t, N> from{};
    std::array<std::size_t, N> to{};
    for (std::size_t i = 0; i != N; ++i, cell /= side) from[i] = cell % side;
    for (std::size_t i = 0; i != N; ++i) {
      const auto axis = static_cast<std::size_t>(std::abs(p[i]) - 1);
      int symbol = p[i];
      if (sign_from == sign_source::tied_axis) symbol = p[axis];
      if (sign_from == sign_source::inverse) symbol = inverse(p)[i];
      const bool negated = symbol < 0 && (i == 0 || !negates_first);
      const std::size_t value = from[scatters ? i : axis];
      to[scatters ? axis : i] = negated ? side - 1 - value : value;
    }
    return std::accumulate(to.rbegin(), to.rend(), std::size_t{0},
                           [&](auto sum, auto c) { return sum * side + c; });
  }
};

std::vector<slip> every_slip() {
  std::vector<slip> slips;
  for (const std::size_t side : {2U, 3U}) {
    for (const auto sign : {sign_source::position, sign_source::tied_axis, sign_source::inverse}) {
      for (const bool scatters : {false, true}) {
        slips.push_back({side, scatters, sign, false});
        slips.push_back({side, scatters, sign, true});
      }
    }
  }
  return slips;
}

// Whether the law holds for every triple, with the products taken in one order or the other.
bool always_obeys(const auto& group, std::size_t size, const auto& act, bool backwards) {
  for (const auto& p : group) {
    for (const auto& q : group) {
      for (std::size_t x = 0; x != size; ++x) {
        if (act(backwards ? q * p : p * q, x) != act(p, act(q, x))) return false;
      }
    }
  }
  return true;
}

// Returns the number of slips that are not actions, after checking that the sample finds each one.
template <auto& Group>
std::size_t check_slips() {
  constexpr std::size_t n = Group[0].size();
  std::size_t wrong = 0;
  const std::vector<slip> slips = every_slip();
  for (std::size_t k = 0; k != slips.size(); ++k) {
    const slip& act = slips[k];
    std::size_t cells = 1;
    for (std::size_t i = 0; i != n; ++i) cells *= act.side;
    const bool forwards = always_obeys(Group, cells, act, false);
    const bool backwards = !forwards && always_obeys(Group, cells, act, true);
    const char* expected = backwards ? "runs backwards" : "so that is not an action";
    if (forwards) expected = "nothing was thrown";
    wrong += forwards ? 0 : 1;
    CAPTURE(k);
    CHECK_REFUSED(expected, find_orbits<Group>(cells, act));
    if (cells <= 16) CHECK_REFUSED(expected, find_orbits<Group>(1U << cells, on_masks(act)));
  }
  return wrong;
}

TEST_CASE("the sample catches the usual slips, and accuses no true action") {
  CHECK(check_slips<table<2>>() >= 18);
  CHECK(check_slips<table<3>>() >= 18);
  CHECK(check_slips<table<4>>() >= 18);
  CHECK(check_slips<rotations<2>>() >= 10);
  CHECK(check_slips<rotations<3>>() >= 18);
  CHECK(check_slips<rotations<4>>() >= 18);
}

}  // namespace
