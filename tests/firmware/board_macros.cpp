// The whole interface, on the target, after a board header has defined its macros.

#include <cstdint>  // libstdc++ undefines min and max once, on its first use; let that be over.

// As Arduino.h has them.
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define abs(x) ((x) > 0 ? (x) : -(x))
#define bit(b) (1UL << (b))
#define word(...) makeWord(__VA_ARGS__)
#define sq(x) ((x) * (x))
#define F(text) (reinterpret_cast<const __FlashStringHelper*>(text))
#define B0 0
#define B1 1
#define PI 3.1415926535897932384626433832795
#define CHANGE 1

#include <twisted/twisted.hpp>

#include "../support/built_in_orders.hpp"
#include "board.hpp"

static_assert(min(1, 2) + max(1, 2) + abs(-4) == 7, "the macros are handed back");

using board::check;
using namespace twisted;

namespace {

volatile int three = 3;  // Keeps the compiler from doing the work.

template <order Order>
void check_order() {
  generator g{three + 1, Order{}};
  std::uint32_t k = 0;
  for (const auto entry : view<4, Order>{}) {
    check(rank<Order>(g.current()) == k && unrank<4, Order>(k) == entry,
          "an order agrees with itself");
    k += g.next() ? 1U : 0U;
  }
  while (g.prev()) --k;
  check(k == 0, "and runs back to its start");
}

}  // namespace

int program() {
#define CHECK_ORDER(name) check_order<orders::name>();
  EACH_BUILT_IN_ORDER(CHECK_ORDER)

  // Ranks are 64 bits wide whatever size_t is.
  const std::uint64_t far = 587655410614272002U + static_cast<std::uint64_t>(three);
  const auto expected = *parse<16>("-6 7 4 -2 -5 -1 3 -8 9 -10 16 11 -12 13 14 -15");
  std::array<signed_permutation<16>, 2> filled;
  fill<16>(filled, far);
  check(filled[0] == expected && rank(expected) == far, "a 64-bit rank");
  check(view<16>{}.begin()[static_cast<std::int64_t>(far) + 1] == filled[1], "a 64-bit index");
  check(!for_each<16>(far, count(16), [&](const auto& p) { return p != filled[1]; }),
        "a 64-bit range");

  const auto p = *parse<3>(three == 3 ? "x, \u2212z, y" : "");
  check(to_text(p) == "1 -3 2" && *from_matrix(to_matrix<float>(p)) == p, "text and matrices");
  int images = 0;
  for_each_image(std::array{three, three, 0}, [&](const auto& /*image*/) { ++images; });
  check(images == 12, "images");
  return 0;
}
