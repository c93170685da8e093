#pragma once

#include <twisted/twisted.hpp>

// What must hold of any bytes at all. The fuzzer and the seeded test both use it.
template <std::size_t N>
bool parse_obeys_its_laws(std::string_view text) {
  const auto fixed = twisted::parse<N>(text);
  std::array<std::int8_t, twisted::max_size> symbols{};
  const auto open = twisted::parse(text, symbols);
  if (open ? *open > text.size() : open.error().position > text.size() || symbols[0] != 0)
    return false;
  if (!fixed) return fixed.error().position <= text.size() && !(open && *open == N);

  // The checked constructor refuses anything that is not a signed permutation.
  const twisted::signed_permutation<N> p{std::span{symbols}.first(*open)};
  if constexpr (N <= 3) {
    if (*twisted::parse<N>(twisted::to_axes(p)) != p) return false;
  }
  return p == *fixed && *twisted::parse<N>(twisted::to_text(p)) == p;
}

// The same for a matrix's text.
template <std::size_t N>
bool parse_matrix_obeys_its_laws(std::string_view text) {
  const auto read = twisted::parse_matrix<N>(text);
  const auto open = twisted::parse_matrix(text);
  if (!open && open.error().position > text.size()) return false;
  if (!read) return read.error().position <= text.size() && !(open && open->size() == N);
  const twisted::signed_permutation<N> p{std::span{read->data(), N}};
  return open && *open == p && *twisted::parse_matrix<N>(twisted::to_matrix_text(p)) == p;
}

inline bool parse_obeys_its_laws(std::string_view text) {
  return parse_matrix_obeys_its_laws<0>(text) && parse_matrix_obeys_its_laws<1>(text) &&
         parse_matrix_obeys_its_laws<2>(text) && parse_matrix_obeys_its_laws<3>(text) &&
         parse_obeys_its_laws<0>(text) && parse_obeys_its_laws<1>(text) &&
         parse_obeys_its_laws<3>(text) && parse_obeys_its_laws<10>(text);
}
