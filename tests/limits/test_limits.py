"""The documented limits hold at the compilers' defaults."""

import resource
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, WARNINGS, run


class Limits(ScratchTest):
    def check(self, name, gigabytes):
        for compiler in "g++-12", "clang++-19":
            with self.subTest(compiler):
                run(compiler, *CXX_FLAGS, *WARNINGS, Path(__file__).with_name(name), "-o", self.folder / "program")
                run(self.folder / "program")
        self.assertLess(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024, gigabytes * 1e9)

    def test_the_largest_table(self):
        self.check("largest_table.cpp", 2.5)

    def test_the_other_limits(self):
        self.check("limits.cpp", 2.5)
