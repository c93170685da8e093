#include "reading/labels.hpp"

#include <algorithm>
#include <cctype>

#include "reading/headings.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

constexpr std::size_t none = std::string_view::npos;
// What may stand before a name: blanks, a quote, or the dot of a designated initialiser.
constexpr std::string_view before_name = " \t\"'.";

bool is_letter(char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0; }

// Whether it has two or more axis letters, and at most one other letter, before any remark.
bool resembles_axes(std::string_view value) {
  value = value.substr(0, std::min(value.find('#'), value.find(" ;")));
  const std::ptrdiff_t axes = axis_letters_in({value, {}});
  return axes >= 2 && std::ranges::count_if(value, is_letter) <= axes + 1;
}

}  // namespace

std::string_view label_of(std::string_view line) {
  const std::size_t end = line.find_first_of(":=");
  const std::size_t start = line.find_first_not_of(before_name);
  const bool is_name = end != none && start < end &&
                       (is_letter(line[start]) || line[start] == '_') &&
                       line.find_first_of(",;\n") > end;
  return is_name ? line.substr(0, end + 1) : std::string_view{};
}

std::optional<row> after_label(std::string_view line) {
  const std::string_view label = label_of(line);
  if (label.empty() || is_axes(trimmed(label.substr(0, label.size() - 1)))) return std::nullopt;
  std::string_view value = without_comment(line.substr(label.size()));
  if (value.ends_with(',') || value.ends_with(';')) value.remove_suffix(1);
  if (value.empty()) return std::nullopt;
  return row_of(value);
}

bool has_key(std::string_view line) {
  const std::string_view label = label_of(line);
  if (label.empty()) return false;
  const char first = label[label.find_first_not_of(before_name)];
  return std::isupper(static_cast<unsigned char>(first)) == 0 &&
         words_of(label.substr(0, label.size() - 1)).size() == 1;
}

bool is_labelled_entry(std::string_view line) {
  const std::optional<row> value = after_label(line);
  return value && (count_symbols(*value) >= 2 || (has_key(line) && resembles_axes(value->text)));
}

bool may_be_title(std::string_view line) {
  const std::string_view value = after_label(line).value_or(row{}).text;
  const bool is_list = value.find_first_of(",; \t") != none;
  return !(has_key(line) && is_list && has_minus(value));
}

}  // namespace cli
