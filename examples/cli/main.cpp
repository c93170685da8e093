// The `twisted` program: its arguments, and how it ends.

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <sstream>

#include "commands/commands.hpp"
#include "descriptor.hpp"
#include "failure.hpp"

namespace {

// Numbers are taken as text, because CLI11 would read 010 as 8, and -1 as a very large count.
struct arguments {
  std::string order = cli::all_orders().front().name;
  std::string path;
  std::string input;
  std::string folder;
  std::string format = "text";
  std::string n;
  std::string count;
  std::vector<std::string> items;
  cli::list_options list;
  cli::emit_options emit;
  bool is_signed = false;
  bool gray = false;
  bool nearest = false;
};

// Declares a command, with those of the shared options that it takes.
CLI::App& add_command(CLI::App& app, const char* name, const char* what, arguments& given) {
  CLI::App& command = *app.add_subcommand(name, what);
  command.add_option("-o,--output", given.path, "Write this file, whole or not at all")
      ->type_name("FILE");
  if (command.get_name() == "convert" || command.get_name().ends_with("rank")) {
    command.add_option("-i,--input", given.input, "Read this file, not standard input")
        ->type_name("FILE");
  }
  if (command.get_name() == "ruler" || command.get_name() == "convert") return command;

  std::vector<std::string> names;
  for (const cli::any_order& order : cli::all_orders()) names.emplace_back(order.name);
  command.add_option("--order", given.order, "The order")
      ->check(CLI::IsMember(names))
      ->capture_default_str();
  if (command.get_name() != "rank") {
    command.add_option("n", given.n, "The number of symbols, up to 127")
        ->type_name("NUMBER")
        ->required();
  }
  return command;
}

void declare(CLI::App& app, arguments& given) {
  app.set_version_flag("--version", "twisted " TWISTED_VERSION);
  app.require_subcommand(0, 1);

  CLI::App& list = add_command(app, "list", "List an order, an entry to a line", given);
  list.add_option("--format", given.list.format, "How to write it")
      ->check(CLI::IsMember({"text", "csv", "jsonl"}))
      ->capture_default_str();
  list.add_option("--from", given.list.from, "Start at this rank, counted from 0")
      ->type_name("RANK");
  list.add_option("--count", given.count, "Stop after this many entries")->type_name("NUMBER");
  list.add_flag("--changes", given.list.changes, "Add the move that leads on from each entry");

  // Entries are not declared as arguments, but collected from what is left over. Otherwise CLI11
  // would take -X+Y for an option, and would split [1, 2].
  CLI::App& rank = add_command(app, "rank", "Give the rank of each entry", given);
  rank.allow_extras()->footer(
      "Entries, such as \"1 -3 2\" or +X-Z+Y, are arguments, or lines of the input.");
  rank.add_option("-n", given.n, "Refuse an entry that does not have this many symbols")
      ->type_name("NUMBER");

  add_command(app, "unrank", "Give the entry at each rank", given)
      .add_option("ranks", given.items, "Ranks from 0; without any, lines of the input")
      ->type_name("RANK");

  CLI::App& ruler = add_command(app, "ruler", "List a ruler sequence", given);
  ruler.add_option("bases", given.items, "The bases, fastest first")->type_name("NUMBER");
  ruler.add_flag("--signed", given.is_signed, "The signed sequence");
  ruler.add_flag("--gray", given.gray, "The mixed-radix Gray code that it describes")
      ->excludes("--signed");

  CLI::App& emit = add_command(app, "emit", "Write an order as a C99 header", given);
  emit.add_option("--name", given.emit.name, "The prefix of the names in it")
      ->capture_default_str();
  emit.add_flag("--packed", given.emit.packed, "Use the fewest whole bits per symbol");
  emit.add_flag("--progmem", given.emit.progmem, "Put the table in an AVR's PROGMEM");
  emit.add_flag("--rotations", given.emit.rotations,
                "Keep only the entries that are not mirror images");
  emit.add_flag("--twists,--changes", given.emit.twists,
                "Add the twist that leads on from each entry")
      ->excludes("--rotations");
  emit.add_flag("--apply", given.emit.apply,
                "Add a function that applies an entry to int16_t samples");
  emit.add_option("--arduino", given.folder,
                  "Write this folder as an Arduino library, with a sketch")
      ->type_name("FOLDER")
      ->excludes("--output");

  CLI::App& convert = add_command(app, "convert", "Give a sensor's mounting in every form", given);
  convert.allow_extras()->footer(
      "A mounting is symbols (1 -3 2), axes (+X-Z+Y), a matrix ('1, 0, 0; 0, 0, -1; 0, 1, 0') or a "
      "rank (22).");
  convert.add_flag("--nearest", given.nearest,
                   "Take the mounting that is nearest to a measured matrix");
  convert.add_option("--format", given.format, "How to write it")
      ->check(CLI::IsMember({"text", "json"}))
      ->capture_default_str();

  add_command(app, "draw", "Draw an order as ribbons, in SVG", given);
}

std::vector<std::string> left_over(const CLI::App& command) {
  std::vector<std::string> words = command.remaining();
  for (const std::string& word : words) {
    if (word.starts_with("--")) throw cli::failure{command.get_name() + " has no option " + word};
  }
  return words;
}

cli::ruler_form ruler_form_of(const arguments& given) {
  if (given.gray) return cli::ruler_form::gray_code;
  return given.is_signed ? cli::ruler_form::signed_terms : cli::ruler_form::unsigned_terms;
}

void run(const CLI::App& command, arguments given, cli::output& out) {
  const std::string& name = command.get_name();
  const auto orders = cli::all_orders();
  const cli::any_order& order = *std::find_if(
      orders.begin(), orders.end(), [&](const cli::any_order& o) { return o.name == given.order; });
  const auto n = [&] { return cli::read_argument(given.n, "n", 0, twisted::max_size); };

  if (name == "list") {
    if (command.count("--count") > 0) {
      given.list.count = cli::read_argument(given.count, "--count", 0, given.list.count);
    }
    cli::list(order, n(), given.list, out);
  } else if (name == "convert") {
    cli::convert({left_over(command), given.input}, given.nearest, given.format == "json", out);
  } else if (name == "rank") {
    cli::rank(order, command.count("-n") > 0 ? std::optional{n()} : std::nullopt,
              {left_over(command), given.input}, out);
  } else if (name == "unrank") {
    cli::unrank(order, n(), {given.items, given.input}, out);
  } else if (name == "ruler") {
    cli::ruler(given.items, ruler_form_of(given), out);
  } else if (name == "emit" && command.count("--arduino") > 0) {
    cli::emit_arduino(order, n(), given.emit, given.folder);
  } else if (name == "emit") {
    cli::emit(order, n(), given.emit, out);
  } else {
    cli::draw(order, n(), out);
  }
}

// The exit statuses for a bad value or a failed read or write, and for a bad command line.
constexpr int status_failure = 1;
constexpr int status_usage = 2;

int complain(const char* cause, int status) {
  cli::note(cause);
  return status;
}

}  // namespace

int main(int argc, char** argv) try {
  cli::reserve_standard_descriptors();
  CLI::App app{"Signed permutations, each one twist from the last, and the orders related to them.",
               "twisted"};
  arguments given;
  declare(app, given);
  // Users may put `--` before entries that begin with a minus. CLI11 would end the command there.
  if (argc > 1 && (std::string_view{argv[1]} == "rank" || std::string_view{argv[1]} == "convert")) {
    argc = static_cast<int>(std::remove(argv, argv + argc, std::string_view{"--"}) - argv);
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    cli::output out{""};
    out << text.str();
    out.commit();
    return 0;
  }
  if (app.get_subcommands().empty()) {
    std::fputs(app.help().c_str(), stderr);
    return status_usage;
  }
  cli::output out{given.path};
  try {
    run(*app.get_subcommands().front(), given, out);
  } catch (const cli::failure&) {
    out.flush();  // The answers before a bad line still stand. A file is dropped regardless.
    throw;
  }
  out.commit();
  return 0;
} catch (const cli::reader_left&) {
  return 0;
} catch (const CLI::ParseError& error) {
  return complain(error.what(), status_usage);
} catch (const std::exception& error) {
  return complain(error.what(), status_failure);
}
