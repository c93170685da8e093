"""Each misuse fails to compile, shows its rule, and on GCC does so in under 30 lines."""

import re
import tempfile
import unittest
from pathlib import Path

from support.toolchain import IS_GCC, compile_

SOURCE = Path(__file__).with_name("misuse.cpp")


class Misuse(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        # Most of each case's time would be the header's.
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        header = Path(folder.name, "library.hpp")
        header.write_text("".join(re.findall(r"^#include <twisted.*\n", SOURCE.read_text(), re.M)))
        compile_("-DNDEBUG", "-xc++-header", header, "-o", f"{header}.gch").check_returncode()
        cls.flags = ["-fsyntax-only", "-DNDEBUG", *(["-include", header] if IS_GCC else ["-include-pch", f"{header}.gch"])]

    def test_the_file_compiles_when_no_case_is_chosen(self):
        self.assertEqual(compile_(*self.flags, SOURCE).stderr, "")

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
                if IS_GCC:
                    self.assertLess(len(result.stderr.splitlines()), 30, result.stderr)
