#pragma once

// The conformance suite. Each sample type goes through every function that takes data, and each
// call must end in the right result or in a refusal, whichever the sample says. A refusal is a call
// that does not compile, or a precondition_error.
//
// To add a sample, write one line with VECTOR or MATRIX in the file for its library.

#include <functional>
#include <memory>

#include <twisted/greedy.hpp>
#include <twisted/symmetry.hpp>

#include "support/test.hpp"

// `use` says what can be done with the vector, and `extent` is 3 if its type gives its length. The
// expression makes it from the ints a, b and c, or from the same numbers as the doubles x, y and z.
#define VECTOR(use, extent, ...)                                   \
  conformance::check_vector<conformance::vector_use::use, extent>( \
      #__VA_ARGS__, [](int a, int b, int c) -> decltype(auto) {    \
        [[maybe_unused]] const double x = a, y = b, z = c;         \
        return __VA_ARGS__;                                        \
      })

// `form` says what the matrix is taken for, and `extent` is 3 if its type gives its side. The
// expression makes the matrix of 2 -1 3.
#define MATRIX(form, extent, ...) \
  conformance::check_matrix<conformance::matrix_form::form, extent>(#__VA_ARGS__, __VA_ARGS__)

// Checks the outcome of one call on `given`, which is right if `condition` holds of its `result`.
#define LAW(is_accepted, given, call, ...)                                           \
  do {                                                                               \
    const auto law = [](const auto& data)                                            \
      requires requires { call; }                                                    \
    {                                                                                \
      [[maybe_unused]] const auto result = call;                                     \
      return __VA_ARGS__;                                                            \
    };                                                                               \
    conformance::expect(name, #call, conformance::outcome(law, given), is_accepted); \
  } while (false)

namespace conformance {

using twisted::signed_permutation;

enum class vector_use : std::uint8_t {
  changed,  // it can be read, and a changed copy of it can be made
  read,     // it can only be read
  none
};

enum class matrix_form : std::uint8_t {
  grid,          // it is read by row and column, and is refused as a vector
  printed_grid,  // as a grid, and to_string lists its cells
  list,          // it is data, whose elements are rows or cells
  none
};

inline constexpr std::size_t any = std::dynamic_extent;
inline constexpr signed_permutation p{2, -1, 3};
inline constexpr int by_rows[9]{0, 1, 0, -1, 0, 0, 0, 0, 1};
inline constexpr int by_columns[9]{0, -1, 0, 1, 0, 0, 0, 0, 1};

// Keeps what a view refers to. It is on the heap, where the address sanitizer sees both its ends.
template <class T>
T& on_heap(T value) {
  static std::vector<std::unique_ptr<T>> kept;
  return *kept.emplace_back(std::make_unique<T>(std::move(value)));
}

// Fills a matrix through m(row, column), and leaves its zeros alone.
template <class Matrix>
Matrix&& filled(Matrix&& m) {
  using index = std::uint8_t;
  m(index{0}, index{1}) = 1;
  m(index{1}, index{0}) = -1;
  m(index{2}, index{2}) = 1;
  return std::forward<Matrix>(m);
}

template <class Law, class Data>
const char* outcome([[maybe_unused]] const Law& law, [[maybe_unused]] const Data& data) {
  if constexpr (std::invocable<Law, const Data&>) {
    try {
      return law(data) ? "right" : "wrong";
    } catch (const twisted::precondition_error& /*error*/) {
      return "refused";
    }
  } else {
    return "refused";
  }
}

inline void expect(const std::string& sample, const std::string& call, const std::string& found,
                   bool is_accepted) {
  INFO(call, " for ", sample);
  CHECK(found == (is_accepted ? "right" : "refused"));
}

// This reads results with the library's own reader, which the first law tests against literals.
template <class Data>
bool holds(const Data& data, std::array<int, 3> expected) {
  const twisted::detail::elements_of<Data> found{data};
  using number = decltype(found[0]);
  return found.size() == 3 && found[0] == static_cast<number>(expected[0]) &&
         found[1] == static_cast<number>(expected[1]) &&
         found[2] == static_cast<number>(expected[2]);
}

// The values in a C definition, as the integers that they are in these samples.
inline std::vector<int> values_in(const std::string& definition) {
  std::istringstream text{definition.substr(definition.find('{') + 1)};
  std::vector<int> values;
  for (std::string word; text >> word;) values.push_back(std::stoi(word));
  return values;
}

// The number of images, or -1 if one of them is not an arrangement of 0, 0 and 7 or -7.
template <class Data>
  requires requires(const Data& data) { twisted::for_each_image(data, [](const auto& /*x*/) {}); }
int count_images(const Data& data) {
  int count = 0;
  const bool all_valid = twisted::for_each_image(data, [&](const auto& image) {
    ++count;
    for (const int v : {7, -7}) {
      if (holds(image, {v, 0, 0}) || holds(image, {0, v, 0}) || holds(image, {0, 0, v}))
        return true;
    }
    return false;
  });
  return all_valid ? count : -1;
}

inline constexpr twisted::detail::integer_hash hash;
inline constexpr std::array sides{2, 3, 4};
inline constexpr auto on_axes = twisted::on_arrays(
    [](const auto& q, std::size_t axis) { return std::abs(twisted::inverse(q)[axis]) - 1; });

template <class T>
inline constexpr bool negates = std::invocable<decltype(twisted::negate), T>;

template <class Data>
inline constexpr bool has_integers = requires { requires twisted::detail::integer_data<Data>; };

// Each function gets values that suit it. Most have a zero, which a sparse vector does not store.
template <vector_use Use, std::size_t Extent, class Make>
void check_vector(const char* name, const Make& make) {
  using sample = std::remove_cvref_t<decltype(make(0, 0, 0))>;
  constexpr bool reads = Use != vector_use::none;
  constexpr bool counts = reads && has_integers<sample>;
  constexpr bool changes = Use == vector_use::changed;
  if constexpr (reads)
    CHECK_MESSAGE(twisted::detail::extent_of<sample> == Extent, std::string{name});

  LAW(reads, make(0, 0, 7), twisted::to_c_array("v", data),
      holds(data, {0, 0, 7}) && test::same(values_in(result), {0, 0, 7}));
  LAW(counts, make(0, 0, 7), twisted::to_string(data), result == "0 0 7");
  LAW(counts, make(0, 0, 7), hash(data), result == hash(std::array{0, 0, 7}));
  LAW(counts, make(-3, 1, 2), twisted::rank(data), result == 33);
  LAW(counts, make(2, -1, 3), signed_permutation<3>(data), result == p);
  LAW(counts, make(2, -1, 3), signed_permutation<>(data), result == p);
  LAW(counts, make(1, 0, 2), twisted::from_sign_mask(data, 0b010), result == p);
  LAW(counts, make(1, 0, 2), twisted::from_indices(data, 0b010), *result == p);
  LAW(counts, make(2, -1, 3), twisted::from_symbols(data), *result == p);
  LAW(counts, make(1, 2, 1), twisted::ruler_generator{data}.next(), result == 2);
  LAW(counts, make(2, 3, 4), twisted::move_cell(p, std::array{0, 1, 2}, data),
      test::same(result, {1, 1, 2}));

  LAW(changes, make(5, 0, 7), twisted::apply(p, data),
      holds(result, {0, -5, 7}) && holds(data, {5, 0, 7}));
  LAW(changes, make(5, 0, 7), twisted::apply(twisted::twist(0, 3), data),
      holds(result, {-7, 0, -5}) && holds(data, {5, 0, 7}));
  LAW(changes, make(5, 0, 7), on_axes(p, data), holds(result, {0, 5, 7}) && holds(data, {5, 0, 7}));
  LAW(changes && counts, make(0, 1, 2), twisted::move_cell(p, data, sides),
      holds(result, {1, 1, 2}) && holds(data, {0, 1, 2}));
  LAW(changes && Extent == 3, make(0, 7, 0), count_images(data), result == 6);
}

// A matrix of the wrong shape is reported in a result, which counts as a refusal too.
template <class Result>
Result refusing(Result result) {
  if (!result && result.error().cause == twisted::cause::wrong_shape)
    throw twisted::precondition_error{"the wrong shape"};
  return result;
}

template <matrix_form Form, std::size_t Extent, class Matrix>
void check_matrix(const char* name, const Matrix& m) {
  constexpr bool reads = Form != matrix_form::none;
  LAW(reads, m, refusing(twisted::from_matrix(data)),
      result && *result == p &&
          std::is_same_v<std::remove_cvref_t<decltype(*result)>, signed_permutation<Extent>>);
  LAW(reads, m, refusing(twisted::nearest(data)), result && *result == p);
  if constexpr (Form != matrix_form::list) {
    LAW(false, m, twisted::apply(twisted::reversal(), data), true);
    LAW(false, m, twisted::to_c_array("v", data), true);
  }
  if constexpr (Form == matrix_form::grid || Form == matrix_form::printed_grid) {
    constexpr bool prints = Form == matrix_form::printed_grid;
    LAW(prints, m, twisted::to_string(data),
        result == "0 1 0 -1 0 0 0 0 1" || result == "0 -1 0 1 0 0 0 0 1");
    LAW(prints, m, hash(data), result == hash(by_rows) || result == hash(by_columns));
  }
}

}  // namespace conformance
