// Writes an emitted header as an Arduino library, with a sketch that lists its entries.

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "commands/commands.hpp"
#include "failure.hpp"
#include "reading/text.hpp"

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
  for (uint32_t rank = 0; @_get(rank, entry); ++rank) {
    Serial.print(rank);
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

// A folder that is removed, with all that is in it, unless it has been renamed.
class unfinished_folder {
 public:
  explicit unfinished_folder(const fs::path& beside) {
    std::string name = beside.parent_path() / ".twisted-XXXXXX";
    if (mkdtemp(name.data()) == nullptr)
      throw failure{"cannot write " + beside.string() + ": " + std::strerror(errno)};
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

void write_named(const fs::path& path, const std::string& name,
                 std::initializer_list<std::string_view> parts) {
  output out{path};
  for (const std::string_view part : parts) {
    for (const char c : part)
      out << (c == '@' ? name : c == '$' ? upper_case(name) : std::string{c});
  }
  out.commit();
}

}  // namespace

void emit_arduino(const any_order& order, std::size_t n, emit_options options,
                  const std::string& folder) {
  const std::string& name = options.name;
  check_name(name);
  // The sketch's name is five characters longer, and has the same limit of 63.
  if (name[0] == '_' || name.size() > 58 || lower_case(name).starts_with("arduino")) {
    throw failure{
        "an Arduino library's --name begins with a letter, but not with Arduino, and has at most "
        "58 characters"};
  }
  fs::path target = fs::path{folder}.lexically_normal();
  if (!target.has_filename()) target = target.parent_path();
  if (target.empty()) throw failure{"--arduino needs the name of a folder"};
  if (fs::exists(fs::symlink_status(target)) &&
      !(fs::is_directory(fs::symlink_status(target)) && fs::is_empty(target) && target != ".")) {
    throw failure{"cannot write " + folder +
                  ": it exists already; remove it, or name a new folder"};
  }

  const undisturbed until_it_is_done;
  const unfinished_folder scratch{target};
  const fs::path library = scratch.path() / "library";
  const fs::path sketch = library / "examples" / (name + "_list");
  fs::create_directories(library / "src");
  fs::create_directories(sketch);
  options.arduino = options.progmem = true;
  {
    output header{library / "src" / (name + ".h")};
    emit(order, n, options, header);
    header.commit();
  }
  write_named(library / "library.properties", name, {properties});
  write_named(library / "library.json", name, {manifest});
  write_named(sketch / (name + "_list.ino"), name,
              {sketch_start, options.apply ? sketch_samples : "", sketch_end});
  fs::rename(library, target);
}

}  // namespace cli
