#pragma once

#include <stdexcept>

namespace cli {

/// Bad input or a failed write. main() prints what() as one line.
struct failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The reader has closed the pipe, which is no error.
struct reader_left {};

}  // namespace cli
