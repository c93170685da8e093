#include "reading/source.hpp"

#include <fcntl.h>
#include <iconv.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <memory>
#include <utility>

#include "descriptor.hpp"
#include "failure.hpp"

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

class decoder {
 public:
  // The UTF-8 for as much as can be decoded so far.
  std::string feed(std::string_view bytes) {
    pending_ += bytes;
    const bool ended = bytes.empty();
    if (encoding_.empty()) encoding_ = encoding_of(pending_, ended);
    if (encoding_.empty()) return {};
    if (encoding_ == utf8) return std::exchange(pending_, {});
    if (!converter_) open_converter();

    std::string text(2 * pending_.size(), '\0');
    char* in = pending_.data();
    char* out = text.data();
    std::size_t left = pending_.size();
    std::size_t room = text.size();
    const bool stopped = iconv(converter_.get(), &in, &left, &out, &room) == ~std::size_t{0};
    damaged_ = stopped && (errno != EINVAL || ended);
    pending_.erase(0, pending_.size() - left);
    text.resize(text.size() - room);
    return text;
  }

  // Whether what follows the text so far cannot be decoded.
  [[nodiscard]] bool damaged() const { return damaged_; }
  [[nodiscard]] std::string encoding() const { return std::string{encoding_}; }

 private:
  void open_converter() {
    iconv_t opened = iconv_open("UTF-8", encoding().c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
      throw failure{"this system cannot read " + encoding() + "; save the input as UTF-8"};
    }
    converter_.reset(opened);
  }

  std::string pending_;
  std::string_view encoding_;
  std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter_{nullptr,
                                                                               iconv_close};
  bool damaged_ = false;
};

}  // namespace

void for_each_line(const std::string& path, const std::function<void()>& before_waiting,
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
  decoder decoding;
  std::array<char, 1 << 16> block{};
  char before = 0;
  for (std::ptrdiff_t size = 1; size != 0;) {
    before_waiting();
    size = read_some(descriptor, block.data(), block.size());
    if (size < 0) fail_to_read();
    for (const char c : decoding.feed({block.data(), static_cast<std::size_t>(size)})) {
      if (c == '\0') fail("it has a zero byte, so the input is not text, or mixes two encodings");
      if (c != '\n' && c != '\r') line.push_back(c);
      if (line.size() > longest_line) fail("it is longer than 65,536 bytes");
      if (c == '\r' || (c == '\n' && before != '\r')) use(number++, std::exchange(line, {}));
      before = c;
    }
    if (decoding.damaged())
      fail("the input began as " + decoding.encoding() + ", but is cut short or damaged");
  }
  if (!line.empty()) use(number, line);
}

}  // namespace cli
