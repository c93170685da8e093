#include "reading/json.hpp"

#include <vector>

#include "failure.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

// The offsets at which a quoted key stands in the object itself, and not in a nested one.
std::vector<std::size_t> outermost(std::string_view object, std::string_view key) {
  std::vector<std::size_t> found;
  int depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < object.size(); ++at) {
    const std::string_view rest = object.substr(at);
    if (!quoted && depth == 1 && rest.starts_with(key) &&
        trimmed(rest.substr(key.size())).starts_with(':'))
      found.push_back(at);
    quoted ^= rest[0] == '"';
    if (quoted && rest[0] == '\\') ++at;
    if (!quoted && rest[0] == '{') ++depth;
    if (!quoted && rest[0] == '}') --depth;
  }
  return found;
}

// The value at the start of `text`, or nothing if it is an array that never ends.
std::string_view leading_value(std::string_view text) {
  if (text.starts_with('[')) return text.substr(0, text.find(']') + 1);
  if (text.starts_with('"')) return text.substr(1, text.find('"', 1) - 1);
  return text.substr(0, text.find_first_of(",}"));
}

}  // namespace

std::string_view json_member(std::string_view object, const std::string& key) {
  const std::string quoted = '"' + key + '"';
  const std::vector<std::size_t> found = outermost(object, quoted);
  if (found.size() != 1 || !trimmed(object).ends_with('}'))
    throw failure{"expected one JSON object with one " + quoted + ", not " + shown(object)};
  const std::string_view from_colon = trimmed(object.substr(found[0] + quoted.size()));
  const std::string_view value = leading_value(trimmed(from_colon.substr(1)));
  if (value.empty()) throw failure{"the " + quoted + " is cut short or empty in " + shown(object)};
  return value;
}

}  // namespace cli
