"""Each public header compiles alone."""

import unittest

from support.shell import CXX_FLAGS, ROOT, WARNINGS, run

INCLUDE = ROOT / "include"


class Alone(unittest.TestCase):
    def test_each_header(self):
        for header in INCLUDE.rglob("*.hpp"):
            if not {"detail", "platform"} & set(header.parts):
                with self.subTest(header):
                    run("g++-12", *CXX_FLAGS, *WARNINGS, "-fopenmp", "-fsyntax-only", "-include", header, "-xc++", "/dev/null")
