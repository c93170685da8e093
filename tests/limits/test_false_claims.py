"""A false claim is rejected at the largest size, with nothing but its own error."""

import re
import subprocess
import unittest
from pathlib import Path

from support.shell import COMPILERS, CXX_FLAGS

SOURCE = Path(__file__).with_name("false_claims.cpp")


class FalseClaims(unittest.TestCase):
    def test_each_shows_its_counterexample(self):
        claims = re.findall(r"^// shows: (.*)", SOURCE.read_text(), re.M)
        for compiler in COMPILERS:
            said = subprocess.run([compiler, *CXX_FLAGS, "-DCLAIM", "-fsyntax-only", SOURCE], capture_output=True, text=True).stderr
            # Clang adds that the static_assert around each has no constant.
            errors = [line for line in said.splitlines() if "error: " in line and "not an integral constant" not in line]
            self.assertEqual(len(errors), len(claims), errors)
            for part in " && ".join(claims).split(" && "):
                self.assertIn(part, said)
