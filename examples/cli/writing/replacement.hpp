#pragma once

#include <csignal>
#include <filesystem>

namespace cli {

/// Blocks the signals that would end the program, for as long as this object exists.
class signals_blocked {
 public:
  signals_blocked();
  signals_blocked(const signals_blocked&) = delete;
  signals_blocked& operator=(const signals_blocked&) = delete;
  ~signals_blocked();

 private:
  sigset_t before_{};
};

/// A temporary file that replaces a target once it is complete. Until then, a failure or a signal
/// leaves the target as it was. Only one may exist at a time. A failure sets errno.
class replacement {
 public:
  explicit replacement(std::filesystem::path target);
  replacement(const replacement&) = delete;
  replacement& operator=(const replacement&) = delete;
  ~replacement();

  /// Where to write; negative if the temporary file could not be made.
  [[nodiscard]] int descriptor() const { return descriptor_; }

  /// Puts the finished file in place of the target, and returns whether that worked.
  [[nodiscard]] bool commit();

 private:
  bool open_in(const std::filesystem::path& folder);
  [[nodiscard]] bool copy_into_target() const;

  std::filesystem::path target_;
  int descriptor_ = -1;
  bool exists_ = false;
  bool renames_ = true;
};

}  // namespace cli
