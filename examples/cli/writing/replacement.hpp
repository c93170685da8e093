#pragma once

#include <csignal>
#include <filesystem>

namespace cli {

/// Holds back the signals that would end the program, for as long as it lives.
class undisturbed {
 public:
  undisturbed();
  undisturbed(const undisturbed&) = delete;
  undisturbed& operator=(const undisturbed&) = delete;
  ~undisturbed();

 private:
  sigset_t before_{};
};

/// A temporary file that takes the place of another once it is whole. Until then a failure or a
/// signal leaves that other as it was. There can be one at a time. A failure sets errno.
class replacement {
 public:
  explicit replacement(std::filesystem::path target);
  replacement(const replacement&) = delete;
  replacement& operator=(const replacement&) = delete;
  ~replacement();

  /// Where to write; negative if the temporary file could not be made.
  [[nodiscard]] int descriptor() const { return descriptor_; }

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
