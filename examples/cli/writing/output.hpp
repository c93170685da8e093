#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "writing/replacement.hpp"

namespace cli {

/// Standard output, or a file that appears whole or not at all. It holds one buffer, however much
/// is written. POSIX only.
class output {
 public:
  /// An empty path or "-" is standard output.
  explicit output(const std::string& path);
  output(const output&) = delete;
  output& operator=(const output&) = delete;
  ~output();

  /// Says that `records` records will follow, each of at least `least_bytes`. It fails at once if
  /// the disk cannot hold them.
  void expect(std::uint64_t records, std::uint64_t least_bytes);

  output& operator<<(std::string_view text);
  /// Counts a record towards the progress shown.
  void end_record() { ++done_; }
  /// Ends a record that is one line.
  void end_line() {
    *this << "\n";
    end_record();
  }

  void flush();
  /// Flushes, and puts the file in place. Without this call the file is left as it was.
  void commit();

 private:
  void open_path(const std::string& path);
  [[noreturn]] void fail() const;
  void show_progress();
  void clear_progress();

  std::string name_ = "standard output";
  std::optional<replacement> file_;  // empty if the writing is direct
  int descriptor_ = 1;
  bool to_file_ = false;
  std::string buffer_;
  std::uint64_t done_ = 0;
  std::uint64_t expected_ = 0;
  bool showing_ = false;
  std::chrono::steady_clock::time_point shown_ = std::chrono::steady_clock::now();
};

}  // namespace cli
