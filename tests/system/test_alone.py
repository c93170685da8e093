"""Each header compiles alone."""

import unittest

from support.shell import CXX_FLAGS, ROOT, WARNINGS, run

INCLUDE = ROOT / "include"
FRAGMENTS = "prologue", "epilogue", "set_macros_aside", "hand_macros_back"


class Alone(unittest.TestCase):
    def test_each_header(self):
        for header in INCLUDE.rglob("*.hpp"):
            if header.stem not in FRAGMENTS:
                with self.subTest(header):
                    run("g++-12", *CXX_FLAGS, *WARNINGS, "-fopenmp", "-fsyntax-only", "-include", header, "-xc++", "/dev/null")
