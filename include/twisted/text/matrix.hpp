#pragma once

// A signed permutation as the text of its matrix, row by row, as Linux's IIO writes a mounting.

#include <twisted/platform/prologue.hpp>

#include <twisted/text/detail/matrix_scanner.hpp>
#include <twisted/text/write.hpp>

namespace twisted {

/// Reads `0, 1, 0; -1, 0, 0; 0, 0, 1`, a device tree's quoted strings and the like, or says where
/// and why it cannot. `apply(p, x)` is then that matrix times x. Without `N`, the text decides n.
template <std::size_t N = std::dynamic_extent>
constexpr result<signed_permutation<N>> parse_matrix(std::string_view text) {
  std::size_t n = N;
  if constexpr (N == std::dynamic_extent) {
    const auto cells =
        detail::matrix_scanner{text}.read(N, [](const detail::scanned_entry& /*entry*/) {});
    if (!cells) return cells.error();
    n = detail::side_of(*cells);
    if (n > max_size) return input_error{cause::wrong_shape, text.size()};
  }
  detail::matrix_rows<N> rows{n};
  const auto read = detail::matrix_scanner{text}.read(
      n, [&](const detail::scanned_entry& entry) { rows.add(entry.unit, entry.position); });
  if (!read) return read.error();
  return rows.finish();
}

/// `p` as `1, 0, 0; 0, 0, -1; 0, 1, 0`, with no heap. For a run-time n that takes 48 KiB.
template <detail::permutation_like P>
[[nodiscard]] constexpr auto to_matrix_text(const P& permutation) {
  constexpr std::size_t most = detail::smaller(detail::extent_of<P>, max_size);
  const auto p = detail::as_permutation(permutation);
  fixed_text<3 * most * most + most> text;
  for (std::size_t row = 0; row != p.size(); ++row) {
    for (std::size_t column = 0; column != p.size(); ++column) {
      if (row + column != 0) text.push_back(column == 0 ? ';' : ','), text.push_back(' ');
      const bool chosen = detail::magnitude(p[row]) == column + 1;
      if (chosen && p[row] < 0) text.push_back('-');
      text.push_back(chosen ? '1' : '0');
    }
  }
  return text;
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
