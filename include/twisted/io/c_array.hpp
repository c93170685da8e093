#pragma once

// Writes a table as C99, for a project that cannot compute it.

#include <twisted/platform/prologue.hpp>

#include <charconv>
#include <string>
#include <string_view>
#include <vector>

#include <twisted/core/data/traits.hpp>
#include <twisted/core/detail/floating.hpp>

namespace twisted {
namespace detail {

template <class T>
concept c_number =
    (std::integral<T> && sizeof(T) <= 8) || std::same_as<T, float> || std::same_as<T, double>;

// The numbers that are at the bottom of nested data, or void.
template <class T>
auto innermost() {
  if constexpr (c_number<T>) {
    return T{};
  } else if constexpr (data<T>) {
    return innermost<element_of<T>>();
  }
}

template <class T>
concept c_table = data<T> && c_number<decltype(innermost<T>())>;

// The keywords are those of C99 to C23. <stdint.h> has a claim on the other names.
constexpr bool is_free_in_c(std::string_view name) {
  constexpr std::string_view taken =
      " alignas alignof auto bool break case char const constexpr continue default do double else "
      "enum extern false"
      " float for goto if inline int long nullptr register restrict return short signed sizeof "
      "static static_assert"
      " struct switch thread_local true typedef typeof typeof_unqual union unsigned void volatile "
      "while _Alignas"
      " _Alignof _Atomic _BitInt _Bool _Complex _Decimal128 _Decimal32 _Decimal64 _Generic "
      "_Imaginary _Noreturn"
      " _Pragma _Static_assert _Thread_local ";
  constexpr std::string_view characters =
      "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  if (name.empty() || characters.find(name[0]) < 10 ||
      name.find_first_not_of(characters) != std::string_view::npos)
    return false;
  for (std::size_t at = taken.find(name); at != std::string_view::npos;
       at = taken.find(name, at + 1)) {
    if (taken[at - 1] == ' ' && taken[at + name.size()] == ' ') return false;
  }
  const bool is_limit = name.ends_with("_MAX") || name.ends_with("_MIN") || name.ends_with("_C") ||
                        name.ends_with("_WIDTH");
  for (const std::string_view type :
       {"INT", "UINT", "SIZE_", "PTRDIFF_", "SIG_ATOMIC_", "WCHAR_", "WINT_"}) {
    if (is_limit && name.starts_with(type)) return false;
  }
  return !name.ends_with("_t") || !(name.starts_with("int") || name.starts_with("uint"));
}

template <c_number T>
std::string c_type() {
  if constexpr (std::floating_point<T>) return std::same_as<T, float> ? "float" : "double";
  return (std::is_signed_v<T> ? "int" : "uint") + std::to_string(8 * sizeof(T)) + "_t";
}

template <c_number T>
std::string c_literal(T value) {
  if constexpr (std::floating_point<T>) {
    require(is_finite(value), "twisted::to_c_array: a value is not finite");
    char shortest[32]{};
    std::string digits{shortest, std::to_chars(shortest, shortest + sizeof shortest, value).ptr};
    if (digits.find_first_of(".e") == std::string::npos) digits += ".0";
    return std::same_as<T, float> ? digits + 'f' : digits;
  } else if constexpr (std::is_signed_v<T>) {
    // Its magnitude is no literal of any signed type.
    const std::int64_t wide = value;
    return wide == std::numeric_limits<std::int64_t>::min() ? "INT64_MIN" : std::to_string(wide);
  } else {
    const std::uint64_t wide = value;
    return std::to_string(wide) + (wide >> 63U != 0 ? "u" : "");
  }
}

// A row of up to 16 numbers has one line, and a longer one has 16 to a line.
template <c_table Table>
void append_c_rows(std::string& text, const Table& table, std::vector<std::size_t>& extents,
                   std::size_t depth) {
  const auto& rows = detail::unwrapped(table);
  const std::size_t size = detail::length_of(rows);
  if (extents.size() == depth) extents.push_back(size);
  require(size != 0, "twisted::to_c_array: C has no empty arrays");
  require(size == extents[depth], "twisted::to_c_array: the rows must all have one length");
  constexpr std::size_t to_a_line = c_number<element_of<Table>> ? 16 : 1;
  const bool broken = to_a_line == 1 || size > to_a_line;
  const std::string line_break = '\n' + std::string(2 * depth, ' ');
  text += '{';
  for (std::size_t i = 0; i != size; ++i) {
    if (i != 0) text += ',';
    text += broken && i % to_a_line == 0 ? line_break + "  " : i != 0 ? " " : "";
    if constexpr (c_number<element_of<Table>>) {
      text += c_literal<element_of<Table>>(detail::locate(rows)[i]);
    } else {
      detail::append_c_rows(text, detail::locate(rows)[i], extents, depth + 1);
    }
  }
  text += broken ? line_break + '}' : "}";
}

}  // namespace detail

/// `static const uint8_t name[256] = {...};` and a line break, as C99 that needs only `<stdint.h>`.
/// The table holds integers, `bool`, `float`, `double` or permutations, nested to any depth.
template <detail::c_table Table>
[[nodiscard]] std::string to_c_array(std::string_view name, const Table& table) {
  detail::require(detail::is_free_in_c(name),
                  "twisted::to_c_array: the name must be a C identifier, and none that C or "
                  "<stdint.h> has taken");
  std::string values;
  std::vector<std::size_t> extents;
  detail::append_c_rows(values, table, extents, 0);
  std::string text = "static const " + detail::c_type<decltype(detail::innermost<Table>())>() + ' ';
  text += name;
  for (const std::size_t extent : extents) text += '[' + std::to_string(extent) + ']';
  return text + " = " + values + ";\n";
}

// clang-format off
template <class Table>
  requires(!detail::c_table<Table>)
void to_c_array(std::string_view, const Table&) = delete;  // twisted::to_c_array: the table must be an array of integers of up to 64 bits, bool, float, double or permutations
// clang-format on

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
