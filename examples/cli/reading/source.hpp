#pragma once

#include <functional>
#include <string>

#include "reading/lines.hpp"

namespace cli {

/// Calls `use` for each line of a file, or of standard input if `path` is empty or "-". It calls
/// `before_waiting` before each read.
///
/// The text may be UTF-8, UTF-16 or UTF-32, and is passed on as UTF-8. lines.hpp says where a
/// line ends. With `allows_compiled_matrix`, the input may instead be a matrix from a compiled
/// device tree.
void for_each_line(const std::string& path, bool allows_compiled_matrix,
                   const std::function<void()>& before_waiting, const line_visitor& use);

}  // namespace cli
