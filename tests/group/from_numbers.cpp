// Permutations from numbers that cannot be trusted.

#include <list>
#include <numeric>
#include <optional>

#include "support/test.hpp"

namespace {

using namespace twisted;
using test::same;

std::optional<input_error> first_fault(const std::array<int, 3>& numbers, bool are_indices) {
  for (std::size_t i = 0; i != 3; ++i) {
    const int v = numbers[i];
    if (!are_indices && v == 0) return input_error{cause::zero_symbol, i};
    if (are_indices ? v < 0 || v > 2 : v < -3 || v > 3) return input_error{cause::out_of_range, i};
    for (std::size_t j = 0; j != i; ++j) {
      if (numbers[j] == v || numbers[j] == -v) return input_error{cause::repeated_symbol, i};
    }
  }
  return std::nullopt;
}

bool gives(const auto& read, const std::optional<input_error>& fault, const auto& symbols) {
  return fault ? !read && read.error() == *fault : read && same(*read, symbols);
}

TEST_CASE("every list of three small numbers gives its permutation or its first fault") {
  for (int k = 0; k != 9 * 9 * 9; ++k) {
    CAPTURE(k);
    const std::array numbers{k % 9 - 4, k / 9 % 9 - 4, k / 81 - 4};
    const std::list<int> listed{numbers.begin(), numbers.end()};
    CHECK(gives(from_symbols(numbers), first_fault(numbers, false), numbers));
    CHECK(gives(from_symbols(listed), first_fault(numbers, false), numbers));

    const std::array symbols{-numbers[0] - 1, numbers[1] + 1, numbers[2] + 1};
    CHECK(gives(from_indices(numbers, 0b001), first_fault(numbers, true), symbols));
    CHECK(gives(from_indices(listed, 0b001), first_fault(numbers, true), symbols));
  }
}

TEST_CASE("the result's type follows the data's") {
  static_assert(
      std::same_as<decltype(from_symbols(std::array{1, 2})), result<signed_permutation<2>>>);
  static_assert(std::same_as<decltype(from_indices(std::vector{0})), result<signed_permutation<>>>);
  CHECK_BOTH(*from_indices(std::array{2, 0, 1}) == signed_permutation{3, 1, 2});
  CHECK_BOTH(from_symbols(std::array<int, 0>{}) && from_indices(std::array<int, 0>{}));
}

TEST_CASE("erased flash is an error") {
  CHECK_BOTH(from_symbols(std::array<std::uint8_t, 3>{0xFF, 0xFF, 0xFF}).error() ==
             input_error{cause::out_of_range, 0});
  CHECK_BOTH(from_symbols(std::array<std::int8_t, 3>{-1, -1, -1}).error() ==
             input_error{cause::repeated_symbol, 1});
  CHECK_BOTH(from_indices(std::array<std::uint8_t, 3>{0xFF, 0xFF, 0xFF}, 0xFF).error() ==
             input_error{cause::out_of_range, 0});
}

TEST_CASE("no number wraps into range") {
  constexpr input_error second{cause::out_of_range, 1};
  CHECK_BOTH(from_symbols(std::array{1, 258}).error() == second);
  CHECK_BOTH(from_symbols(std::array{1, std::numeric_limits<int>::min()}).error() == second);
  CHECK_BOTH(from_symbols(std::array{1ULL, ~1ULL}).error() == second);
  CHECK_BOTH(from_indices(std::array{0LL, (1LL << 32) + 1}).error() == second);
  CHECK(from_symbols(std::array{test::uint128{1}, (test::uint128{1} << 64U) + 2}).error() ==
        second);
}

TEST_CASE("a mask has no bit from n up") {
  CHECK_BOTH(from_indices(std::array{1, 0}, 4).error() == input_error{cause::extra_symbol, 2});
  CHECK_BOTH(from_indices(std::array{1, 0}, -1).error() == input_error{cause::extra_symbol, 2});
  CHECK_BOTH(from_indices(std::array{1, 1}, 4).error() == input_error{cause::repeated_symbol, 1});
}

TEST_CASE("the largest size") {
  std::vector<int> numbers(127);
  std::iota(numbers.begin(), numbers.end(), 0);
  CHECK((*from_indices(numbers, test::uint128{1} << 126U))[126] == -127);
  numbers[0] = -127;
  CHECK(same(*from_symbols(numbers), numbers));
  numbers[0] = -128;
  CHECK(from_symbols(numbers).error() == input_error{cause::out_of_range, 0});
  numbers[0] = 100;
  CHECK(from_symbols(numbers).error() == input_error{cause::repeated_symbol, 100});
  CHECK(from_indices(numbers).error() == input_error{cause::repeated_symbol, 100});
  numbers.push_back(127);
  CHECK(from_symbols(numbers).error() == input_error{cause::extra_symbol, 127});
  CHECK(from_indices(numbers).error() == input_error{cause::extra_symbol, 127});
}

}  // namespace
