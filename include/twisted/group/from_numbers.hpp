#pragma once

// Reads a signed permutation from numbers that cannot be trusted, such as registers or storage.
// These functions are inlined in firmware, so that a caller pays only for what it reads of an
// error.

#include <twisted/core/detail/repeat.hpp>
#include <twisted/core/signed_permutation.hpp>
#include <twisted/text/result.hpp>

namespace twisted {
namespace detail {

// The one check of indices and a mask, for from_indices() and from_sign_mask(). It writes their
// permutation as it goes. Its findings are separate, so that those which are not read cost nothing.
// GCC 12 keeps them in registers only if the object is not const.
template <std::size_t N>
struct signed_indices {
  // There must be at most max_size indices.
  template <integer Mask>
  TWISTED_DETAIL_INLINE constexpr signed_indices(auto& indices, Mask sign_mask,
                                                 signed_permutation<N>& p) {
    const std::size_t n = p.size();
    index_set<N> seen;
    repeat_for_axes<N>(n, [&](std::size_t i) TWISTED_DETAIL_INLINE {
      if (in_range != i) return;
      const auto given = indices[i];
      if (!between(given, 0, static_cast<int>(n) - 1)) return;
      const int index = static_cast<int>(given);
      ++in_range;
      if (before_repeat == i && !seen.has(static_cast<std::size_t>(index))) ++before_repeat;
      seen.add(static_cast<std::size_t>(index));
      p.detail_symbols[i] = static_cast<std::int8_t>(index + 1);
      if ((sign_mask & 1) != 0) p.detail_symbols[i] = static_cast<std::int8_t>(-index - 1);
      sign_mask >>= 1;
    });
    has_every_index = seen.has_all_below(n);
    mask_fits = sign_mask == 0;
  }

  std::size_t in_range = 0;       // how many indices come before the first that is out of range
  std::size_t before_repeat = 0;  // how many of those come before the first that is repeated
  bool has_every_index = false;
  bool mask_fits = false;
};

}  // namespace detail

/// Returns the signed permutation that has these symbols, or an `input_error` with the cause and
/// the position of the first fault. Unlike the constructor, it has no precondition on their values.
///
/// `symbols` can be any data that holds integers. Read stored bytes as `std::int8_t`, because an
/// unsigned 253 is not -3. The result holds a `signed_permutation<N>` if the data's type has a
/// fixed size, and a `signed_permutation<>` otherwise. For example:
///
///     static_assert(*from_symbols(std::array{1, -3, 2}) == signed_permutation{1, -3, 2});
///     static_assert(from_symbols(std::array{-1, -1, -1}).error() ==
///                   input_error{cause::repeated_symbol, 1});
template <detail::integer_data Symbols>
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr result<signed_permutation<detail::extent_of<Symbols>>>
from_symbols(const Symbols& symbols) {
  constexpr std::size_t extent = detail::extent_of<Symbols>;
  detail::elements_of<Symbols> given{symbols};
  const std::size_t n = given.size();
  if (n > max_size) return input_error{cause::extra_symbol, max_size};
  auto p = detail::blank_entry<signed_permutation<extent>>(n);
  detail::index_set<extent> seen;
  for (std::size_t i = 0; i != n; ++i) {
    const auto value = given[i];
    const detail::symbol_fault fault = detail::check_symbol(value, n, seen);
    if (fault == detail::symbol_fault::repeated) return input_error{cause::repeated_symbol, i};
    if (fault == detail::symbol_fault::not_a_symbol)
      return input_error{value == 0 ? cause::zero_symbol : cause::out_of_range, i};
    p.detail_symbols[i] = static_cast<std::int8_t>(value);
  }
  return p;
}

/// Returns the signed permutation p for which `|p[i]| - 1` is `indices[i]`, and `p[i]` is negative
/// where bit i of `sign_mask` is set. If there is none, it returns an `input_error` with the cause
/// and the position of the first fault. A mask that has a bit from n up gives `cause::extra_symbol`
/// at position n.
///
/// `indices` can be any data that holds integers. The result holds a `signed_permutation<N>` if the
/// data's type has a fixed size, and a `signed_permutation<>` otherwise. For example:
///
///     static_assert(*from_indices(std::array{1, 2, 0}, 0b010) == signed_permutation{2, -3, 1});
///     static_assert(from_indices(std::array{0, 3, 1}).error() ==
///                   input_error{cause::out_of_range, 1});
template <detail::integer_data Indices, integer Mask = unsigned>
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr result<signed_permutation<detail::extent_of<Indices>>>
from_indices(const Indices& indices, Mask sign_mask = 0) {
  constexpr std::size_t extent = detail::extent_of<Indices>;
  detail::elements_of<Indices> given{indices};
  const std::size_t n = given.size();
  if (n > max_size) return input_error{cause::extra_symbol, max_size};
  auto p = detail::blank_entry<signed_permutation<extent>>(n);
  detail::signed_indices<extent> found{given, std::move(sign_mask), p};
  if (found.in_range != n || !found.has_every_index) {
    const bool repeats = found.before_repeat != found.in_range;
    return input_error{repeats ? cause::repeated_symbol : cause::out_of_range, found.before_repeat};
  }
  if (!found.mask_fits) return input_error{cause::extra_symbol, n};
  return p;
}

// clang-format off
/// Refuses an argument that is not data that holds integers, with one short error.
template <class Symbols>
  requires(!detail::integer_data<Symbols>)
void from_symbols(const Symbols&) = delete;  // twisted::from_symbols: that is not data that holds integers; pass an array or a std::span of std::int8_t, or specialise twisted::data_traits

/// Refuses an argument that is not data that holds integers, with one short error.
template <class Indices>
  requires(!detail::integer_data<Indices>)
void from_indices(const Indices&, const auto&... /*sign_mask*/) = delete;  // twisted::from_indices: that is not data that holds integers; pass an array or a std::span of integers, or specialise twisted::data_traits
// clang-format on

}  // namespace twisted
