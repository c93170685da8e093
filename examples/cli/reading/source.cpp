#include "reading/source.hpp"

#include <fcntl.h>
#include <iconv.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <utility>

#include "descriptor.hpp"
#include "failure.hpp"
#include "reading/matrix_lines.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8 = "UTF-8";

// Guesses the encoding from a byte-order mark, or else from zero bytes, which UTF-8 text never has.
// Returns nothing if more input is needed to tell.
std::string_view encoding_of(std::string_view start, bool ended) {
  constexpr std::size_t widest_character = 4;
  const bool marked = start.starts_with('\xFF') || start.starts_with('\xFE');
  // In UTF-16, one of the first four characters is surely ASCII. A later zero byte is damage.
  const std::size_t zero = start.substr(0, 8).find('\0');
  const bool wide = marked || zero != std::string_view::npos;
  const bool whole_line = start.size() >= 2 && (start.ends_with('\n') || start.ends_with('\r'));
  if (!ended && start.size() < widest_character && (wide || !whole_line)) return {};
  if (start.starts_with("\0\0"sv)) return "UTF-32BE";
  if (start.size() >= widest_character && start.substr(2, 2) == "\0\0"sv) return "UTF-32LE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (zero == std::string_view::npos) return utf8;
  return zero % 2 == 0 ? "UTF-16BE" : "UTF-16LE";
}

struct decoded {
  std::string text;  // in UTF-8
  int error = 0;     // EINVAL if a character is still incomplete, or another errno for damage
};

// Decodes as much of `pending` as it can, and removes that from it.
decoded decode(std::string& pending, const std::string& encoding) {
  if (encoding == utf8) return {std::exchange(pending, {})};
  // These encodings carry no state from one character to the next, so a new converter will do.
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw failure{"this system cannot read " + encoding + "; save the input as UTF-8"};
  std::string text(2 * pending.size(), '\0');
  char* in = pending.data();
  char* out = text.data();
  std::size_t left = pending.size();
  std::size_t room = text.size();
  const int error = iconv(converter, &in, &left, &out, &room) == ~std::size_t{0} ? errno : 0;
  iconv_close(converter);
  pending.erase(0, pending.size() - left);
  text.resize(text.size() - room);
  return {text, error};
}

// Whether the input so far could be a device tree's compiled matrix. That is nine short strings,
// each ending in a zero byte, and can be told from UTF-16 only once all of it has been read.
bool may_be_compiled_matrix(std::string_view start) {
  constexpr std::size_t longest_matrix = 1024;
  return start.size() < longest_matrix && start.find_first_of("\r\n") == std::string_view::npos;
}

// encoding_of(), except that a compiled matrix is first turned into text.
std::string_view settle_encoding(std::string& start, bool ended, bool allows_compiled_matrix) {
  if (allows_compiled_matrix && may_be_compiled_matrix(start)) {
    if (!ended) return {};
    if (has_nine_entries(start)) std::ranges::replace(start, '\0', ' ');
  }
  return encoding_of(start, ended);
}

}  // namespace

void for_each_line(const std::string& path, bool allows_compiled_matrix,
                   const std::function<void()>& before_waiting, const line_visitor& use) {
  const bool standard = path.empty() || path == "-";
  const std::string name = standard ? "standard input" : path;
  const auto fail_to_read = [&] {
    throw failure{"cannot read " + name + ": " + std::strerror(errno)};
  };
  const std::optional<int> held = standard ? STDIN_FILENO : follow(path).descriptor;
  const int descriptor = held ? *held : open(path.c_str(), O_RDONLY);
  if (descriptor < 0) fail_to_read();

  line_splitter lines{use};
  std::string pending;  // bytes that have been read, but not yet decoded
  std::string encoding;
  std::array<char, block_size> block{};
  for (bool ended = false; !ended;) {
    before_waiting();
    const std::ptrdiff_t size = read_some(descriptor, block.data(), block.size());
    if (size < 0) fail_to_read();
    ended = size == 0;
    pending.append(block.data(), static_cast<std::size_t>(size));
    if (encoding.empty()) encoding = settle_encoding(pending, ended, allows_compiled_matrix);
    if (encoding.empty()) continue;

    const auto [text, error] = decode(pending, encoding);
    for (const char c : text) lines.add(c);
    if (error != 0 && (error != EINVAL || ended))
      lines.fail("the input began as " + encoding + ", but is cut short or damaged");
  }
  lines.finish();
}

}  // namespace cli
