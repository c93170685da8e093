#pragma once

#include <unicode/uregex.h>

#include <cstdint>
#include <memory>
#include <vector>

#include "failure.hpp"

namespace cli {

/// Where `part` begins in the text that it views.
inline std::size_t offset_in(std::string_view text, std::string_view part) {
  return static_cast<std::size_t>(part.data() - text.data());
}

/// A regular expression, in ICU's syntax. It must not match empty text.
class pattern {
 public:
  explicit pattern(const std::string& expression) {
    UErrorCode status = U_ZERO_ERROR;
    matcher_.adoptInstead(uregex_openC(expression.c_str(), 0, nullptr, &status));
    uregex_setStackLimit(matcher_.getAlias(), 0, &status);  // The length of a line bounds it.
  }

  /// The first match that begins at `from` or later, or an empty view if there is none.
  [[nodiscard]] std::string_view find(std::string_view text, std::size_t from = 0) const {
    UErrorCode status = U_ZERO_ERROR;
    URegularExpression* const matcher = matcher_.getAlias();
    const char* const bytes = std::to_address(text.begin());
    const icu::LocalUTextPointer in{utext_openUTF8(nullptr, bytes, std::ssize(text), &status)};
    uregex_setUText(matcher, in.getAlias(), &status);
    const bool found = uregex_find64(matcher, static_cast<std::int64_t>(from), &status) != 0;
    if (U_FAILURE(status) != 0) throw failure{u_errorName(status) + (" in " + shown(text))};
    if (!found) return {};
    return {bytes + uregex_start64(matcher, 0, &status), bytes + uregex_end64(matcher, 0, &status)};
  }

  /// Every match, from the left.
  [[nodiscard]] std::vector<std::string_view> all(std::string_view text) const {
    std::vector<std::string_view> found;
    for (auto at = find(text); !at.empty(); at = find(text, offset_in(text, at) + at.size()))
      found.push_back(at);
    return found;
  }

  /// Overwrites every match with spaces.
  void blank(std::string& text) const {
    for (const auto part : all(text)) std::fill_n(&text[offset_in(text, part)], part.size(), ' ');
  }

  /// Whether there is a match anywhere in `text`.
  [[nodiscard]] bool in(std::string_view text) const { return !find(text).empty(); }

 private:
  icu::LocalURegularExpressionPointer matcher_;
};

}  // namespace cli
