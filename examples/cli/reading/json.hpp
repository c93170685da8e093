#pragma once

// Reads back the JSON that `list --format jsonl` and `convert --format json` write.

#include <string>
#include <string_view>

namespace cli {

/// Returns the value of `key` in a JSON object, as a part of `object`. An array keeps its brackets,
/// and a string loses its quotes. It fails unless the key occurs exactly once, with a value.
std::string_view json_member(std::string_view object, const std::string& key);

}  // namespace cli
