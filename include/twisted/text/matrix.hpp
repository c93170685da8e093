#pragma once

// A signed permutation as the text of its matrix, row by row, as Linux's IIO writes a mounting.

#include <twisted/core/detail/prologue.hpp>

#include <twisted/text/detail/matrix_scanner.hpp>
#include <twisted/text/write.hpp>

namespace twisted {

/// Reads `0, 1, 0; -1, 0, 0; 0, 0, 1`, a device tree's quoted strings and the like, or says where
/// and why it cannot. `apply(p, x)` is then that matrix times x.
template <std::size_t N>
  requires(N <= max_size)
constexpr result<signed_permutation<N>> parse_matrix(std::string_view text) {
  detail::matrix_entry entries[detail::room_for(N * N)]{};
  if (const auto read = detail::matrix_scanner{text}.read(N, entries); !read) return read.error();
  return detail::read_rows<N>(N, [&](std::size_t k) { return entries[k]; });
}

/// `p` as `1, 0, 0; 0, 0, -1; 0, 1, 0`, with no heap.
template <std::size_t N>
  requires(N <= max_size)
[[nodiscard]] constexpr fixed_text<3 * N * N + N> to_matrix_text(const signed_permutation<N>& p) {
  fixed_text<3 * N * N + N> text;
  for (std::size_t row = 0; row != N; ++row) {
    for (std::size_t column = 0; column != N; ++column) {
      if (row + column != 0) text.push_back(column == 0 ? ';' : ','), text.push_back(' ');
      const bool chosen = detail::magnitude(p[row]) == column + 1;
      if (chosen && p[row] < 0) text.push_back('-');
      text.push_back(chosen ? '1' : '0');
    }
  }
  return text;
}

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
