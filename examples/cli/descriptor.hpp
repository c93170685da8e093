#pragma once

// What reading and writing share about POSIX file descriptors.

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string_view>

namespace cli {

/// The size of the buffers for reading and writing.
inline constexpr std::size_t block_size = 65'536;

/// Occupies any of the descriptors 0, 1 and 2 that is closed. A file that is opened later then
/// cannot be mistaken for a standard stream, and using that stream still fails. Call it first.
void reserve_standard_descriptors();

/// Where a path leads.
struct destination {
  std::filesystem::path path;     ///< with symbolic links followed; it need not exist
  std::optional<int> descriptor;  ///< set if it names one of our descriptors, as /dev/stdout does
  bool another_process = false;   ///< whether it names a descriptor of another process
};

/// Follows the symbolic links at the end of `path`, but stops at the name of a descriptor.
destination follow(std::filesystem::path path);

/// Reads up to `room` bytes, and returns how many: 0 at the end, or -1 with errno set. It waits for
/// a non-blocking descriptor, and retries after a signal.
std::ptrdiff_t read_some(int descriptor, char* into, std::size_t room);

/// Writes all of `text`, or returns false with errno set. It waits for a non-blocking descriptor,
/// and retries after a signal.
bool write_all(int descriptor, std::string_view text);

}  // namespace cli
