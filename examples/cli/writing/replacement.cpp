// Renaming the temporary file over the target is atomic, but the result is a new file. If that
// would lose the old file's other links, owner or attributes, the finished text is copied into the
// old file instead.

#include "writing/replacement.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#if defined(__linux__)
#include <sys/xattr.h>
#endif

#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>

#include "descriptor.hpp"
#include "failure.hpp"

namespace cli {
namespace {

namespace fs = std::filesystem;

constexpr std::array endings{SIGINT, SIGTERM, SIGHUP, SIGQUIT};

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

// Whether the file has extended attributes, such as an access control list. An SELinux label does
// not count, because a new file gets one too.
bool has_attributes([[maybe_unused]] const fs::path& path) {
#if defined(__linux__)
  const bool only_a_label = getxattr(path.c_str(), "security.selinux", nullptr, 0) > 0;
  return listxattr(path.c_str(), nullptr, 0) >
         (only_a_label ? ssize_t{sizeof "security.selinux"} : 0);
#else
  return false;
#endif
}

// Copies the bytes [first, last) of one file to the same place in another.
bool copy_bytes(int from, int to, off_t first, off_t last) {
  if (first >= last) return true;
  if (lseek(from, first, SEEK_SET) < 0 || lseek(to, first, SEEK_SET) < 0) return false;
  std::array<char, block_size> block{};
  for (auto left = static_cast<std::size_t>(last - first); left != 0;) {
    const std::ptrdiff_t size = read_some(from, block.data(), std::min(block.size(), left));
    if (size <= 0 || !write_all(to, {block.data(), static_cast<std::size_t>(size)})) return false;
    left -= static_cast<std::size_t>(size);
  }
  return true;
}

}  // namespace

signals_blocked::signals_blocked() {
  sigset_t held;
  sigemptyset(&held);
  for (const int signal : endings) sigaddset(&held, signal);
  sigprocmask(SIG_BLOCK, &held, &before_);
}

signals_blocked::~signals_blocked() { sigprocmask(SIG_SETMASK, &before_, nullptr); }

replacement::replacement(fs::path target) : target_{std::move(target)} {
  for (const int signal : endings) {
    // A signal that was being ignored, as under nohup, stays ignored.
    if (std::signal(signal, die_cleanly) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  struct stat old{};
  exists_ = stat(target_.c_str(), &old) == 0;
  if (!open_in(target_.parent_path())) {
    // A file can be writable in a folder that is not.
    renames_ = false;
    if (exists_) open_in(fs::temp_directory_path());
    return;
  }
  if (!exists_) return;
#if defined(__linux__)
  // Remove the access control list that the new file may have inherited from its folder.
  fremovexattr(descriptor_, "system.posix_acl_access");
#endif
  renames_ = old.st_nlink == 1 && !has_attributes(target_) && !has_attributes(unfinished.data()) &&
             fchown(descriptor_, old.st_uid, old.st_gid) == 0;
  // Some file systems have no permissions to set.
  if (renames_) fchmod(descriptor_, old.st_mode & 07777);
}

replacement::~replacement() {
  if (descriptor_ >= 0) close(descriptor_);
  remove_unfinished();
}

// A new file is made as the shell would make it, so the umask or the folder's default ACL decides.
bool replacement::open_in(const fs::path& folder) {
  const signals_blocked until_it_is_known;
  std::string name;
  std::random_device random;
  do {
    name = folder / (".twisted-" + std::to_string(random()));
    descriptor_ = open(name.c_str(), O_RDWR | O_CREAT | O_EXCL, exists_ ? 0600 : 0666);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ < 0) return false;
  unfinished.at(name.copy(unfinished.data(), unfinished.size() - 1)) = 0;
  return true;
}

bool replacement::commit() {
  if (fsync(descriptor_) != 0) return false;
  const signals_blocked until_it_is_done;
  if (renames_ && std::rename(unfinished.data(), target_.c_str()) == 0) {
    unfinished[0] = 0;
    return true;
  }
  // The rename also fails if the target is a mount point.
  return exists_ && copy_into_target();
}

bool replacement::copy_into_target() const {
  const int target = open(target_.c_str(), O_WRONLY);
  struct stat old{};
  struct stat made{};
  if (target < 0 || fstat(target, &old) != 0 || fstat(descriptor_, &made) != 0) return false;
  // The part beyond the old end is written first. If the disk is full, that can still be undone.
  if (!copy_bytes(descriptor_, target, old.st_size, made.st_size) || fsync(target) != 0) {
    const int cause = errno;
    if (ftruncate(target, old.st_size) == 0) errno = cause;
    return false;
  }
  if (copy_bytes(descriptor_, target, 0, std::min(old.st_size, made.st_size)) &&
      ftruncate(target, made.st_size) == 0 && fsync(target) == 0 && close(target) == 0) {
    return true;
  }
  const std::string kept = unfinished.data();
  unfinished[0] = 0;
  throw failure{"cannot write " + target_.string() + ": " + std::strerror(errno) +
                "; the whole output is in " + kept};
}

}  // namespace cli
