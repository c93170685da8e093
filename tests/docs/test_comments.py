"""Every public name has a comment that stands alone, and the examples in those comments are true."""

import re
import textwrap

from support.names import INCLUDE, declarations
from support.scratch import ScratchTest
from support.shell import WARNINGS, run
from support.toolchain import COMMAND

PUBLIC = [each for header in sorted(INCLUDE.rglob("*.hpp")) for each in declarations(header.read_text())]

PREAMBLE = """
#undef NDEBUG
#include <algorithm>
#include <cassert>
#include <random>
#include <twisted/find_orbits.hpp>
#include <twisted/greedy.hpp>
#include <twisted/hana.hpp>
#include <twisted/io.hpp>
#include <twisted/parallel.hpp>
#include <twisted/symmetry.hpp>
namespace hana = boost::hana;
using namespace twisted;
"""


def lacking(found):
    """The names whose comment is missing, is not a sentence, or leans on the one before."""
    return [f"{each.owner}::{each.name}".lstrip(":") for each in found
            if len(each.comment.split()) < 4 or "." not in each.comment or re.match(r"(The same|Likewise|As above)\b", each.comment)]


def examples_in(comment):
    """An example is a paragraph that is indented by four spaces."""
    return [textwrap.dedent(paragraph) for paragraph in comment.split("\n\n") if paragraph.startswith("    ")]


class Comments(ScratchTest):
    maxDiff = None

    def test_every_public_name_has_one(self):
        self.assertGreater(len(PUBLIC), 400)
        self.assertEqual(lacking(PUBLIC), [])

    def test_a_name_without_one_would_be_seen(self):
        header = textwrap.dedent("""
            namespace twisted {
            namespace detail {
            inline int hidden;
            }  // namespace detail
            /// Returns something that is documented.
            int fine();
            // A plain comment is not shown as documentation.
            template <class T, int N = 3>
              requires(N < 4 &&
                       sizeof(T) > 1)
            [[nodiscard]] constexpr auto function(T value) noexcept {
              return value;
            }
            /// The same for another type.
            int fine(long);
            /// A class with a comment of its own.
            class box {
              int private_by_default_;
             public:
              using value_type = int;
              box() : size{0} {}
              int size;
              friend bool operator==(box, box) = default;
             private:
              void helper();
            };
            /// An enumeration with a comment.
            enum class side {
              left,
              /// The side that has a comment.
              right
            };
            template <int N>
            inline constexpr auto variable = N;
            template <class T>
            concept small = sizeof(T) == 1;
            }  // namespace twisted
            """)
        self.assertEqual(lacking(declarations(header)),
                         ["function", "fine", "box::value_type", "box::box", "box::size", "box::operator==", "side::left", "variable", "small"])

    def test_the_main_names_have_an_example(self):
        shown = {each.name for each in PUBLIC if examples_in(each.comment)}
        main = {"signed_permutation", "twist", "apply", "operator*", "inverse", "table", "changes", "generator", "view", "for_each", "rank", "unrank",
                "signed_ruler_table", "tabulate", "holds_for_all", "assert_for_all", "packed_table", "parse", "cycle_type", "orbits"}
        self.assertEqual(main - shown, set())

    def test_the_examples_are_true(self):
        examples = [example for each in PUBLIC for example in examples_in(each.comment)]
        self.assertEqual([example for example in examples if "assert(" not in example], [])
        source = self.folder / "examples.cpp"
        source.write_text(PREAMBLE + "".join(f"void example_{k}() {{\n{example}\n}}\n" for k, example in enumerate(examples)) +
                          "int main() {\n" + "".join(f"example_{k}();\n" for k in range(len(examples))) + "}\n")
        run(*COMMAND, *WARNINGS, "-DTWISTED_NO_FMT", "-pthread", source, "-o", self.folder / "examples")
        run(self.folder / "examples")
