#include "descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>

namespace cli {
namespace {

namespace fs = std::filesystem;

// The most symbolic links that Linux follows in one path.
constexpr int most_links = 40;

// After a failed read or write, waits until the descriptor is ready if that was the problem.
// Returns whether the call should be repeated.
bool try_again(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, event, 0};
  return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

std::optional<int> number_in(const std::string& name) {
  int number = 0;
  const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), number);
  if (error != std::errc{} || end != name.data() + name.size()) return std::nullopt;
  return number;
}

}  // namespace

void reserve_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) >= 0) continue;
    // This takes the lowest free number. It is opened the wrong way round, so that using it fails.
    open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

destination follow(fs::path path) {
  std::error_code ignored;  // Opening the path will meet the same fault, and report it.
  const std::string ours = fs::canonical("/proc/self", ignored).string() + '/';
  for (int hops = 0; hops < most_links; ++hops) {
    const fs::path folder = fs::canonical(path.parent_path() / ".", ignored);
    const std::optional<int> number = number_in(path.filename());
    if (number && folder.filename() == "fd") {
      if (folder == "/dev/fd" || (ours != "/" && folder.string().starts_with(ours)))
        return {path, number};
      if (folder.string().starts_with("/proc/")) return {path, std::nullopt, true};
    }
    if (!fs::is_symlink(path, ignored)) break;
    path = path.parent_path() / fs::read_symlink(path);
  }
  return {path, std::nullopt};
}

std::ptrdiff_t read_some(int descriptor, char* into, std::size_t room) {
  for (;;) {
    const ssize_t size = read(descriptor, into, room);
    if (size >= 0 || !try_again(descriptor, POLLIN)) return size;
  }
}

bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written < 0 && !try_again(descriptor, POLLOUT)) return false;
    if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

}  // namespace cli
