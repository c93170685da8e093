#pragma once

// The overloads of the tables and proofs that take a constant array of permutations in place
// of N. The array need not be a group. Its indices take the place of ranks.

#include <twisted/compile_time/detail/array_argument.hpp>
#include <twisted/compile_time/detail/array_as_order.hpp>
#include <twisted/compile_time/proofs.hpp>

namespace twisted {

/// Returns a reference to a constant `std::array` of `function(p)` for each p in `List`, a constant
/// array of permutations. The function must be a lambda that captures nothing.
template <detail::array_address List,
          detail::gives_a_value<const detail::member_at<List>&> Function, std::size_t Calls = 0>
[[nodiscard]] TWISTED_DETAIL_NEVER_SHARED constexpr const auto& table_of(
    Function function, detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<detail::array_at<List>>;
  constexpr std::size_t n = detail::n_of<detail::array_at<List>>;
  return twisted::table_of<n, listed>(std::move(function), pieces);
}

/// Returns a reference to a constant `std::array` of the permutations in the constant array `List`
/// for which `predicate(p)` is true. The predicate must be a lambda that captures nothing.
template <detail::array_address List, std::predicate<const detail::member_at<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] TWISTED_DETAIL_NEVER_SHARED constexpr const auto& entries_where(
    Predicate predicate, detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<detail::array_at<List>>;
  return twisted::entries_where<detail::n_of<detail::array_at<List>>, listed>(std::move(predicate),
                                                                              pieces);
}

/// Returns the number of permutations in the constant array `List` for which `predicate(p)` is
/// true.
template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr std::uint64_t count_where(Predicate predicate,
                                                  detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<List>;
  return twisted::count_where<detail::n_of<List>, listed>(std::move(predicate), pieces);
}

/// Returns whether `predicate(p)` is true for every permutation in the constant array `List`.
template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr bool holds_for_all(Predicate predicate,
                                           detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<List>;
  return twisted::holds_for_all<detail::n_of<List>, listed>(std::move(predicate), pieces);
}

/// Returns whether `predicate(p, q)` is true for every ordered pair of permutations in the constant
/// array `List`. In a constant expression, the array may have up to 512 entries.
template <auto& List,
          std::predicate<const detail::member_of<List>&, const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr bool holds_for_all_pairs(Predicate predicate,
                                                 detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<List>;
  return twisted::holds_for_all_pairs<detail::n_of<List>, listed>(std::move(predicate), pieces);
}

/// Returns a `std::optional` that holds the first permutation in the constant array `List` for
/// which `predicate(p)` is false, with its index as `rank`. It is empty if there is none.
template <detail::array_address List, std::predicate<const detail::member_at<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] TWISTED_DETAIL_NEVER_SHARED constexpr auto find_counterexample(
    Predicate predicate, detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<detail::array_at<List>>;
  return twisted::find_counterexample<detail::n_of<detail::array_at<List>>, listed>(
      std::move(predicate), pieces);
}

/// Proves that `predicate(p)` is true for every permutation in the constant array `List`, and
/// returns true. If it is not, compilation fails and shows the first counterexample. The predicate
/// must be a lambda that captures nothing.
template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
constexpr bool assert_for_all(Predicate predicate, detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<List>;
  return twisted::assert_for_all<detail::n_of<List>, listed>(std::move(predicate), pieces);
}

/// Proves that `predicate(p, q)` is true for every ordered pair in the constant array `List`, and
/// returns true. If it is not, compilation fails and shows the first such pair. The predicate must
/// be a lambda that captures nothing, and the array may have up to 512 entries.
template <auto& List,
          std::predicate<const detail::member_of<List>&, const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
constexpr bool assert_for_all_pairs(Predicate predicate, detail::piece_choice<Calls> pieces = {}) {
  using listed = detail::listing<List>;
  return twisted::assert_for_all_pairs<detail::n_of<List>, listed>(std::move(predicate), pieces);
}

}  // namespace twisted
