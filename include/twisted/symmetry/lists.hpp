#pragma once

// Tables and proofs over any constant std::array of permutations, a group or not, in place of N.
// Its indices stand for ranks.

#include <twisted/platform/prologue.hpp>

#include <twisted/compile_time/proofs.hpp>
#include <twisted/symmetry/detail/listing.hpp>

namespace twisted {

template <auto& List, detail::gives_a_value<const detail::member_of<List>&> Function,
          std::size_t Calls = 0>
[[nodiscard]] constexpr const auto& table_of(Function function,
                                             detail::piece_choice<Calls> pieces = {}) {
  return twisted::table_of<detail::n_of<List>, detail::listing<List>>(std::move(function), pieces);
}

template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr const auto& entries_where(Predicate predicate,
                                                  detail::piece_choice<Calls> pieces = {}) {
  return twisted::entries_where<detail::n_of<List>, detail::listing<List>>(std::move(predicate),
                                                                           pieces);
}

template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr std::uint64_t count_where(Predicate predicate,
                                                  detail::piece_choice<Calls> pieces = {}) {
  return twisted::count_where<detail::n_of<List>, detail::listing<List>>(std::move(predicate),
                                                                         pieces);
}

template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr bool holds_for_all(Predicate predicate,
                                           detail::piece_choice<Calls> pieces = {}) {
  return twisted::holds_for_all<detail::n_of<List>, detail::listing<List>>(std::move(predicate),
                                                                           pieces);
}

template <auto& List,
          std::predicate<const detail::member_of<List>&, const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr bool holds_for_all_pairs(Predicate predicate,
                                                 detail::piece_choice<Calls> pieces = {}) {
  return twisted::holds_for_all_pairs<detail::n_of<List>, detail::listing<List>>(
      std::move(predicate), pieces);
}

template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
[[nodiscard]] constexpr auto find_counterexample(Predicate predicate,
                                                 detail::piece_choice<Calls> pieces = {}) {
  return twisted::find_counterexample<detail::n_of<List>, detail::listing<List>>(
      std::move(predicate), pieces);
}

template <auto& List, std::predicate<const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
constexpr bool assert_for_all(Predicate predicate, detail::piece_choice<Calls> pieces = {}) {
  return twisted::assert_for_all<detail::n_of<List>, detail::listing<List>>(std::move(predicate),
                                                                            pieces);
}

template <auto& List,
          std::predicate<const detail::member_of<List>&, const detail::member_of<List>&> Predicate,
          std::size_t Calls = 0>
constexpr bool assert_for_all_pairs(Predicate predicate, detail::piece_choice<Calls> pieces = {}) {
  return twisted::assert_for_all_pairs<detail::n_of<List>, detail::listing<List>>(
      std::move(predicate), pieces);
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
