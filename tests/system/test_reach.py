"""The README's claim that our proofs reach further than a plain loop, at Clang's default limit."""

import unittest
from pathlib import Path

from support.shell import CXX_FLAGS, run


def prove(*definitions):
    run("clang++-19", *CXX_FLAGS, "-fsyntax-only", *definitions, Path(__file__).with_name("nth_element.cpp"))


class Reach(unittest.TestCase):
    def test_a_plain_loop_stops_at_six(self):
        prove("-DSYMBOLS=6")
        with self.assertRaisesRegex(AssertionError, "maximum step limit"):
            prove("-DSYMBOLS=7")

    def test_ours_reaches_eight(self):
        prove("-DSYMBOLS=8", "-DOURS")
