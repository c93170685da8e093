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

constexpr std::size_t longest_line = 65'536;
constexpr std::string_view utf8 = "UTF-8";

// From the byte-order mark or else from the zeros, which UTF-8 text never has. Empty if it is too
// soon to tell.
std::string_view encoding_of(std::string_view start, bool ended) {
  const bool marked = start.starts_with('\xFF') || start.starts_with('\xFE');
  const std::size_t zero = start.substr(0, 64).find('\0');
  const bool wide = marked || zero != std::string_view::npos;
  const bool whole_line = start.size() >= 2 && (start.ends_with('\n') || start.ends_with('\r'));
  if (!ended && start.size() < 4 && (wide || !whole_line)) return {};
  if (start.starts_with("\0\0"sv)) return "UTF-32BE";
  if (start.size() >= 4 && start.substr(2, 2) == "\0\0"sv) return "UTF-32LE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  // Past the first few characters, a zero is damage.
  if (zero > 7) return utf8;
  return zero % 2 == 0 ? "UTF-16BE" : "UTF-16LE";
}

// Takes from `pending` as much as can be decoded so far, as UTF-8. Sets errno to 0 if that is all.
std::string decode(std::string& pending, const std::string& encoding) {
  errno = 0;
  if (encoding == utf8) return std::exchange(pending, {});
  // These encodings carry no state from one character to the next.
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw failure{"this system cannot read " + encoding + "; save the input as UTF-8"};
  std::string text(2 * pending.size(), '\0');
  char* in = pending.data();
  char* out = text.data();
  std::size_t left = pending.size();
  std::size_t room = text.size();
  const int fault = iconv(converter, &in, &left, &out, &room) == ~std::size_t{0} ? errno : 0;
  iconv_close(converter);
  pending.erase(0, pending.size() - left);
  text.resize(text.size() - room);
  errno = fault;
  return text;
}

// Whether a cell has begun with a quote that is still open.
bool ends_in_a_cell(std::string_view line) {
  const std::size_t quote = line.rfind('"');
  return std::ranges::count(line, '"') % 2 == 1 && !line.starts_with('#') &&
         (quote == 0 || ",;\t\""sv.find(line[quote - 1]) != std::string_view::npos);
}

}  // namespace

void for_each_line(const std::string& path, bool properties,
                   const std::function<void()>& before_waiting,
                   const std::function<void(std::size_t, std::string_view)>& use) {
  const bool standard = path.empty() || path == "-";
  const auto fail_to_read = [&] {
    throw failure{"cannot read " + (standard ? "standard input" : path) + ": " +
                  std::strerror(errno)};
  };
  const std::optional<int> held = standard ? STDIN_FILENO : follow(path).descriptor;
  const int descriptor = held ? *held : open(path.c_str(), O_RDONLY);
  if (descriptor < 0) fail_to_read();

  std::string line;
  std::size_t number = 1;
  const auto fail = [&](const std::string& cause) { throw failure{at_line(number, cause)}; };
  std::string pending;
  std::string encoding;
  std::array<char, 1 << 16> block{};
  char before = 0;
  for (std::ptrdiff_t size = 1, breaks = 1; size != 0;) {
    before_waiting();
    size = read_some(descriptor, block.data(), block.size());
    if (size < 0) fail_to_read();
    pending.append(block.data(), static_cast<std::size_t>(size));
    // A compiled matrix is strings that end in zeros, which only its end tells from UTF-16.
    if (properties && encoding.empty() && pending.size() < 1024 &&
        pending.find_first_of("\r\n") == std::string::npos) {
      if (size != 0) continue;
      if (has_nine_entries(pending)) std::ranges::replace(pending, '\0', ' ');
    }
    if (encoding.empty()) encoding = encoding_of(pending, size == 0);
    if (encoding.empty()) continue;
    const std::string text = decode(pending, encoding);
    const bool damaged = errno != 0 && (errno != EINVAL || size == 0);
    for (const char c : text) {
      if (c == '\0') fail("it has a zero byte, so the input is not text, or mixes two encodings");
      if (std::exchange(before, c) == '\r' && c == '\n') continue;
      const bool breaks_line = c == '\r' || c == '\n';
      if (breaks_line && !ends_in_a_cell(line)) {
        use(number, std::exchange(line, {}));
        number += static_cast<std::size_t>(std::exchange(breaks, 1));
      } else {
        line.push_back(breaks_line ? (++breaks, ' ') : c);
      }
      if (line.size() > longest_line) fail("it is longer than 65,536 bytes");
    }
    if (damaged) fail("the input began as " + encoding + ", but is cut short or damaged");
  }
  if (!line.empty()) use(number, line);
}

}  // namespace cli
