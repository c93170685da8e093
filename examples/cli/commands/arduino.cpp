// Writes an emitted header as an Arduino library, with a sketch that lists its entries.

#include <unistd.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string.hpp>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "commands/commands.hpp"
#include "descriptor.hpp"
#include "failure.hpp"

namespace cli {
namespace {

namespace fs = std::filesystem;

// Each @ stands for the name, and each $ for it in capitals.
constexpr std::string_view properties = R"(name=@
version=1.0.0
author=twisted emit
maintainer=twisted emit
sentence=A table of permutations in flash.
paragraph=It is plain C99, and needs no other library.
category=Data Processing
url=https://arxiv.org/abs/2311.06974
architectures=*
includes=@.h
)";

constexpr std::string_view manifest = R"({
  "name": "@",
  "version": "1.0.0",
  "description": "A table of permutations in flash, written by twisted emit.",
  "keywords": ["permutation", "table"],
  "frameworks": ["arduino"],
  "platforms": ["*"],
  "headers": ["@.h"]
}
)";

constexpr std::string_view sketch_start = R"(// Prints each entry of the table on the serial port.

#include <@.h>

void setup() {
  Serial.begin(115200);
  int8_t entry[$_N];
  for (uint32_t index = 0; @_get(index, entry); ++index) {
    Serial.print(index);
    Serial.print(':');
    for (int i = 0; i < $_N; ++i) {
      Serial.print(' ');
      Serial.print((int)entry[i]);
    }
)";

constexpr std::string_view sketch_samples = R"(    int16_t sample[$_N];
    for (int i = 0; i < $_N; ++i) sample[i] = 100 * (i + 1);
    @_apply(entry, sample, sample);
    Serial.print(" gives");
    for (int i = 0; i < $_N; ++i) {
      Serial.print(' ');
      Serial.print(sample[i]);
    }
)";

constexpr std::string_view sketch_end = R"(    Serial.println();
  }
  Serial.println("done");
}

void loop() {}
)";

// Headers that Arduino's toolchain already has. A library of the same name would clash with them.
constexpr std::string_view taken_headers =
    " alloca assert complex ctype errno fcntl fenv float inttypes iso646 limits locale malloc math"
    " setjmp signal stdalign stdarg stdatomic stdbool stddef stdfix stdint stdio stdlib stdnoreturn"
    " string strings tgmath time uchar unistd unwind varargs wchar wctype binary new pins_arduino"
    " wiring_private Client HardwareSerial HardwareSerial_private IPAddress PluggableUSB Print"
    " Printable Server Stream USBAPI USBCore USBDesc Udp WCharacter WString ";

// Arduino allows 63 characters in a name, and the sketch's name adds "_list" to the library's.
constexpr std::size_t longest_name = 63 - 5;

// A temporary folder. It is removed on destruction, with whatever has not been moved out of it.
class unfinished_folder {
 public:
  unfinished_folder(const fs::path& within, const std::string& purpose) {
    std::string name = within / ".twisted-XXXXXX";
    if (mkdtemp(name.data()) == nullptr)
      throw failure{"cannot write " + purpose + ": " + std::strerror(errno)};
    path_ = name;
  }
  unfinished_folder(const unfinished_folder&) = delete;
  unfinished_folder& operator=(const unfinished_folder&) = delete;
  ~unfinished_folder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }

  [[nodiscard]] const fs::path& path() const { return path_; }

 private:
  fs::path path_;
};

// Writes a file from templates, with the library's name filled in.
void write_named(const fs::path& path, const std::string& name,
                 std::initializer_list<std::string_view> parts) {
  output out{path};
  for (const std::string_view part : parts) {
    for (const char c : part) {
      if (c == '@') {
        out << name;
      } else if (c == '$') {
        out << boost::to_upper_copy(name);
      } else {
        out << std::string{c};
      }
    }
  }
  out.commit();
}

void check_library_name(const std::string& name) {
  check_name(name);
  if (name[0] == '_' || name.size() > longest_name || boost::istarts_with(name, "arduino")) {
    throw failure{
        "an Arduino library's --name begins with a letter, but not with Arduino, and has at most "
        "58 characters"};
  }
  if (taken_headers.find(' ' + name + ' ') != std::string_view::npos)
    throw failure{"--name '" + name + "' cannot be built, for Arduino has a " + name +
                  ".h of its own"};
}

void check_folder_name(const std::string& name) {
  if (name.find_first_of(" \t\r\n\"\\") == std::string::npos) return;
  throw failure{
      "Arduino cannot build a library whose folder's name has a blank, a quote or a backslash, "
      "as " +
      shown(name) + " has"};
}

void write_library(const any_order& order, std::size_t n, emit_options options,
                   const fs::path& library) {
  const std::string& name = options.name;
  const fs::path sketch = library / "examples" / (name + "_list");
  fs::create_directories(library / "src");
  fs::create_directories(sketch);
  options.arduino = true;
  options.progmem = true;
  {
    output header{library / "src" / (name + ".h")};
    emit(order, n, options, header);
    header.commit();
  }
  write_named(library / "library.properties", name, {properties});
  write_named(library / "library.json", name, {manifest});
  write_named(sketch / (name + "_list.ino"), name,
              {sketch_start, options.apply ? sketch_samples : "", sketch_end});
}

// Moves the library's contents into an existing folder, which so keeps its owner and its mode. The
// manifest goes last. If any move fails, the earlier ones are taken back.
void move_contents(const fs::path& library, const fs::path& target) {
  const std::array parts{"src", "examples", "library.json", "library.properties"};
  try {
    for (const char* part : parts) fs::rename(library / part, target / part);
  } catch (const fs::filesystem_error&) {
    std::error_code ignored;
    for (const char* part : parts) {
      if (!fs::exists(library / part, ignored)) fs::rename(target / part, library / part, ignored);
    }
    throw;
  }
}

}  // namespace

void emit_arduino(const any_order& order, std::size_t n, const emit_options& options,
                  const std::string& folder) {
  check_library_name(options.name);
  if (folder.empty()) throw failure{"--arduino needs the name of a folder"};
  // Trailing slashes are dropped, but "/" itself is kept.
  const std::size_t length = std::max<std::size_t>(folder.find_last_not_of('/') + 1, 1);
  const fs::path target = follow(folder.substr(0, length)).path;
  const bool exists = fs::exists(fs::symlink_status(target));
  if (exists && !(fs::is_directory(target) && fs::is_empty(target)))
    throw failure{"cannot write " + folder +
                  ": it exists already; remove it, or name a new folder"};
  check_folder_name((exists ? fs::canonical(target) : target).filename());

  // The library is written in a temporary folder, and moved into place only when it is complete.
  const signals_blocked until_it_is_done;
  const unfinished_folder scratch{exists ? target : target.parent_path(), folder};
  const fs::path library = scratch.path() / "library";
  write_library(order, n, options, library);
  if (exists) {
    move_contents(library, target);
  } else {
    fs::rename(library, target);
  }
}

}  // namespace cli
