// Small containers and matrices, each unusual in one way.

#include "conformance/laws.hpp"

namespace {

using namespace conformance;

// NOLINTBEGIN(bugprone-derived-method-shadowing-base-method)

// The samples below add to this, or hide parts of it.
template <class T = int>
struct iterable {
  std::vector<T> held;
  [[nodiscard]] std::size_t size() const { return held.size(); }
  [[nodiscard]] auto begin() const { return held.begin(); }
  [[nodiscard]] auto end() const { return held.end(); }
  auto begin() { return held.begin(); }
  auto end() { return held.end(); }
};

struct counts_from_one : iterable<> {
  const int& operator[](std::size_t i) const { return held.at(i - 1); }
  int& operator[](std::size_t i) { return held.at(i - 1); }
};

struct has_no_end : iterable<> {
  void end() const = delete;
};

struct with_real_call : iterable<> {
  double operator()(double u, double v) const { return held[0] * u + held[1] * v; }
  double operator()(double u, double v, double w) const { return (*this)(u, v) + held[2] * w; }
};

struct with_generic_call : iterable<> {
  auto operator()(auto... points) const { return (points.length() + ...); }
};

// Its iterators also visit the room that is not in use.
struct with_spare_room : iterable<> {
  [[nodiscard]] std::size_t size() const { return held.size() - 2; }
  const int& operator[](std::size_t i) const { return held.at(i); }
  int& operator[](std::size_t i) { return held.at(i); }
};

// Its iterators visit only the elements that are stored, and [] stores an element on demand.
struct sparse : iterable<> {
  std::vector<std::size_t> places;

  sparse(int a, int b, int c) {
    const std::array all{a, b, c};
    for (std::size_t i = 0; i != 3; ++i) {
      if (all[i] != 0) (*this)[i] = all[i];
    }
  }
  [[nodiscard]] static std::size_t size() { return 3; }
  int operator[](std::size_t i) const {
    const auto at = std::find(places.begin(), places.end(), i);
    return at == places.end() ? 0 : begin()[at - places.begin()];
  }
  int& operator[](std::size_t i) {
    const auto k = std::lower_bound(places.begin(), places.end(), i) - places.begin();
    if (!std::binary_search(places.begin(), places.end(), i)) {
      places.insert(places.begin() + k, i);
      held.insert(held.begin() + k, 0);
    }
    return begin()[k];
  }
};

// Its iterators skip an element, and there is no other way in.
struct short_of_one : iterable<> {
  [[nodiscard]] std::size_t size() const { return held.size() + 1; }
};

// A view of all but the first element of a buffer. It looks like an owner, but data() is the
// buffer's.
struct tail_view {
  using allocator_type = std::allocator<int>;
  int* buffer;
  [[nodiscard]] std::size_t size() const { return end() == begin() ? 0 : 3; }
  [[nodiscard]] const int* data() const { return buffer; }
  [[nodiscard]] const int* begin() const { return buffer + 1; }
  [[nodiscard]] const int* end() const { return buffer + 4; }
  int* data() { return buffer; }
  int* begin() { return buffer + 1; }
  int* end() { return buffer + 4; }
};

struct only_data {
  std::vector<int> held;
  [[nodiscard]] std::size_t size() const { return held.size(); }
  [[nodiscard]] const int* data() const { return held.data(); }
  int* data() { return held.data(); }
};

struct only_strided_data : only_data {
  [[nodiscard]] static int stride() { return 2; }
};

struct every_other : only_data {
  [[nodiscard]] std::size_t size() const { return held.size() / 2; }
  const int& operator[](std::size_t i) const { return held.at(2 * i); }
  int& operator[](std::size_t i) { return held.at(2 * i); }
};

// NOLINTEND(bugprone-derived-method-shadowing-base-method)

// Its iterators refer to a number inside themselves, as counting iterators do.
template <class T>
struct stashing {
  struct iterator {
    const T* next;
    T current{};
    const T& operator*() { return current = *next; }
    void operator++() { ++next; }
    bool operator==(const iterator& other) const { return next == other.next; }
  };
  std::vector<T> held;
  [[nodiscard]] std::size_t size() const { return held.size(); }
  [[nodiscard]] iterator begin() const { return {held.data()}; }
  [[nodiscard]] iterator end() const { return {held.data() + held.size()}; }
};

TEST_CASE("containers") {
  VECTOR(changed, any, iterable<>{{a, b, c}});
  VECTOR(changed, any, counts_from_one{{{a, b, c}}});
  VECTOR(changed, any, has_no_end{{{a, b, c}}});
  VECTOR(changed, any, with_real_call{{{a, b, c}}});
  VECTOR(changed, any, with_generic_call{{{a, b, c}}});
  VECTOR(changed, any, with_spare_room{{{a, b, c, 9, 9}}});
  VECTOR(read, any, sparse{a, b, c});
  VECTOR(changed, any, only_data{{a, b, c}});
  VECTOR(changed, any, every_other{{{a, 9, b, 9, c, 9}}});
  VECTOR(read, any, tail_view{on_heap(std::array{9, a, b, c}).data()});
  VECTOR(read, any, stashing<int>{{a, b, c}});
  VECTOR(read, any, stashing<double>{{x, y, z}});
  VECTOR(none, any, short_of_one{{{a, b}}});
  VECTOR(none, any, only_strided_data{{{a, b, c}}});
}

// The matrices below are stored by columns, so reading their storage would give the transpose.
struct only_cells {
  std::vector<int> cells{by_columns, by_columns + 9};
  int operator()(std::size_t row, std::size_t column) const { return cells.at(3 * column + row); }
};

template <std::size_t Size>
struct sized : only_cells {
  [[nodiscard]] std::size_t size() const { return Size * cells.size() / 9; }
};

template <std::size_t Size>
struct sized_and_iterable : sized<Size> {
  [[nodiscard]] auto begin() const { return this->cells.begin(); }
  [[nodiscard]] auto end() const { return this->cells.end(); }
};

struct with_fixed_shape : sized_and_iterable<9> {
  static constexpr int rows() { return 3; }
  static constexpr int cols() { return 3; }
};

struct with_columns : only_cells {
  static int rows() { return 3; }
  static int columns() { return 3; }
  static constexpr std::size_t size() { return 9; }
};

struct like_mdspan : sized<9> {
  static constexpr std::size_t rank() { return 2; }
  static std::size_t extent(std::size_t /*index*/) { return 3; }
};

// Its signatures take any number of indices, but its bodies do not.
template <std::size_t Indices>
struct tensor : only_data {
  [[nodiscard]] std::array<std::size_t, Indices> dimensions() const {
    std::array<std::size_t, Indices> lengths{};
    lengths.fill(Indices == 1 ? size() : 3);
    return lengths;
  }
  auto operator()(std::size_t row, auto... columns) const {
    static_assert(1 + sizeof...(columns) == Indices);
    return held.at((row + ... + (3 * columns)));
  }
};

struct with_at {
  only_cells held;
  int rows = 3, cols = 3;
  [[nodiscard]] int at(std::size_t row, std::size_t column) const { return held(row, column); }
};

struct cube : iterable<> {
  int operator()(std::size_t i, std::size_t j, std::size_t k) const { return held.at(i + j + k); }
};

TEST_CASE("matrices") {
  MATRIX(printed_grid, 3, with_fixed_shape{});
  MATRIX(grid, any, with_columns{});
  MATRIX(grid, any, like_mdspan{});
  MATRIX(grid, any, with_at{});
  MATRIX(printed_grid, any, tensor<2>{{{by_columns, by_columns + 9}}});
  MATRIX(list, any, tensor<1>{{{by_rows, by_rows + 9}}});
  VECTOR(changed, any, tensor<1>{{{a, b, c}}});
  MATRIX(none, any, cube{{{by_rows, by_rows + 9}}});
}

TEST_CASE("without a shape, size() is used only where it cannot mean two things") {
  MATRIX(printed_grid, any, sized_and_iterable<9>{});
  MATRIX(grid, any, sized_and_iterable<3>{});
  MATRIX(grid, any, sized<3>{});
  MATRIX(none, any, sized<9>{});
  MATRIX(none, any, only_cells{});
}

}  // namespace
