"""The documented limits hold at the compiler's defaults, within 2.5 GB."""

import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

from support.toolchain import compile_


class Limits(unittest.TestCase):
    def check(self, name):
        with tempfile.TemporaryDirectory() as folder:
            built = compile_(Path(__file__).with_name(name), "-o", f"{folder}/program")
            self.assertEqual((built.returncode, built.stderr), (0, ""))
            self.assertEqual(subprocess.run(f"{folder}/program").returncode, 0)
        self.assertLess(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024, 2.5e9)

    def test_the_largest_table(self):
        self.check("largest_table.cpp")

    def test_the_other_limits(self):
        self.check("limits.cpp")
