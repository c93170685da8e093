#pragma once

// Reads and writes a signed permutation as the text of its matrix, row by row.

#include <twisted/text/detail/matrix_rows.hpp>
#include <twisted/text/detail/matrix_scanner.hpp>
#include <twisted/text/detail/text_argument.hpp>
#include <twisted/text/write.hpp>

namespace twisted {

/// Reads the matrix of a signed permutation, row by row, and returns the permutation or an
/// `input_error`. `apply(p, x)` then equals that matrix times x. Without `N`, the number of
/// elements decides n.
///
/// Every element must be exactly 0, 1 or -1. The text can come from Linux's sysfs, a udev rule, a
/// device tree, source code or JSON; see docs/text.md. For example:
///
///     static_assert(*parse_matrix<3>("0, 1, 0; -1, 0, 0; 0, 0, 1") ==
///                   signed_permutation{2, -1, 3});
template <std::size_t N = std::dynamic_extent>
constexpr result<signed_permutation<N>> parse_matrix(detail::text_argument text) {
  std::size_t n = N;
  if constexpr (N == std::dynamic_extent) {
    const auto cells =
        detail::matrix_scanner{text}.read(N, [](const detail::decimal& /*element*/) {});
    if (!cells) return cells.error();
    n = detail::side_of(*cells);
    if (n > max_size) return input_error{cause::wrong_shape, text.size()};
  }
  auto p = detail::blank_entry<signed_permutation<N>>(n);
  detail::matrix_rows<N> rows;
  std::size_t row = 0;
  std::size_t column = 0;
  std::size_t row_at = 0;
  bool valid = true;  // The scanner goes on after an error, because its own errors come first.
  const auto read = detail::matrix_scanner{text}.read(n, [&](const detail::decimal& element) {
    if (column == 0) row_at = element.position;
    valid = valid && rows.add(column, element.unit(), element.position);
    if (++column != n) return;
    valid = valid && rows.end_row(p.detail_symbols[row], row_at);
    column = 0;
    ++row;
  });
  if (!read) return read.error();
  return rows.finish(p);
}

/// Returns the matrix of `permutation` as a `fixed_text`, in the form that Linux uses for the
/// mounting of a sensor. It uses no heap, so for a run-time n the result has room for 127 symbols
/// and takes 48 KiB. For example:
///
///     static_assert(to_matrix_text(signed_permutation{2, -1}) == "0, 1; -1, 0");
template <detail::permutation_like P>
[[nodiscard]] constexpr auto to_matrix_text(const P& permutation) {
  constexpr std::size_t most = detail::most_symbols(detail::extent_of<P>);
  const auto p = detail::as_permutation(permutation);
  // Each element takes a digit and a separator of two characters, and each row may have a minus.
  fixed_text<3 * most * most + most> text;
  for (std::size_t row = 0; row != p.size(); ++row) {
    for (std::size_t column = 0; column != p.size(); ++column) {
      if (row + column != 0) {
        text.push_back(column == 0 ? ';' : ',');
        text.push_back(' ');
      }
      const bool chosen = detail::magnitude(p[row]) == column + 1;
      if (chosen && p[row] < 0) text.push_back('-');
      text.push_back(chosen ? '1' : '0');
    }
  }
  return text;
}

}  // namespace twisted
