// Small structs and classes, each with one member that might be mistaken for something else.

#include "conformance/laws.hpp"

// In an unnamed namespace, Clang would warn of each member that the library rightly ignores.
namespace conformance {

struct plain {
  int first, second, third;
};

struct [[gnu::packed]] packed {
  int x, y, z;
};

struct with_accessors {
  int a, b, c;
  [[nodiscard]] int x() const { return a; }
  [[nodiscard]] int y() const { return b; }
};

struct with_unit_vectors {
  int a, b, c;
  static const with_unit_vectors x, y, z;
};

struct with_static_lengths {
  int a, b, c;
  static constexpr int rows = 2, cols = 2, NumIndices = 4;  // NOLINT(readability-identifier-naming)
  static constexpr int rank() { return 2; }
};

struct with_volume {
  int width, height, depth;
  [[nodiscard]] int size() const { return width * height * depth; }
};

struct plane {
  double a, b, c;
  double operator()(double u, double v) const { return a * u + b * v + c; }
};

struct with_offsets {
  int rows, cols, first;
  int operator()(int row, int column) const { return first + row * cols + column; }
};

struct with_generic_call {
  int a, b, c;
  auto operator()(auto... points) const { return (points.length() + ...); }
};

struct narrow {
  int x : 12, y : 12, z : 8;
};

struct mixed {
  int x, y;
  double z;
};

struct point {
  point(int a, int b, int c) : x{a}, y{b}, z{c} {}
  int x, y, z;
};

struct callable_point {
  callable_point(int a, int b, int c) : x{a}, y{b}, z{c} {}
  int operator()(int u, int v) const { return x * u + y * v; }
  int operator()(int u, int v, int w) const { return x * u + y * v + z * w; }
  int x, y, z;
};

class with_static_axes {
 public:
  with_static_axes(int a, int b, int c) : held_{a, b, c} {}
  static inline int x = 0, y = 1, z = 2;

 protected:
  std::array<int, 3> held_;
};

// Its structured bindings leave a member out.
struct shorter_tuple {
  int a, b, c;
};

struct stamped {
  long time;
  int x, y, z;
};

struct four_by_columns {
  int a, c, b, d;
  static constexpr int rows = 2, cols = 2;
  int operator()(int row, int column) const {
    return std::array{a, b, c, d}.at(static_cast<std::size_t>(2 * row) + (column == 0 ? 0 : 1));
  }
};

struct four_coefficients {
  double a, b, c, d;
  double operator()(double u, double v) const { return a + b * u + c * v + d * u * v; }
};

}  // namespace conformance

using namespace conformance;

template <>
struct std::tuple_size<shorter_tuple> : std::integral_constant<std::size_t, 2> {};

template <>
struct twisted::data_traits<stamped> {
  static std::array<int, 3> elements(const stamped& s) { return {s.x, s.y, s.z}; }
  static stamped rebuild(const stamped& s, const std::array<int, 3>& v) {
    return {s.time, v[0], v[1], v[2]};
  }
};

TEST_CASE("a plain struct of numbers stays one, whatever else it has") {
  VECTOR(changed, 3, plain{a, b, c});
  VECTOR(changed, 3, packed{a, b, c});
  VECTOR(changed, 3, with_accessors{a, b, c});
  VECTOR(changed, 3, with_unit_vectors{a, b, c});
  VECTOR(changed, 3, with_static_lengths{a, b, c});
  VECTOR(changed, 3, with_volume{a, b, c});
  VECTOR(changed, 3, plane{x, y, z});
  VECTOR(changed, 3, with_offsets{a, b, c});
  VECTOR(changed, 3, with_generic_call{a, b, c});
  VECTOR(read, 3,
         narrow{static_cast<std::int8_t>(a), static_cast<std::int8_t>(b),
                static_cast<std::int8_t>(c)});
  VECTOR(none, any, mixed{a, b, z});
  VECTOR(none, any, shorter_tuple{a, b, c});
  VECTOR(changed, 3, stamped{77, a, b, c});
}

TEST_CASE("a class is read by the names x, y and z") {
  VECTOR(changed, 3, point{a, b, c});
  VECTOR(changed, 3, callable_point{a, b, c});
  VECTOR(none, any, with_static_axes{a, b, c});
}

TEST_CASE("as a matrix, a plain struct is read by its indices if it has any") {
  const signed_permutation turn{2, -1};
  CHECK(*twisted::from_matrix(four_by_columns{0, -1, 1, 0}) == turn);
  CHECK(*twisted::from_matrix(four_coefficients{0, 1, -1, 0}) == turn);
}
