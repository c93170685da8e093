"""Every header compiles alone, with no warning."""

import unittest

from support.shell import CXX_FLAGS, ROOT, WARNINGS, run

# These only make sense in pairs, around another header.
FRAGMENTS = "prologue", "epilogue", "set_macros_aside", "hand_macros_back"


class Alone(unittest.TestCase):
    def test_each_header(self):
        headers = [header for header in (ROOT / "include").rglob("*.hpp") if header.stem not in FRAGMENTS]
        self.assertGreater(len(headers), 100)
        for header in headers:
            with self.subTest(header):
                run("g++-12", *CXX_FLAGS, *WARNINGS, "-fopenmp", "-fsyntax-only", "-include", header, "-xc++", "/dev/null")
