#include "writing/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <utility>

#include "descriptor.hpp"
#include "failure.hpp"

namespace cli {

output::output(const std::string& path) {
  // A closed pipe and a file that is too large then show up as errors from write().
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);

  if (!path.empty() && path != "-") open_path(path);
  struct stat found{};
  if (fstat(descriptor_, &found) != 0) fail();
  to_file_ = S_ISREG(found.st_mode);
}

output::~output() { clear_progress(); }

void output::open_path(const std::string& path) {
  name_ = path;
  const destination to = follow(path);
  if (to.descriptor) {  // Opening it again would lose its place in the file.
    descriptor_ = *to.descriptor;
    return;
  }
  struct stat found{};
  const bool exists = stat(path.c_str(), &found) == 0;
  if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT) fail();
  if (to.another_process || (exists && !S_ISREG(found.st_mode))) {  // These cannot be replaced.
    descriptor_ = open(path.c_str(), O_WRONLY | (S_ISREG(found.st_mode) ? O_APPEND : 0));
  } else {
    descriptor_ = file_.emplace(to.path).descriptor();
  }
  if (descriptor_ < 0) fail();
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
  if (buffer_.size() >= block_size) flush();
  return *this;
}

void output::flush() {
  // The buffer is emptied first, so that nothing is written twice after a failure.
  const std::string text = std::exchange(buffer_, {});
  if (!write_all(descriptor_, text)) {
    if (errno == EPIPE) throw reader_left{};
    fail();
  }
  show_progress();
}

void output::commit() {
  flush();
  if (file_ && !file_->commit()) fail();
}

void output::fail() const { throw failure{"cannot write " + name_ + ": " + std::strerror(errno)}; }

void output::show_progress() {
  constexpr std::chrono::milliseconds interval{250};
  const auto now = std::chrono::steady_clock::now();
  if (!to_file_ || done_ == 0 || now - shown_ < interval) return;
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
  constexpr const char* erase_line = "\r\x1B[K";
  if (showing_) std::fputs(erase_line, stderr);
  showing_ = false;
}

}  // namespace cli
