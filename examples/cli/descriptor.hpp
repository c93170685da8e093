#pragma once

// What reading and writing share about POSIX file descriptors.

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string_view>

namespace cli {

/// Occupies whichever of 0, 1 and 2 is closed, so that no file takes its place, and so that using
/// it still fails. Call it first.
void reserve_standard_descriptors();

/// Where a path leads.
struct destination {
  std::filesystem::path path;     ///< past all symbolic links; it need not exist
  std::optional<int> descriptor;  ///< if it names one of ours, as /dev/stdout does
  bool another_process = false;   ///< if it names another process's descriptor
};
destination follow(std::filesystem::path path);

/// These wait where the descriptor would not, and go on after a signal. A failure sets errno.
std::ptrdiff_t read_some(int descriptor, char* into, std::size_t room);
bool write_all(int descriptor, std::string_view text);

}  // namespace cli
