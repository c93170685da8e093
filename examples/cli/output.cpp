#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <utility>

#include "failure.hpp"

namespace cli {
namespace {

namespace fs = std::filesystem;

// The unfinished file, where a signal handler can reach it.
std::array<char, PATH_MAX> unfinished{};

void remove_unfinished() {
  if (unfinished[0] != 0) unlink(unfinished.data());
  unfinished[0] = 0;
}

void die_cleanly(int signal) {
  remove_unfinished();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// Renaming over a link would replace the link, so go to what it names, present or not.
fs::path through_links(fs::path path) {
  for (int hops = 0; hops < 40 && fs::is_symlink(path); ++hops) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

mode_t mode_for_new_files() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

}  // namespace

output::output(const std::string& path) {
  // Both then arrive as errors from write().
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);

  struct stat found{};
  if (path.empty() || path == "-") {
    to_file_ = fstat(descriptor_, &found) == 0 && S_ISREG(found.st_mode);
    return;
  }
  name_ = path;
  const bool exists = stat(path.c_str(), &found) == 0;
  if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT) fail();
  if (exists && !S_ISREG(found.st_mode)) {  // A device or a pipe cannot be replaced.
    descriptor_ = open(path.c_str(), O_WRONLY);
    if (descriptor_ < 0) fail();
    return;
  }

  destination_ = through_links(path);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    if (std::signal(signal, die_cleanly) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  (fs::path{destination_}.parent_path() / ".twisted-XXXXXX")
      .string()
      .copy(unfinished.data(), PATH_MAX - 1);
  descriptor_ = mkstemp(unfinished.data());
  if (descriptor_ < 0) fail();
  // Some file systems have no permissions to set.
  static_cast<void>(fchmod(descriptor_, exists ? found.st_mode & 0777 : mode_for_new_files()));
  to_file_ = true;
}

output::~output() {
  clear_progress();
  remove_unfinished();
}

void output::expect(std::uint64_t records, std::uint64_t least_bytes) {
  expected_ = records;
  struct statvfs disk{};
  if (!to_file_ || fstatvfs(descriptor_, &disk) != 0 || disk.f_blocks == 0) return;
  const std::uint64_t room = std::uint64_t{disk.f_bfree} * disk.f_frsize;
  if (records <= room / least_bytes) return;
  throw failure{"cannot write " + name_ + ": it would take more than the " + std::to_string(room) +
                " bytes that are free"};
}

output& output::operator<<(std::string_view text) {
  buffer_ += text;
  if (buffer_.size() >= std::size_t{1} << 16U) flush();
  return *this;
}

void output::flush() {
  const std::string text =
      std::exchange(buffer_, {});  // After a failure, nothing is written twice.
  for (std::string_view rest = text; !rest.empty();) {
    const ssize_t written = write(descriptor_, rest.data(), rest.size());
    if (written < 0 && errno == EPIPE) throw reader_left{};
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) rest.remove_prefix(static_cast<std::size_t>(written));
  }
  show_progress();
}

void output::commit() {
  flush();
  if (destination_.empty()) return;
  if (fsync(descriptor_) != 0 || close(descriptor_) != 0) fail();
  if (std::rename(unfinished.data(), destination_.c_str()) != 0) fail();
  unfinished[0] = 0;
}

void output::fail() const { throw failure{"cannot write " + name_ + ": " + std::strerror(errno)}; }

void output::show_progress() {
  const auto now = std::chrono::steady_clock::now();
  if (!to_file_ || done_ == 0 || now - shown_ < std::chrono::milliseconds{250}) return;
  shown_ = now;
  showing_ = isatty(STDERR_FILENO) != 0;
  if (!showing_) return;
  std::fprintf(stderr, "\r%ju entries", static_cast<std::uintmax_t>(done_));
  if (expected_ != 0) {
    std::fprintf(stderr, ", %.1f%%",
                 100 * static_cast<double>(done_) / static_cast<double>(expected_));
  }
}

void output::clear_progress() {
  if (std::exchange(showing_, false)) std::fputs("\r\x1B[K", stderr);
}

}  // namespace cli
