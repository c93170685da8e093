"""Each misuse fails to compile, with few errors and a short trace, and shows its rule first."""

import re
import unittest
from pathlib import Path

from support.toolchain import IS_GCC, compile_, precompiled, statements

SOURCE = Path(__file__).with_name("misuse.cpp")


class Misuse(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.flags = precompiled(cls, SOURCE.read_text(), "-DNDEBUG", "-DTWISTED_NO_FMT")

    def test_the_file_compiles_when_no_case_is_chosen(self):
        self.assertEqual(compile_(*self.flags, SOURCE).stderr, "")

    def test_a_compile_error_keeps_its_message_when_the_program_has_none(self):
        for call, rule in ("signed_permutation{1, 0}", "each symbol must be in 1..n"), ("count(-1)", "twisted::count: n must be in 0..127"):
            source = f"#include <twisted/twisted.hpp>\nconstexpr auto x = twisted::{call};"
            self.assertIn(rule, compile_("-fsyntax-only", "-DTWISTED_NO_MESSAGES", source=source).stderr)

    def test_each_case(self):
        text = SOURCE.read_text()
        cases = re.findall(r"^#(?:el)?if defined\((\w+)\)  // (.+)$", text, re.M)
        self.assertEqual(len(cases), text.count("if defined("))
        for macro, expected in cases:
            with self.subTest(macro):
                result = compile_(*self.flags, f"-D{macro}", SOURCE)
                self.assertNotEqual(result.returncode, 0)
                for part in expected.split(" && "):
                    self.assertIn(part, result.stderr)
                self.assertLessEqual(result.stderr.count("error: "), 2, result.stderr)
                # GCC begins a static_assert that has no constant with an error that gives no cause.
                before, first, *_ = result.stderr.replace("error: non-constant condition", "").split("error: ")
                self.assertIn(expected.split(" && ")[0], before + first)
                self.assertLess(len(statements(result.stderr)), 20 if IS_GCC else 25, result.stderr)
