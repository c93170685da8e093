"""Runs the `twisted` program that tests/run has built."""

import os
import re
import subprocess
from pathlib import Path

from support.names import built_in_orders
from support.scratch import ScratchTest
from support.shell import ROOT, built

PROGRAM = os.environ.get("TWISTED_CLI") or str(built("twisted"))
DATA = Path(__file__).resolve().parents[1] / "data"
ORDERS = built_in_orders()
# The orders that the manual's table says are cyclic.
CYCLIC = re.findall(r"^\| `(\w+)` \|.*\| Yes \|", (ROOT / "docs/orders.md").read_text(), re.M)


def vector(order):
    return (DATA / f"{order}-4.txt").read_text()


class ProgramTest(ScratchTest):
    def call(self, *arguments, stdin=b"", **options):
        options.setdefault("stdout", subprocess.PIPE)
        return subprocess.run([PROGRAM, *map(str, arguments)], input=stdin, stderr=subprocess.PIPE,
                              timeout=60, **options)

    def output(self, *arguments, **options):
        result = self.call(*arguments, **options)
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        return result.stdout.decode()

    def refused(self, cause, *arguments, **options):
        """Asserts one line that names the cause, and a failing status. Returns standard output."""
        result = self.call(*arguments, **options)
        self.assertIn(result.returncode, (1, 2))
        self.assertRegex(result.stderr.decode(), r"\Atwisted: .*\n\Z")
        self.assertIn(cause, result.stderr.decode())
        return result.stdout
