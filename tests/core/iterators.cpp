// Functions that only read data go through its iterators once.

#include <iterator>
#include <list>
#include <ranges>

#include <twisted/symmetry.hpp>

#include "support/test.hpp"

namespace {

using namespace twisted;

// A stream of numbers, which can be read only once.
class numbers {
 public:
  explicit numbers(const char* text) : in_{text} {}
  auto first(int count) { return std::views::counted(std::istream_iterator<int>{in_}, count); }

 private:
  std::istringstream in_;
};

TEST_CASE("a stream gives each of its numbers") {
  CHECK(to_string(numbers{"1 0 0 1"}.first(4)) == "1 0 0 1");
  CHECK(rank<orders::reflected_gray>(numbers{"1 0 0 1"}.first(4)) == 14);
  CHECK(rank(numbers{"1 -3 2"}.first(3)) == 22);
  CHECK(rank<orders::zaks>(numbers{"2 3 1"}.first(3)) == rank<orders::zaks>(std::array{2, 3, 1}));
  CHECK(signed_permutation<3>{numbers{"1 -3 2"}.first(3)} == signed_permutation{1, -3, 2});
  CHECK(signed_permutation<>{numbers{"1 -3 2"}.first(3)} == signed_permutation{1, -3, 2});
  CHECK(from_sign_mask(numbers{"2 0 1"}.first(3), 0) == signed_permutation{3, 1, 2});
  CHECK(*from_matrix(numbers{"0 1 -1 0"}.first(4)) == signed_permutation{2, -1});
  CHECK(*nearest(numbers{"0 9 1 -8 0 1 1 1 7"}.first(9)) == signed_permutation{2, -1, 3});
  CHECK(grid_strides(signed_permutation{2, -1}, numbers{"3 2"}.first(2)).origin == 4);
}

// The numbers from 0 up. It counts the steps that its iterators take.
struct counted_list {
  struct iterator {
    int value;
    int* steps;
    int operator*() const { return value; }
    iterator& operator++() {
      ++value;
      ++*steps;
      return *this;
    }
    bool operator==(const iterator& /*other*/) const = default;
  };

  int length;
  int* steps;
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(length); }
  [[nodiscard]] iterator begin() const { return {0, steps}; }
  [[nodiscard]] iterator end() const { return {length, steps}; }
};

TEST_CASE("a list is read in linear time") {
  int steps = 0;
  const counted_list list{20'000, &steps};
  CHECK(to_string(list).ends_with(" 19998 19999"));
  CHECK(steps <= 20'000);
  steps = 0;
  CHECK(to_c_array("numbers", list).find("19998, 19999") != std::string::npos);
  CHECK(steps <= 20'000);
}

TEST_CASE("a matrix may be a list of lists") {
  using rows = std::list<std::list<int>>;
  CHECK(*from_matrix(rows{{0, 1}, {-1, 0}}) == signed_permutation{2, -1});
  CHECK(from_matrix(rows{{0, 1}, {-1}}).error() == input_error{cause::wrong_shape, 0});
}

}  // namespace
