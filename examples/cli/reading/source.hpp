#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace cli {

/// Calls `use(number, line)` for each line of a file, or of standard input if `path` is empty or
/// "-". The text is UTF-8, UTF-16 or UTF-32, and is handed on as UTF-8. Lines end in LF, CRLF or
/// CR, but not within a quoted cell. With `properties`, it may be a device tree's compiled matrix.
void for_each_line(const std::string& path, bool properties,
                   const std::function<void()>& before_waiting,
                   const std::function<void(std::size_t number, std::string_view line)>& use);

}  // namespace cli
