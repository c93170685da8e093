"""Headers depend only on the layers above them, and cost nothing unasked."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from support.shell import ROOT, WARNINGS
from support.toolchain import IS_GCC, compile_

INCLUDE = ROOT / "include"
LAYERS = ["platform", "core", "text", "group", "ruler", "orders", "generate", "compile_time", "embedded"]
FRAGMENTS = "prologue", "epilogue", "set_macros_aside", "hand_macros_back"
HEADERS = sorted(path.relative_to(INCLUDE) for path in INCLUDE.rglob("*.hpp") if path.stem not in FRAGMENTS)


def code_of(header):
    return [line for line in (INCLUDE / header).read_text().splitlines() if line and not line.startswith(("//", "#pragma once"))]


class Headers(unittest.TestCase):
    def test_just_the_documented_headers_have_the_prologue_and_the_epilogue(self):
        documented = {Path(name) for name in re.findall(r"^\| \[?`<(twisted/\w+\.hpp)>`", (ROOT / "docs/reference.md").read_text(), re.M)}
        self.assertEqual(len(documented), 9)
        self.assertEqual({header for header in HEADERS if re.search(r"(pro|epi)logue.hpp>", (INCLUDE / header).read_text())}, documented)
        for header in documented:
            first, *_, last = code_of(header)
            self.assertEqual((first, last), ("#include <twisted/platform/prologue.hpp>", "#include <twisted/platform/epilogue.hpp>"), header)

    def test_the_prologue_gives_the_version(self):
        source = "#include <twisted/table.hpp>\nTWISTED_VERSION_MAJOR TWISTED_VERSION_MINOR TWISTED_VERSION_PATCH"
        self.assertEqual(compile_("-E", "-P", source=source).stdout.split()[-3:], ["2", "0", "0"])

    def test_an_older_standard_gets_one_error(self):
        for header in "twisted", "hana", "greedy", "io", "parallel", "table":
            said = compile_("-fsyntax-only", "-std=gnu++17", source=f"#include <twisted/{header}.hpp>\ntwisted::twist t;").stderr
            self.assertEqual(len(re.findall(r"error: ", said)), 1, said)
            self.assertRegex(said, r"error: .*needs C\+\+20")

    def test_a_users_globals_draw_no_warning(self):
        source = """
            int x, size, origin, p;
            #include <twisted/greedy.hpp>
            #include <twisted/hana.hpp>
            #include <twisted/io.hpp>
            #include <twisted/symmetry.hpp>
            int n, g, k, entry, rows, states;
            constexpr std::array twists{twisted::twist{0, 1}};
            static_assert(twisted::holds_for_all<4>([](const auto& q) { return q[0] != 0; }));
            static_assert(twisted::greedy(twisted::meta::to_permutation(twisted::table<1>[0]), twists, 2, 2).complete());
            bool walk() { return twisted::generator<9>{}.next(); }
            """
        self.assertEqual(compile_("-fsyntax-only", *WARNINGS, source=source).stderr, "")
        shadowing = source + "int own(int n) { return n; }"
        self.assertIn("shadow", compile_("-fsyntax-only", *WARNINGS, source=shadowing).stderr)

    def test_volatile_registers_draw_no_warning(self):
        source = """
            #include <twisted/twisted.hpp>
            volatile short registers[3];
            void remap(const twisted::signed_permutation<3>& p) { twisted::apply(p, std::span{registers}); }
            void move(auto... moves) { (twisted::apply(moves, std::span{registers}), ...); }
            void moves() {
              using namespace twisted;
              move(signed_permutation<>{}, twist{0, 2}, reversal{0, 2}, prefix_rotation{2, true}, coxeter_move{0}, digit_step{0, 1}, suffix_complement{1});
            }"""
        self.assertEqual(compile_("-fsyntax-only", *WARNINGS, source=source).stderr, "")

    def test_a_callable_may_take_any_integer_type(self):
        source = """
            #include <twisted/symmetry.hpp>
            static_assert(twisted::tabulate<256>([](int k) { return k; })[9] == 9 && twisted::tabulate<256>([](std::uint8_t k) { return k; })[9] == 9);
            static_assert(twisted::orbits<1, 4>(twisted::on_masks([](const auto& p, int k) { return p[0] > 0 ? k : 1 - k; })).count == 3);
            """
        self.assertEqual(compile_("-fsyntax-only", *WARNINGS, "-Wsign-conversion", source=source).stderr, "")

    def test_stricter_warnings_find_nothing_in_a_users_program(self):
        stricter = ["-Wsign-conversion", "-Wold-style-cast", "-Wcast-qual", "-Wundef", "-Wdouble-promotion", *(["-Wuseless-cast", "-Wctor-dtor-privacy"] if IS_GCC else [])]
        source = "".join(f"#include <twisted/{name}.hpp>\n" for name in ("greedy", "io", "symmetry")) + (ROOT / "tests/portability/third_front_end.cpp").read_text()
        self.assertEqual(compile_("-fsyntax-only", "-DTWISTED_NO_FMT", *WARNINGS, *stricter, source=source).stderr, "")

    def test_the_light_header_gives_the_default_order_alone(self):
        source = """
            #include <twisted/table.hpp>
            static_assert(twisted::table<3>[22] == twisted::signed_permutation{1, -3, 2} && twisted::table<4>[383][0] == -1);
            static_assert(twisted::changes<2>[0] == twisted::twist{0, 2} && twisted::changes<4>[383] == twisted::twist{0, 1});
            """
        self.assertEqual(compile_("-fsyntax-only", *WARNINGS, source=source).stderr, "")
        ours = [Path(name) for name in compile_("-M", source=source).stdout.split() if name.startswith(str(INCLUDE))]
        self.assertIn(INCLUDE / "twisted/table.hpp", ours)
        for header in ours:
            self.assertNotRegex(header.read_text(), r"#include <(span|optional|.*/engine.hpp|.*/ranks/.*)>")
        later = "#include <twisted/twisted.hpp>\nstatic_assert(twisted::table<3, twisted::orders::zaks>.size() == 6);"
        self.assertEqual(compile_("-fsyntax-only", source=source + later).stderr, "")

    def test_includes_point_upwards(self):
        for header in HEADERS:
            if header.parts[1] not in LAYERS[1:]:
                continue
            allowed = tuple(f"twisted/{layer}/" for layer in LAYERS[: LAYERS.index(header.parts[1]) + 1])
            if "twisted/generate/" in allowed:
                allowed += ("twisted/table.hpp",)  # The light header is part of that layer.
            for included in re.findall(r"^#include <(.+?)>", (INCLUDE / header).read_text(), re.M):
                if included not in ("span", "optional", "string_view"):
                    self.assertTrue(included.startswith(allowed), f"{header} includes {included}")

    def test_platform_includes_nothing_else_of_ours(self):
        for header in INCLUDE.glob("twisted/platform/*"):
            self.assertNotRegex(header.read_text(), r"#include <twisted/(?!platform/)")

    def test_a_table_that_nobody_names_is_not_made(self):
        # So low a limit on evaluation lets no table be computed.
        limit = "-fconstexpr-ops-limit=1500" if IS_GCC else "-fconstexpr-steps=300"
        include = "#include <twisted/twisted.hpp>\n"
        self.assertNotEqual(compile_("-fsyntax-only", limit, source=include + "auto& t = twisted::table<3>;").returncode, 0)
        with tempfile.TemporaryDirectory() as folder:
            self.assertEqual(compile_("-c", limit, "-o", f"{folder}/o", source=include).stderr, "")
            symbols = subprocess.run(["nm", "-C", f"{folder}/o"], capture_output=True, text=True, check=True)
        self.assertEqual(re.findall(r" \w twisted::(?!detail::|max_|apply|negate)\w+", symbols.stdout), [])

    def test_without_exceptions_a_broken_precondition_reaches_the_handler_and_then_traps(self):
        source = """
            #include <cstdio>
            #include <twisted/twisted.hpp>
            int main(int argc, char**) {
              if (argc > 1) twisted::set_precondition_handler([](const char* why) { std::fputs(why, stderr); });
              return twisted::unrank<3>(47 + argc)[0];
            }"""
        with tempfile.TemporaryDirectory() as folder:
            built = compile_("-fno-exceptions", "-fno-rtti", "-DNDEBUG", "-o", f"{folder}/p", source=source)
            self.assertEqual(built.stderr, "")
            for arguments, message in ([], ""), (["handler"], "twisted::unrank: the rank is negative or past the end"):
                ran = subprocess.run([f"{folder}/p", *arguments], capture_output=True, text=True, cwd=folder)
                self.assertLess(ran.returncode, 0)
                self.assertEqual(ran.stderr, message)
